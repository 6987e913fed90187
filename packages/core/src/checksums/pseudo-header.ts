import {
  type EmitScope,
  exactly,
  expected,
  isBytes,
  Piece,
  ReadEmitter,
  type Reader,
  requireArgument,
  stretchAt,
  WriteEmitter,
  type Writer,
} from '../engine';
import { Formula, formulas, readOperand } from '../operands/formula';
import { lookupAll, PENDING } from '../operands/lookup';
import type { Nested } from '../operands/operand';
import { BytesNeed } from '../operands/stored-bytes';
import { requireWritten } from '../references/patches';

type Item = BytesNeed | Formula | ((length: number) => unknown);

function itemOf(given: unknown): Item {
  if (typeof given === 'string') return new BytesNeed(given);
  if (typeof given === 'function') return given as (length: number) => unknown;
  const item = isBytes(given) ? () => given : formulas.get(given as object);
  requireArgument(item !== undefined, 'a name, bytes, a function or computed(…) in a pseudo-header', given);
  return item;
}

/** A stretch of some bytes. */
export type Stretch = readonly [bytes: Uint8Array, start: number, end: number];

function stretchOf(value: unknown): Stretch {
  if (isBytes(value)) return [value, 0, value.length];
  throw new TypeError(expected('a Uint8Array for the pseudo-header', value));
}

/** Bytes that a checksum covers before its range, though they do not lie there. */
export class PseudoHeader extends Piece {
  private readonly items: readonly Item[];

  constructor(given: unknown) {
    requireArgument(Array.isArray(given), 'a list as the pseudo-header', given);
    const items = given.map(itemOf);
    super(
      exactly(0),
      items.filter((item) => item instanceof Formula),
    );
    this.items = items;
    this.needs = [...this.needs, ...items.filter((item) => item instanceof BytesNeed)];
  }

  /** `stored` gives the bytes of a field, and `computed` the values of the formulas in turn. */
  private stretches(length: number, stored: (need: BytesNeed) => Stretch, computed: readonly unknown[]): Stretch[] {
    return this.items.map((item) =>
      item instanceof BytesNeed
        ? stored(item)
        : stretchOf(item instanceof Formula ? computed[this.children.indexOf(item)] : item(length)),
    );
  }

  /** The structs around the checksum's own, as far out as it reaches. */
  structsAround<S extends Nested<S>>(scope: S): S[] {
    const owners = new Set(this.items.flatMap((item) => (item instanceof BytesNeed ? item.ownerOf(scope) : [])));
    const around = [];
    owners.delete(scope);
    for (let each = scope.parent; each && owners.size > 0; owners.delete(each), each = each.parent) around.push(each);
    return around;
  }

  /** Returns what gives the bytes for a range of some length. */
  read(reader: Reader): (length: number) => Stretch[] {
    const { scope } = reader;
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- its only children are its formulas
    const computed = (this.children as Formula[]).map((formula) => readOperand(reader, formula));
    const stored = (need: BytesNeed): Stretch => stretchAt(...need.placeIn<Reader>(scope));
    return (length) => this.stretches(length, stored, computed);
  }

  /** The same on encode, with what tells whether those bytes are final yet. */
  bind(writer: Writer): { readonly isFinal: () => boolean; readonly stretches: (length: number) => Stretch[] } {
    const { scope } = writer;
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- its only children are its formulas
    const computed = lookupAll((this.children as Formula[]).map((formula) => formula.bind(writer)));
    const stored = (need: BytesNeed): Stretch => {
      const [whole, start, end] = need.placeIn(scope);
      return [whole.bytes, start, end];
    };
    return {
      isFinal: () =>
        computed('now') !== PENDING &&
        this.items.every((item) => !(item instanceof BytesNeed) || item.isFinal(writer, scope)),
      stretches: (length) => this.stretches(length, stored, computed('end') as unknown[]),
    };
  }

  /** Comes where the checksum lies. Returns what gives expressions for the stretches, where its struct ends. */
  emit(code: ReadEmitter | WriteEmitter, scope: EmitScope): (length: string) => (readonly [string, string, string])[] {
    const wholeOf = (bytes: string): [string, string, string] => {
      const name = code.variable(bytes);
      code.failIf(`!(${name} instanceof Uint8Array||${code.call(isBytes, name)})`);
      return [name, '0', `${name}.length`];
    };
    const steps = this.items.map((item): ((length: string) => [string, string, string]) => {
      if (typeof item === 'function') return (length) => wholeOf(code.call(item, length));
      if (item instanceof Formula) {
        const value = scope.variable();
        code.line(`${value}=${code instanceof ReadEmitter ? item.emitValue(code) : item.emitFinal(code)}`);
        return () => wholeOf(value);
      }
      const mark = item.markIn(code.scope);
      return () => {
        if (code instanceof WriteEmitter) requireWritten(code, mark.firstLine, mark.lastLine);
        return [code.buffer, mark.start, mark.end];
      };
    });
    return (length) => steps.map((step) => step(length));
  }
}
