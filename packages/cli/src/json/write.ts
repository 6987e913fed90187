import { Deferred, type Path } from '@bitloom/core';
import { Json } from '@bitloom/json';
import { Failure } from '../failure';
import type { Terminal } from '../io/terminal';
import { formatPath } from '../paths/syntax';
import { loadedIfSound } from '../regions/loaded';
import type { UndecodedRegions } from '../regions/undecoded';
import { quote } from '../wording';
import { isPlain } from './classes';
import { CLASS, DOCUMENT, escapeKey, tags } from './tags';

const FLUSH_AT = 2 ** 16;

/** Prints a decoded value as JSON, piece by piece, so that the text is never in memory whole. */
export class JsonWriter {
  private pending = '';
  private readonly path: (string | number)[];
  private readonly ancestors = new Set<object>();
  private readonly notedClasses = new Set<string>();
  private readonly labels = new Map<string, string>();

  constructor(
    private readonly terminal: Pick<Terminal, 'write' | 'say'>,
    private readonly classes: ReadonlyMap<string, object>,
    /** Where in its file the value lies, for messages. */
    start: Path = [],
    private readonly undecoded: UndecodedRegions = new Map(),
  ) {
    this.path = [...start];
  }

  print(value: unknown): void {
    try {
      this.value(value, '\n');
    } catch (error) {
      throw error instanceof RangeError ? new Failure('The value is nested too deeply to be written as JSON') : error;
    }
    this.terminal.write(`${this.pending}\n`);
  }

  private add(text: string): void {
    this.pending += text;
    if (this.pending.length < FLUSH_AT) return;
    this.terminal.write(this.pending);
    this.pending = '';
  }

  /** `line` is what starts a line at the value's depth. */
  private value(given: unknown, line: string): void {
    const content = loadedIfSound(given);
    const value = content instanceof Deferred ? this.undecoded.get(content) : content;
    const isOrdinaryNumber = typeof value === 'number' && Number.isFinite(value) && !Object.is(value, -0);
    if (isOrdinaryNumber || typeof value === 'boolean' || value === null) this.add(String(value));
    else if (typeof value === 'string') this.add(quote(value));
    else if (typeof value === 'object') this.object(value, line);
    else if (!this.tagged(value, line)) this.refuse(`is a ${typeof value}`);
  }

  private object(value: object, line: string): void {
    if (this.ancestors.has(value)) this.refuse('contains itself');
    this.ancestors.add(value);
    if (Array.isArray(value)) this.items(value, line, (item, inner) => this.value(item, inner));
    else if (isPlain(value)) this.fields(value, line);
    else if (value instanceof Json) this.tag(DOCUMENT, () => this.document(value, line));
    else if (!this.tagged(value, line)) this.fields(value, line, this.classNameOf(value));
    this.ancestors.delete(value);
  }

  private tagged(value: unknown, line: string): boolean {
    for (const [name, { pack }] of tags) {
      const content = pack?.(value);
      if (content === undefined) continue;
      this.tag(name, () => (Buffer.isBuffer(content) ? this.hex(content) : this.value(content, line)));
      return true;
    }
    return false;
  }

  private tag(name: string, writeContent: () => void): void {
    this.add(`{"${name}": `);
    writeContent();
    this.add('}');
  }

  private hex(bytes: Buffer): void {
    this.add('"');
    for (let at = 0; at < bytes.length; at += FLUSH_AT) this.add(bytes.toString('hex', at, at + FLUSH_AT));
    this.add('"');
  }

  private fields(object: object, line: string, className?: string): void {
    const heading = className === undefined ? undefined : `"${CLASS}": ${quote(className)}`;
    this.members(Object.entries(object), line, (value, inner) => this.value(value, inner), heading);
  }

  private classNameOf(instance: object): string {
    const prototype = Object.getPrototypeOf(instance) as { constructor?: { name: string } };
    const exported = [...this.classes].find(([, candidate]) => candidate === prototype)?.[0];
    const name = exported ?? prototype.constructor?.name ?? '';
    const hasFields = Object.keys(instance).length > 0;
    if ((exported === undefined || !hasFields) && !this.notedClasses.has(name)) {
      this.notedClasses.add(name);
      const lack = hasFields ? "that the schema's module does not export" : 'without public fields';
      this.terminal.say(`Note: ${this.place()} is a ${name}, a class ${lack}, so encode cannot make one.`);
    }
    return name;
  }

  /** An embedded document keeps its digits and the order of its keys. */
  private document(json: Json, line: string): void {
    const write = (child: Json, inner: string): void => this.document(child, inner);
    if (json.isArray()) this.items([...json], line, write);
    else if (json.isObject()) this.members(json.entries(), line, write);
    // jq would round an integer that is not safe.
    else if (json.isString() || typeof json.toJS() === 'bigint') this.value(json.toJS(), line);
    else this.add(json.serialize());
  }

  private items<Item>(items: readonly Item[], line: string, write: (item: Item, line: string) => void): void {
    const isOneLine = items.every((item) => typeof item === 'number' || (item instanceof Json && item.isNumber()));
    const inner = `${line}  `;
    this.add('[');
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.add(isOneLine ? ', ' : ',');
      if (!isOneLine) this.add(inner);
      this.path.push(index);
      write(items[index], inner);
      this.path.pop();
    }
    this.add(isOneLine ? ']' : `${line}]`);
  }

  private members<Member>(
    members: Iterable<[string, Member]>,
    line: string,
    write: (member: Member, line: string) => void,
    heading?: string,
  ): void {
    const inner = `${line}  `;
    let isEmpty = heading === undefined;
    this.add(heading === undefined ? '{' : `{${inner}${heading}`);
    for (const [key, member] of members) {
      this.add(`${isEmpty ? '' : ','}${inner}${this.labelOf(key)}`);
      isEmpty = false;
      this.path.push(key);
      write(member, inner);
      this.path.pop();
    }
    this.add(isEmpty ? '}' : `${line}}`);
  }

  /** The same few keys come again in every record. */
  private labelOf(key: string): string {
    let label = this.labels.get(key);
    if (label === undefined) {
      label = `${quote(escapeKey(key))}: `;
      if (this.labels.size < 1000) this.labels.set(key, label);
    }
    return label;
  }

  private place(): string {
    return formatPath(this.path) || 'the value';
  }

  private refuse(reason: string): never {
    throw new Failure(`Cannot write JSON: ${this.place()} ${reason}`);
  }
}
