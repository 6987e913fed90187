// Reads the parameters, fields and instances of a type.
import { fail, type Place } from '../faults/fault';
import { parseExpression, parseProcess, parseType } from '../syntax/parser';
import type { Expression, TypeCall } from '../syntax/syntax';
import type { Attribute, Member, Parameter, Path, Switch, TypeSpec, Valid } from './model';
import {
  booleanOf,
  byteOf,
  choiceOf,
  identifierOf,
  integerIn,
  itemsOf,
  Keys,
  type Node,
  oneOrMany,
  scalarOf,
} from './nodes';

export function expressionOf(node: Node, role: string): Expression {
  const { text, place, isPlain } = scalarOf(node, role);
  // YAML has ways of its own to write these, such as 010 and True.
  const isYamlOnly = isPlain && /^([-+]?0[0-7_]+|True|TRUE|False|FALSE)$/.test(text);
  return parseExpression(isYamlOnly ? String(integerIn(node) ?? text.toLowerCase()) : text, place);
}

export function textIn(node: Node, role: string): string {
  return scalarOf(node, role).text;
}

/** Text that only goes into comments, and so may be left blank. */
export function remarkIn(node: Node, role: string): string | undefined {
  return node.kind === 'nothing' ? undefined : textIn(node, role).trim();
}

export function docOf(keys: Keys): string {
  const references = keys.read('doc-ref', oneOrMany)?.flatMap((node) => remarkIn(node, 'doc-ref') ?? []) ?? [];
  const sources = references.map((reference) => `See ${reference}`).join('\n');
  return [keys.read('doc', remarkIn), sources].filter(Boolean).join('\n\n');
}

export function switchOf<Case>(node: Node, read: (node: Node, role: string) => Case): Switch<Case> {
  const keys = new Keys(node, 'a switch').allow(['switch-on', 'cases']);
  const on = expressionOf(keys.need('switch-on'), 'switch-on');
  keys.need('cases');
  const all = keys.pairs('cases').map(({ key, value }) => ({ key, then: read(value, 'a case') }));
  if (all.length === 0) fail(node.place, 'a switch needs a case');
  return {
    on,
    cases: all
      .filter(({ key }) => key.text !== '_')
      .map(({ key, then }) => ({ key: expressionOf(key, 'a case'), then })),
    otherwise: all.find(({ key }) => key.text === '_')?.then,
  };
}

function typeCallOf(node: Node, role: string): TypeCall {
  return parseType(textIn(node, role), node.place);
}

function pathOf(node: Node, role: string): Path {
  const call = typeCallOf(node, role);
  return call.args.length > 0 || call.dimensions > 0 ? fail(node.place, 'expected the name of an enum') : call;
}

function contentsOf(node: Node, role: string): number[] {
  return oneOrMany(node).flatMap((item) => {
    const isNumber = node.kind === 'list' && integerIn(item) !== undefined;
    const code = Number(integerIn(item));
    if (isNumber && code < 0 && code >= -128) return [code + 256];
    return isNumber ? [byteOf(item, 'a byte')] : [...new TextEncoder().encode(textIn(item, role))];
  });
}

function validOf(node: Node, role: string): Valid {
  if (node.kind !== 'map') return { eq: expressionOf(node, role) };
  const keys = new Keys(node, 'valid');
  const kinds = [['eq'], ['min', 'max'], ['any-of'], ['in-enum'], ['expr']];
  const kind = kinds.find((names) => names.some((name) => keys.get(name)));
  keys.allow(kind ?? kinds.flat());
  if (!kind) fail(node.place, `valid needs one of ${kinds.flat().join(', ')}`);
  const inEnum = keys.read('in-enum', booleanOf);
  if (inEnum === false) fail(node.place, 'in-enum can only be true; leave valid out to allow any value');
  const anyOf = keys.read('any-of', itemsOf)?.map((item) => expressionOf(item, 'an item of any-of'));
  if (anyOf?.length === 0) fail(node.place, 'any-of needs a value');
  const [eq, min, max, expr] = ['eq', 'min', 'max', 'expr'].map((name) => keys.read(name, expressionOf));
  return { eq, min, max, expr, anyOf, inEnum };
}

function repeatOf(keys: Keys): Attribute['repeat'] {
  const kind = keys.read('repeat', (node, role) => choiceOf(node, role, ['eos', 'expr', 'until']));
  if (kind === undefined || kind === 'eos') return kind && { kind };
  return { kind, by: expressionOf(keys.need(`repeat-${kind}`), `repeat-${kind}`) };
}

const COMMON_KEYS = ['doc', 'doc-ref', 'if', 'type', 'repeat', 'valid', 'enum', 'parent', 'encoding', 'contents'];
const BYTES_KEYS = ['size', 'size-eos', 'terminator', 'include', 'consume', 'eos-error', 'pad-right', 'process'];

function attributeOf(kind: Attribute['kind'], id: string, place: Place, keys: Keys, owner: TypeSpec): Attribute {
  const repeat = repeatOf(keys);
  keys.allow([
    ...(kind === 'field' ? ['id'] : ['pos', 'io']),
    ...COMMON_KEYS,
    ...(repeat && repeat.kind !== 'eos' ? [`repeat-${repeat.kind}`] : []),
    ...BYTES_KEYS,
  ]);
  const [size, isToEnd] = [keys.read('size', expressionOf), keys.read('size-eos', booleanOf)];
  if (size && isToEnd) fail(place, 'size and size-eos exclude each other');
  if (keys.get('contents') && keys.get('valid')) fail(place, 'contents and valid exclude each other');
  return {
    kind,
    id,
    place,
    owner,
    repeat,
    doc: docOf(keys),
    size: isToEnd ? 'eos' : size,
    type: keys.read('type', (node, role) =>
      node.kind === 'map' ? switchOf(node, typeCallOf) : typeCallOf(node, role),
    ),
    enum: keys.read('enum', pathOf),
    if: keys.read('if', expressionOf),
    contents: keys.read('contents', contentsOf),
    terminator: keys.read('terminator', (node, role) => {
      const bytes = oneOrMany(node).map((item) => byteOf(item, role));
      return bytes.length > 0 ? bytes : fail(node.place, 'a terminator needs a byte');
    }),
    include: keys.read('include', booleanOf) ?? false,
    consume: keys.read('consume', booleanOf) ?? true,
    eosError: keys.read('eos-error', booleanOf) ?? true,
    padRight: keys.read('pad-right', byteOf),
    encoding: keys.read('encoding', textIn) ?? owner.encoding,
    process: keys.read('process', (node, role) => parseProcess(textIn(node, role), node.place)),
    valid: keys.read('valid', validOf),
    parent: keys.read('parent', expressionOf),
    pos: keys.read('pos', expressionOf),
    io: keys.read('io', expressionOf),
  };
}

export function fieldOf(node: Node, index: number, owner: TypeSpec): Attribute {
  const keys = new Keys(node, 'a field');
  return attributeOf('field', keys.read('id', identifierOf) ?? `_unnamed${index}`, keys.place, keys, owner);
}

export function instanceOf(name: Node, node: Node, owner: TypeSpec): Member {
  const [id, { place }] = [identifierOf(name, 'the name of an instance'), name];
  const value = new Keys(node, 'an instance').read('value', expressionOf);
  if (!value) return attributeOf('view', id, place, new Keys(node, 'an instance'), owner);
  const keys = new Keys(node, 'a value instance').allow(['value', 'doc', 'doc-ref', 'enum', 'if']);
  const rest = { doc: docOf(keys), enum: keys.read('enum', pathOf), if: keys.read('if', expressionOf) };
  return { kind: 'value', id, place, owner, value, ...rest };
}

export function parameterOf(node: Node, index: number, owner: TypeSpec): Parameter {
  const keys = new Keys(node, 'a parameter').allow(['id', 'type', 'enum', 'doc', 'doc-ref']);
  return {
    kind: 'parameter',
    id: keys.read('id', identifierOf) ?? `_parameter${index}`,
    place: keys.place,
    owner,
    doc: docOf(keys),
    type: keys.read('type', typeCallOf),
    enum: keys.read('enum', pathOf),
    if: undefined,
  };
}
