import { type Codec, errorOf, Fault, type Limits, newBudget, origins, type Prefix, Reader } from '../engine';
import { LazyValues } from '../operands/lazy-value';
import { RecordTrail } from './record-trail';

/** A record that is read in the plain form while its bytes arrive. */
export class GrowingRecord {
  private readonly reader: Reader;
  private readonly trail = new RecordTrail();

  constructor(
    private readonly codec: Codec,
    limits: Limits,
    /** Its offset in the stream. */
    private readonly origin: number,
  ) {
    this.reader = new Reader(new Uint8Array(), limits);
  }

  /** The length that it must have before another try is worth making. */
  get needed(): number {
    return this.trail.needed;
  }

  /** How many bytes its tries have looked at. */
  seen = 0;

  /** Goes on with all of its bytes so far. Once the input `hasEnded`, a partial record is a fault. */
  tryOn(bytes: Uint8Array, hasEnded: boolean, maxRecordBytes: number): Prefix | Fault | undefined {
    const { reader, trail } = this;
    reader.bytes = bytes;
    reader.end = bytes.length;
    reader.origin = this.origin;
    reader.index = reader.depth = reader.path.length = 0;
    reader.scope = reader.trail = undefined;
    reader.budget = newBudget(bytes.length);
    reader.states = reader.states?.filter((state) => !(state instanceof LazyValues));
    if (!hasEnded) trail.attach(reader);
    try {
      const value = this.codec.read(reader);
      if (hasEnded || !trail.isStarving) return { value, bytesRead: reader.finish() };
    } catch (thrown) {
      if (hasEnded || !trail.isStarving) {
        const fault = thrown instanceof Fault ? thrown : origins.get(errorOf(thrown, reader, bytes) as object)?.fault;
        if (fault === undefined) throw thrown;
        this.seen = Math.ceil(fault.reached - this.origin);
        return fault;
      }
    }
    trail.needed = Math.max(trail.needed, bytes.length + 1);
    if (trail.needed <= maxRecordBytes) return undefined;
    this.seen = trail.needed === bytes.length + 1 ? bytes.length : reader.index;
    return reader.fault('limit', `the record needs more than ${maxRecordBytes} bytes; maxRecordBytes raises the limit`);
  }
}
