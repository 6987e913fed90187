import {
  type AnySchema,
  Codec,
  codecOf,
  COST_OF_JUMP,
  describe,
  describeLike,
  doubt,
  exactly,
  getField,
  GREEDY,
  type Infer,
  type Input,
  isObject,
  LAZY,
  NEEDS_BYTES,
  type OnlyRead,
  OPAQUE,
  POINTS,
  type Produced,
  type ReadEmitter,
  type Reader,
  roundedBy,
  schemaOf,
  SEES_END,
  spend,
  STRETCHES,
  tagOf,
  WAITS,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { declareProducer, publish } from '../formulas/producing';
import { leaveToPlain } from '../islands/islands';
import { lessonOf, PENDING } from '../operands/lookup';
import { isSame } from '../operands/same';
import { keepReach } from '../pointers/targets';
import { readBack } from '../read-back/output-reader';

/** A look at no more than this is free, unless it can nest: the number of such looks grows only with the input. */
const MAX_FREE_BYTES = 64;

class PeekCodec extends Codec {
  constructor(private readonly inner: Codec) {
    const traits = WAITS | NEEDS_BYTES | (inner.traits & GREEDY ? SEES_END : 0);
    super(exactly(0), [inner], traits, GREEDY | STRETCHES);
    describeLike(this, inner);
    this.holdsStruct = false;
    this.implied = undefined;
    declareProducer(this);
  }

  override yieldsBigint(): boolean | undefined {
    return this.inner.yieldsBigint?.();
  }

  private readonly charge = (reader: Reader, seen: number, position: number): void => {
    if (seen > MAX_FREE_BYTES || this.traits & (LAZY | OPAQUE)) spend(reader, COST_OF_JUMP + seen, position);
  };

  read(reader: Reader): unknown {
    const { position } = reader;
    const restore = this.traits & POINTS ? keepReach(reader) : undefined;
    reader.observer?.jumped(reader);
    const value = this.inner.read(reader);
    reader.observer?.returning(reader);
    this.charge(reader, reader.position - position, position);
    restore?.();
    reader.seek(position);
    return value;
  }

  write(writer: Writer, given: unknown): void {
    const [lesson, learn] = lessonOf(writer, this);
    let value = lesson ? lesson.value : given;
    let [isRead, isRelied] = [false, false];
    readBack(writer, this, writer.index, (reader, last) => {
      const found = this.inner.read(reader);
      if (given !== undefined && !this.agrees(found, given))
        doubt(
          last,
          'unexpected-value',
          `it is given as ${describe(given)}, but the bytes in its place read as ${describe(found)}`,
        );
      if (isRelied && !isSame(found, value)) learn(found);
      [value, isRead] = [found, true];
    });
    publish(writer, (moment) => {
      isRelied ||= moment === 'end' && !isRead;
      return moment === 'now' && !isRead ? PENDING : value;
    });
  }

  /** What is given may leave out what is derived. */
  private agrees(found: unknown, given: unknown): boolean {
    return isPartOf(roundedBy(this.inner, given), found);
  }

  /** It says nothing that the other fields do not. */
  compare(): number {
    return 0;
  }

  emitRead(code: ReadEmitter): string {
    const start = code.variable(code.sync());
    const restore = this.traits & POINTS ? code.variable(code.call(keepReach, code.reader)) : undefined;
    const value = code.prechecked(false, () => code.variable(code.read(this.inner)));
    if (this.inner.size.max > MAX_FREE_BYTES)
      code.line(code.call(this.charge, code.reader, `${code.sync()}-${start}`, 0));
    if (restore) code.line(`${restore}()`);
    code.moveTo(start);
    return value;
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

function isPartOf(given: unknown, found: unknown): boolean {
  if (given === undefined) return true;
  if (Array.isArray(given) && Array.isArray(found))
    return given.length === found.length && given.every((item, i) => isPartOf(item, found[i]));
  if (tagOf(given) !== 'Object' || !isObject(found) || Object.keys(found).length === 0) return isSame(given, found);
  return Object.keys(found).every((name) => isPartOf(getField(given, name), found[name]));
}

/**
 * Reads a value and leaves its bytes for what follows. Encoding writes nothing, and compares a value that is given with
 * the final bytes. `peek(pointer(…))` is a view of bytes that other fields write.
 * @example
 * struct(value('first', peek(u8)), value('word', u16be)).decode(Uint8Array.of(1, 2)); // { first: 1, word: 258 }
 */
export function peek<S extends AnySchema>(schema: S): Produced<Infer<S>, Input<S>, OnlyRead<S['~types']['needs']>> {
  return schemaOf(new PeekCodec(codecOf(schema))) as never;
}
