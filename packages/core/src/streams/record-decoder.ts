import {
  checkedLimit,
  DecodeError,
  type DecodeOptions,
  errorOf,
  GREEDY,
  inputBytes,
  type Limits,
  limitsOf,
  newBudget,
  objectOf,
  type Prefix,
  Reader,
  ROOTED,
  type Runner,
  SchemaError,
  SEES_END,
} from '../engine';
import { RecordTrail } from './record-trail';

/** Options of `decodeStream` and `DecoderStream`. The other limits apply to each record. */
export interface StreamOptions extends DecodeOptions {
  /** The most bytes that one record may take, which bounds what is buffered. Default 64 MiB. */
  readonly maxRecordBytes?: number | undefined;
}

const MIN_BUFFER = 2 ** 16;

export function streamRunnerOf(schema: unknown): Runner {
  const { runner } = objectOf(schema);
  const { traits } = runner.codec;
  if (traits & (GREEDY | SEES_END))
    throw new SchemaError(
      'invalid-layout',
      'a record in a stream has to tell where it ends; put sized() around what depends on the end',
    );
  if (traits & ROOTED)
    throw new SchemaError(
      'invalid-layout',
      'a pointer in a stream cannot have the base "input"; "region" counts from the start of the record',
    );
  return runner;
}

/** Takes chunks and gives records. */
export class RecordDecoder {
  private readonly runner: Runner;
  private readonly limits: Limits;
  private readonly maxRecordBytes: number;
  /** Bytes are only ever appended, because decoded values are views of them. */
  private buffer = new Uint8Array();
  private start = 0;
  private end = 0;
  /** The offset in the stream of the record being read. */
  private origin = 0;
  private unfinished: { readonly reader: Reader; readonly trail: RecordTrail } | undefined;

  constructor(schema: unknown, options: StreamOptions | undefined) {
    this.runner = streamRunnerOf(schema);
    this.limits = limitsOf(options);
    this.maxRecordBytes = checkedLimit('maxRecordBytes', options?.maxRecordBytes) ?? 2 ** 26;
  }

  /** The count of bytes that are no record yet. They share their memory with the `bytes` of earlier records. */
  private waiting(): number {
    const waiting = this.end - this.start;
    if (this.end <= this.buffer.length) return waiting;
    if (waiting === 0) return (this.start = this.end = 0);
    const detail =
      'the buffer of an earlier record was transferred, and the next bytes with it; transfer a slice() of its bytes';
    throw new DecodeError('end-of-input', detail, [], this.origin);
  }

  /** The chunk is copied, so its owner may reuse it. */
  push(chunk: unknown): void {
    const waiting = this.waiting();
    const bytes = inputBytes(chunk, this.origin + waiting);
    if (bytes.length === 0) return;
    if (this.end + bytes.length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(MIN_BUFFER, 2 * waiting + bytes.length));
      larger.set(this.buffer.subarray(this.start, this.end));
      [this.buffer, this.start, this.end] = [larger, 0, waiting];
    }
    this.buffer.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** The next whole record, if there is one. Once the stream `hasEnded`, a partial record is an error. */
  next(hasEnded = false): Prefix | undefined {
    const waiting = this.waiting();
    if (waiting === 0 || (!hasEnded && waiting < (this.unfinished?.trail.needed ?? 0))) return undefined;
    const length = Math.min(waiting, Math.floor(this.maxRecordBytes));
    const bytes = new Uint8Array(this.buffer.buffer, this.start, length);
    // The compiled form cannot go on where it stopped, so it gets one try at each record.
    const record =
      (this.unfinished ? undefined : this.runner.tryPrefix?.(bytes, this.limits)) ?? this.readOn(bytes, hasEnded);
    if (record === undefined) return undefined;
    if (record.bytesRead === 0)
      throw new DecodeError('limit', 'a record that takes no bytes would repeat without end', [], this.origin);
    this.unfinished = undefined;
    this.start += record.bytesRead;
    this.origin += record.bytesRead;
    return record;
  }

  private readOn(bytes: Uint8Array, hasEnded: boolean): Prefix | undefined {
    const { reader, trail } = (this.unfinished ??= {
      reader: new Reader(bytes, this.limits),
      trail: new RecordTrail(),
    });
    rewind(reader, bytes, this.origin);
    if (!hasEnded) trail.attach(reader);
    try {
      const value = reader.run(this.runner.codec, false);
      if (hasEnded || !trail.isStarving) return { value, bytesRead: reader.index };
    } catch (error) {
      if (hasEnded || !trail.isStarving) throw error;
    }
    trail.needed = Math.max(trail.needed, bytes.length + 1);
    if (trail.needed <= this.maxRecordBytes) return undefined;
    const detail = `the record needs more than ${this.maxRecordBytes} bytes; maxRecordBytes raises the limit`;
    throw errorOf(reader.fault('limit', detail), reader, bytes);
  }
}

/** Goes back to the start of a record that has grown. */
function rewind(reader: Reader, bytes: Uint8Array, origin: number): void {
  reader.bytes = bytes;
  reader.end = bytes.length;
  reader.origin = origin;
  reader.index = reader.depth = reader.path.length = 0;
  reader.scope = reader.trail = undefined;
  reader.budget = newBudget(bytes.length);
}
