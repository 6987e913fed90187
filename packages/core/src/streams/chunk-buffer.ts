import { DecodeError } from '../engine';

/** Bytes that have arrived and are no record yet. They are only ever appended, because values are views of them. */
export class ChunkBuffer {
  bytes = new Uint8Array();
  start = 0;
  end = 0;

  constructor(
    /** The offset in the stream of the first waiting byte. */
    public origin: number,
    private readonly leastCapacity: number,
  ) {}

  /** They share their memory with the `bytes` of earlier records, so a transfer of those takes them along. */
  get waiting(): number {
    const waiting = this.end - this.start;
    if (this.end <= this.bytes.length) return waiting;
    if (waiting === 0) return (this.start = this.end = 0);
    const detail =
      'the buffer of an earlier record was transferred, and the next bytes with it; transfer a slice() of its bytes';
    throw new DecodeError('end-of-input', detail, [], this.origin);
  }

  /** The chunk is copied, so its owner may reuse it. */
  push(chunk: Uint8Array): void {
    const { waiting } = this;
    if (chunk.length === 0) return;
    if (this.end + chunk.length > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.leastCapacity, 2 * waiting + chunk.length));
      if (waiting > 0) larger.set(this.bytes.subarray(this.start, this.end));
      [this.bytes, this.start, this.end] = [larger, 0, waiting];
    }
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
  }

  /** A view of the first waiting bytes. */
  first(count: number): Uint8Array {
    return this.bytes.subarray(this.start, this.start + count);
  }

  drop(count: number): void {
    this.start += count;
    this.origin += count;
  }
}
