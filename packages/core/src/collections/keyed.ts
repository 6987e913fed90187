import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { tagOf } from '../engine/input';
import { Codec } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { codecOf, schemaOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import type { Writer } from '../engine/writer';
import { describe } from '../errors/wording';
import type { Length, ThroughRule } from '../types/length';
import type { AnySchema, Infer, Input, NeedsOf, Schema, Tested } from '../types/schema';
import { arrayCodecOf } from './array';
import type { ArrayCodec } from './array-codec';
import { TupleCodec } from './tuple';

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** A `Map` or a `Set`, stored as an array of its entries. */
class KeyedCodec extends Codec {
  constructor(
    private readonly list: ArrayCodec,
    private readonly className: 'Map' | 'Set',
  ) {
    super(list.size, [list]);
    this.kind = 'list';
  }

  private readonly collect = (items: unknown[]): Keyed =>
    this.className === 'Map' ? new Map(items as [unknown, unknown][]) : new Set(items);

  private readonly itemsOf = (value: unknown): unknown[] | undefined =>
    tagOf(value) === this.className ? [...(value as Keyed)] : undefined;

  read(reader: Reader): Keyed {
    const start = reader.position;
    const items = this.list.read(reader);
    const collection = this.collect(items);
    if (collection.size === items.length) return collection;

    const keys = this.className === 'Map' ? (items as unknown[][]).map(([key]) => key) : items;
    const seen = new Set();
    const index = keys.findIndex((key) => seen.size === seen.add(key).size);
    // Reading up to the repeat again finds its offset, at no cost to input that has none.
    reader.observer = reader.trail = undefined;
    reader.emptyItems = reader.rereadBytes = 0;
    reader.seek(start);
    this.list.read(reader, index);
    reader.path.push(index);
    reader.fail('duplicate-key', `expected each key once, found ${describe(keys[index])} again`);
  }

  write(writer: Writer, value: unknown): void {
    this.list.write(writer, this.itemsOf(value) ?? writer.wrongType(`a ${this.className}`, value));
  }

  /** The order of entries does not count. */
  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    const sorted = (value: unknown): unknown[] =>
      [...(value as Keyed)].sort((left, right) => this.list.item.compare(left, right, scope));
    return this.list.compare(sorted(x), sorted(y), scope);
  }

  override emitRead(code: ReadEmitter): string {
    const items = code.read(this.list);
    const collection = code.variable(`${code.bind(this.collect)}(${items})`);
    code.failIf(`${collection}.size!==${items}.length`);
    return collection;
  }

  override emitWrite(code: WriteEmitter, value: string): void {
    code.write(this.list, code.variable(`${code.bind(this.itemsOf)}(${value})`));
  }
}

/**
 * A `Map`, stored as key, value, key, value… in its own order. The length counts entries. A key that comes twice is
 * a `duplicate-key` error, since one of its values would be lost.
 * @example
 * mapOf(cstring, u8, u8).encode(new Map([['a', 7]])); // 01 61 00 07
 */
export function mapOf<K extends AnySchema, V extends AnySchema, const L extends Length = never>(
  key: K,
  value: V,
  length: L | ThroughRule<NoInfer<[Tested<K>, Tested<V>]>>,
): Schema<Map<Infer<K>, Infer<V>>, ReadonlyMap<Input<K>, Input<V>>, (K | V)['~types']['needs'] | NeedsOf<L>> {
  return schemaOf(new KeyedCodec(arrayCodecOf(new TupleCodec([codecOf(key), codecOf(value)]), length), 'Map'));
}

/**
 * A `Set`, stored as its items in its own order. An item that comes twice is a `duplicate-key` error.
 * @example
 * setOf(u8, u8).encode(new Set([9, 4])); // 02 09 04
 */
export function setOf<S extends AnySchema, const L extends Length = never>(
  item: S,
  length: L | ThroughRule<NoInfer<Tested<S>>>,
): Schema<Set<Infer<S>>, ReadonlySet<Input<S>>, S['~types']['needs'] | NeedsOf<L>> {
  return schemaOf(new KeyedCodec(arrayCodecOf(codecOf(item), length), 'Set'));
}
