import {
  type AnySchema,
  type BeyondItem,
  Codec,
  codecOf,
  describe,
  type Infer,
  type Input,
  type Length,
  type NeedsOf,
  type ReadEmitter,
  type Reader,
  roundedBy,
  ROUNDS,
  type Schema,
  schemaOf,
  type Scope,
  tagOf,
  type Tested,
  type ThroughRule,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { arrayCodecOf } from './array';
import type { ArrayCodec } from './array-codec';
import { collidesOften, firstRepeat, indexedMap, indexedSet } from './crowded-keys';
import { TupleCodec } from './tuple';

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** The first key that has come before, and the position at which its collection ends. */
interface Repeat {
  readonly index: number;
  readonly key: unknown;
  readonly end: number;
}

/** A `Map` or a `Set`, stored as an array of its entries. */
class KeyedCodec extends Codec {
  private readonly mayCollide: boolean;

  constructor(
    private readonly list: ArrayCodec,
    private readonly key: Codec,
    private readonly className: 'Map' | 'Set',
  ) {
    super(list.size, [list]);
    this.kind = 'list';
    this.mayCollide = (key.size.max > 8 && key.kind !== 'object' && key.kind !== 'bytes') || key.kind === 'unknown';
  }

  private keysOf(items: readonly unknown[]): readonly unknown[] {
    return this.className === 'Map' ? (items as unknown[][]).map(([key]) => key) : items;
  }

  private readonly collect = (items: unknown[]): Keyed => {
    const isCrowded = this.mayCollide && collidesOften(this.keysOf(items));
    if (this.className === 'Set') return isCrowded ? indexedSet(items) : new Set(items);
    return isCrowded ? indexedMap(items as [unknown, unknown][]) : new Map(items as [unknown, unknown][]);
  };

  private readonly itemsOf = (value: unknown): unknown[] | undefined =>
    tagOf(value) === this.className ? [...(value as Keyed)] : undefined;

  /** The index of the first item whose key, as it decodes, has come before; or -1. */
  private readonly repeatIn = (items: readonly unknown[]): number =>
    firstRepeat(this.keysOf(items).map((key) => roundedBy(this.key, key ?? this.key.implied)));

  private get mayMerge(): boolean {
    return Boolean(this.key.traits & ROUNDS) || this.key.implied !== undefined;
  }

  override rounded(value: unknown): unknown {
    const items = this.itemsOf(value) as unknown[];
    const rounded = roundedBy(this.list, items) as unknown[];
    return rounded === items ? value : this.collect(rounded);
  }

  read(reader: Reader): Keyed {
    const start = reader.position;
    // The search for a repeat may have to wait for bytes too, and must not lose what led to it.
    const checkpoint = reader.trail?.enter(reader, this);
    if (checkpoint?.state) this.failAt(reader, start, checkpoint.state as Repeat);
    const items = this.list.read(reader);
    const collection = this.collect(items);
    if (collection.size === items.length) {
      reader.trail?.leave();
      return collection;
    }
    const keys = this.keysOf(items);
    const index = firstRepeat(keys);
    const repeat = { index, key: keys[index], end: reader.position };
    if (checkpoint) checkpoint.state = repeat;
    this.failAt(reader, start, repeat);
  }

  /** Reading up to the repeat again finds its offset, at no cost to input that has none. */
  private failAt(reader: Reader, start: number, { index, key, end }: Repeat): never {
    const { observer, trail, budget } = reader;
    Object.assign(reader, {
      observer: undefined,
      trail: reader.within && trail,
      budget: { ...budget, emptyItems: 0, rereadBytes: 0 },
    });
    reader.seek(start);
    this.list.read(reader, index);
    const at = reader.position;
    Object.assign(reader, { observer, trail, budget });
    reader.seek(end);
    reader.path.push(index);
    reader.fail('duplicate-key', `expected each key once, found ${describe(key)} again`, at);
  }

  write(writer: Writer, value: unknown): void {
    const items = this.itemsOf(value) ?? writer.wrongType(`a ${this.className}`, value);
    writer.write(this.list, items);
    const index = this.mayMerge ? this.repeatIn(items) : -1;
    if (index < 0) return;
    writer.path.push(index);
    writer.fail('ambiguous', `the key ${describe(this.keysOf(items)[index])} is stored as the same as an earlier one`);
  }

  /** The order of entries does not count. */
  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    const sorted = (value: unknown): unknown[] =>
      [...(value as Keyed)].sort((left, right) => this.list.item.compare(left, right, scope));
    return this.list.compare(sorted(x), sorted(y), scope);
  }

  emitRead(code: ReadEmitter): string {
    const items = code.read(this.list);
    const collection = code.variable(`${code.bind(this.collect)}(${items})`);
    code.failIf(`${collection}.size!==${items}.length`);
    return collection;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const items = code.variable(code.call(this.itemsOf, value));
    code.write(this.list, items);
    if (this.mayMerge) code.failIf(`${code.call(this.repeatIn, items)}>=0`);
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
): Schema<
  Map<Infer<K>, Infer<V>>,
  ReadonlyMap<Input<K>, Input<V>>,
  BeyondItem<(K | V)['~types']['needs'], [Infer<K>, Infer<V>]> | NeedsOf<L>
> {
  return schemaOf(
    new KeyedCodec(arrayCodecOf(new TupleCodec([codecOf(key), codecOf(value)]), length), codecOf(key), 'Map'),
  );
}

/**
 * A `Set`, stored as its items in its own order. An item that comes twice is a `duplicate-key` error.
 * @example
 * setOf(u8, u8).encode(new Set([9, 4])); // 02 09 04
 */
export function setOf<S extends AnySchema, const L extends Length = never>(
  item: S,
  length: L | ThroughRule<NoInfer<Tested<S>>>,
): Schema<Set<Infer<S>>, ReadonlySet<Input<S>>, BeyondItem<S['~types']['needs'], Infer<S>> | NeedsOf<L>> {
  return schemaOf(new KeyedCodec(arrayCodecOf(codecOf(item), length), codecOf(item), 'Set'));
}
