import {
  ALIGNED,
  type AnyComputed,
  type AnySchema,
  type ByteCount,
  Codec,
  codecOf,
  COST_OF_JUMP,
  exactly,
  expected,
  GREEDY,
  type Infer,
  type Input,
  NEEDS_BYTES,
  type NeedsOf,
  type NeedsOfCount,
  type ReadEmitter,
  type Reader,
  readerWithin,
  requireWholeBytes,
  ROUNDS,
  type Schema,
  schemaOf,
  type Scope,
  SEES_END,
  spend,
  STRETCHES,
  WAITS,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { Amount } from '../operands/amount';
import { operandOf, readOperand } from '../operands/formula';
import type { Operand } from '../operands/operand';
import { writeView } from './overlay';
import { InputRegion, type Region, region as ownRegion } from './region';

/** A reader of the region, which goes on with the decode of `from`. */
function readerIn(from: Reader, region: unknown, offset: number): Reader {
  if (!(region instanceof InputRegion)) return from.fail('invalid-value', expected('a region', region));
  if (offset > region.size) {
    from.trail?.starve(region.start + offset);
    from.fail('end-of-input', `expected an offset of at most ${region.size}, found ${offset}`);
  }
  spend(from, COST_OF_JUMP, from.position);
  const there = readerWithin(region.reader, region.start, region.end);
  there.index = region.start + offset;
  there.scope = from.scope;
  there.path = from.path;
  there.depth = from.depth;
  // Offsets in other bytes would mean nothing in a dump of these.
  there.observer = there.whole === from.whole ? from.observer : undefined;
  return there;
}

/** A `DataView` that generated code has is one of the outer bytes. */
const fromBytes: ReadEmitter['readNumber'] = (_code, _call, expression) => expression;

class ViewCodec extends Codec {
  constructor(
    private readonly offset: Amount,
    private readonly region: Operand,
    private readonly target: Codec,
  ) {
    super(exactly(0), [offset, region, target], ALIGNED | SEES_END | WAITS | NEEDS_BYTES, GREEDY | STRETCHES | ROUNDS);
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.target);
  }

  read(reader: Reader): unknown {
    const there = readerIn(reader, readOperand(reader, this.region), this.offset.read(reader));
    const start = there.index;
    there.observer?.jumped(there);
    const value = this.target.read(there);
    there.observer?.returning(there);
    if (this.isCostly) spend(reader, there.index - start, reader.position);
    return value;
  }

  /** Bytes are handed out without being looked at. */
  private get isCostly(): boolean {
    return this.target.kind !== 'bytes';
  }

  write(writer: Writer, given: unknown): void {
    if (given !== undefined) writeView(writer, this.target, given, this.offset.write(writer), this.region.bind(writer));
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.target.compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    if (code.onFailure) leaveToPlain(code);
    const [region, offset] = [this.region.emitValue(code), this.offset.emit(code)];
    const there = code.variable(code.call(readerIn, code.reader, region, offset));
    const [bytes, back, start] = [
      code.variable(code.buffer),
      code.variable(code.sync()),
      code.variable(`${there}.index`),
    ];
    const [regionStart, end] = [code.variable(`${there}.start`), code.variable(`${there}.end`)];
    code.line(`${code.buffer}=${there}.bytes`);
    code.moveTo(start);
    const changes = { regionStart, end, regionReader: there, readNumber: fromBytes, isPrechecked: false };
    const value = code.within(changes, () => code.variable(code.read(this.target)));
    if (this.isCostly) code.line(code.call(spend, there, `${code.sync()}-${start}`, 0));
    code.moveTo(back);
    code.line(`${code.buffer}=${bytes}`);
    return value;
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

/**
 * A value at an offset in the enclosing region, or in another one, whose bytes something else accounts for. Encoding
 * leaves them as they are if they agree with the value or none is given. A changed value is written over bytes that
 * `withRest` keeps, and is an error over any others.
 * @example
 * struct(value('word', u16be), value('low', view(1, u8))).decode(Uint8Array.of(1, 2)); // { word: 258, low: 2 }
 */
export function view<const Offset extends ByteCount, S extends AnySchema, R extends AnyComputed<Region> = never>(
  offset: Offset,
  schema: S,
  options?: { readonly region?: R | undefined },
): Schema<Infer<S>, Input<S> | undefined, S['~types']['needs'] | NeedsOfCount<Offset> | NeedsOf<NoInfer<R>>> {
  const where = operandOf(options?.region ?? ownRegion);
  return schemaOf(new ViewCodec(new Amount(offset, 'an offset', 0), where, codecOf(schema)));
}
