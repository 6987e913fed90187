import { type Codec, errorOf, type Limits, newBudget, type Prefix, Reader } from '../engine';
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

  /** Goes on with all of its bytes so far. Once the input `hasEnded`, a partial record is an error. */
  readOn(bytes: Uint8Array, hasEnded: boolean): Prefix | undefined {
    const { reader, trail } = this;
    reader.bytes = bytes;
    reader.end = bytes.length;
    reader.origin = this.origin;
    reader.index = reader.depth = reader.path.length = 0;
    reader.scope = reader.trail = undefined;
    reader.budget = newBudget(bytes.length);
    if (!hasEnded) trail.attach(reader);
    try {
      const value = reader.run(this.codec, false);
      if (hasEnded || !trail.isStarving) return { value, bytesRead: reader.index };
    } catch (error) {
      if (hasEnded || !trail.isStarving) throw error;
    }
    trail.needed = Math.max(trail.needed, bytes.length + 1);
    return undefined;
  }

  /** Throws if the last try showed it to be longer than this. */
  requireWithin(maxRecordBytes: number): void {
    const { reader } = this;
    if (this.needed <= maxRecordBytes) return;
    const detail = `the record needs more than ${maxRecordBytes} bytes; maxRecordBytes raises the limit`;
    throw errorOf(reader.fault('limit', detail), reader, reader.bytes);
  }
}
