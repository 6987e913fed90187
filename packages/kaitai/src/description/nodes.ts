// YAML as a tree that knows its places. Scalars stay text, so that no integer is rounded and `no` stays a name.
import { isAlias, isMap, isScalar, isSeq, LineCounter, type Node as YamlNode, parseDocument, Parser } from 'yaml';
import { fail, type Place, quoted } from '../faults/fault';

const MAX_DEPTH = 100;
/** Counts what aliases repeat, too. */
const MAX_NODES = 500_000;

export interface Scalar {
  readonly kind: 'text';
  readonly place: Place;
  readonly text: string;
  readonly isPlain: boolean;
}

export interface Mapping {
  readonly kind: 'map';
  readonly place: Place;
  readonly entries: ReadonlyMap<string, { readonly key: Scalar; readonly value: Node }>;
}

export type Node =
  | Scalar
  | Mapping
  | { readonly kind: 'list'; readonly place: Place; readonly items: readonly Node[] }
  | { readonly kind: 'nothing'; readonly place: Place };

/** The library builds its nodes by recursion, so the depth is measured first, while it only splits the text. */
function requireShallow(text: string, placeAt: (offset: number) => Place): void {
  const parser = new Parser();
  const next = parser.next.bind(parser);
  parser.next = (source) => {
    if (parser.stack.length > MAX_DEPTH) fail(placeAt(parser.offset), `nested more than ${MAX_DEPTH} deep`);
    return next(source);
  };
  Array.from(parser.parse(text));
}

export function parseYaml(text: string, file: string): Node {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) lines.addNewLine(index + 1);
  const placeAt = (offset: number): Place => {
    const { line, col } = lines.linePos(offset);
    return { file, line, column: col };
  };
  requireShallow(text, placeAt);
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  const error = document.errors.at(0);
  if (error) fail(placeAt(error.pos[0]), `not valid YAML: ${error.message}`);

  const anchors = new Map<string, YamlNode>();
  const targets = new Map<YamlNode, YamlNode | undefined>();
  let count = 0;
  const convert = (node: unknown, around: Place, depth: number, isRepeat: boolean): Node => {
    const { range, anchor } = (node ?? {}) as Partial<YamlNode>;
    const place = range ? placeAt(range[0]) : around;
    if (depth > MAX_DEPTH) fail(place, `nested more than ${MAX_DEPTH} deep`);
    if (++count > MAX_NODES) fail(place, `more than ${MAX_NODES} values`);
    if (anchor && !isRepeat) anchors.set(anchor, node as YamlNode);
    const child = (inner: unknown, near = place): Node => convert(inner, near, depth + 1, isRepeat);
    if (isAlias(node)) {
      if (!isRepeat) targets.set(node, anchors.get(node.source));
      const target = targets.get(node) ?? fail(place, `no anchor is named ${quoted(node.source)}`);
      return convert(target, place, depth + 1, true);
    }
    if (isSeq(node)) return { kind: 'list', place, items: node.items.map((item) => child(item)) };
    if (isMap(node)) {
      const pairs = node.items.map((pair) => {
        const key = scalarOf(child(pair.key), 'a key');
        return { key, value: child(pair.value, key.place) };
      });
      return { kind: 'map', place, entries: entriesOf(pairs) };
    }
    if (!isScalar(node)) return { kind: 'nothing', place };
    const [text, isPlain] = [String(node.value), node.type === 'PLAIN'];
    return isPlain && /^(~|null|Null|NULL|)$/.test(text)
      ? { kind: 'nothing', place }
      : { kind: 'text', place, text, isPlain };
  };
  return convert(document.contents, placeAt(0), 0, false);
}

function entriesOf(pairs: readonly { key: Scalar; value: Node }[]): Mapping['entries'] {
  const entries = new Map<string, (typeof pairs)[number]>();
  const merged: Node[] = [];
  for (const pair of pairs) {
    const { key, value } = pair;
    if (key.isPlain && key.text === '<<') merged.push(...oneOrMany(value));
    else if (entries.has(key.text)) fail(key.place, `the key ${quoted(key.text)} is there twice`);
    else entries.set(key.text, pair);
  }
  for (const node of merged)
    for (const [name, pair] of mappingOf(node, 'what is merged').entries)
      if (!entries.has(name)) entries.set(name, pair);
  return entries;
}

function unexpected(node: Node, wanted: string, role: string): never {
  const found = node.kind === 'text' ? quoted(node.text) : node.kind === 'nothing' ? 'nothing' : `a ${node.kind}`;
  fail(node.place, `expected ${wanted} as ${role}, found ${found}`);
}

export function scalarOf(node: Node, role: string): Scalar {
  return node.kind === 'text' ? node : unexpected(node, 'text', role);
}

export function mappingOf(node: Node, role: string): Mapping {
  return node.kind === 'map' ? node : unexpected(node, 'a map', role);
}

export function itemsOf(node: Node | undefined, role: string): readonly Node[] {
  return node === undefined ? [] : node.kind === 'list' ? node.items : unexpected(node, 'a list', role);
}

export function oneOrMany(node: Node): readonly Node[] {
  return node.kind === 'list' ? node.items : [node];
}

/** An integer as YAML 1.1 writes it, or `undefined`. */
export function integerIn(node: Node): bigint | undefined {
  const parts =
    node.kind === 'text' && node.text.length < 200
      ? /^([-+]?)(0x_*[\da-fA-F][\da-fA-F_]*|0b_*[01][01_]*|0o?[0-7][0-7_]*|0|[1-9][\d_]*)$/.exec(node.text)
      : null;
  if (!parts) return undefined;
  const size = BigInt(parts[2].replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
  return parts[1] === '-' ? -size : size;
}

export function byteOf(node: Node, role: string): number {
  const value = integerIn(node);
  return value !== undefined && value >= 0 && value <= 255 ? Number(value) : unexpected(node, '0 to 255', role);
}

export function booleanOf(node: Node, role: string): boolean {
  const text = node.kind === 'text' ? node.text.toLowerCase() : '';
  if (['true', 'yes', 'on'].includes(text)) return true;
  return ['false', 'no', 'off'].includes(text) ? false : unexpected(node, 'true or false', role);
}

export function choiceOf<const Choice extends string>(node: Node, role: string, choices: readonly Choice[]): Choice {
  return (
    choices.find((each) => node.kind === 'text' && node.text === each) ?? unexpected(node, choices.join(' or '), role)
  );
}

export function identifierOf(node: Node, role: string): string {
  const isValid = node.kind === 'text' && /^[a-z][a-z0-9_]{0,199}$/.test(node.text);
  return isValid ? node.text : unexpected(node, 'a name of a–z, 0–9 and _ that starts with a letter', role);
}

/** The keys of a map that describes one thing. */
export class Keys {
  readonly place: Place;
  private readonly entries: Mapping['entries'];

  constructor(
    node: Node,
    private readonly role: string,
  ) {
    ({ place: this.place, entries: this.entries } = mappingOf(node, role));
  }

  /** Keys that start with `-` are anyone's to use. */
  allow(names: readonly string[]): this {
    for (const [name, { key }] of this.entries)
      if (!name.startsWith('-') && !names.includes(name))
        fail(key.place, `${this.role} cannot have the key ${quoted(name)}; it can have ${names.join(', ')}`);
    return this;
  }

  get(name: string): Node | undefined {
    return this.entries.get(name)?.value;
  }

  need(name: string): Node {
    return this.get(name) ?? fail(this.place, `${this.role} needs the key ${quoted(name)}`);
  }

  read<Value>(name: string, convert: (node: Node, role: string) => Value): Value | undefined {
    const node = this.get(name);
    return node && convert(node, name);
  }

  /** The entries of the map under a key. */
  pairs(name: string): { readonly key: Scalar; readonly value: Node }[] {
    return [...(this.read(name, mappingOf)?.entries.values() ?? [])];
  }
}
