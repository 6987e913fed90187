import {
  checkedLimit,
  DecodeError,
  type DecodeOptions,
  GREEDY,
  inputBytes,
  type Limits,
  limitsOf,
  objectOf,
  type Prefix,
  ROOTED,
  type Runner,
  SchemaError,
  SEES_END,
} from '../engine';
import { ChunkBuffer } from './chunk-buffer';
import { GrowingRecord } from './growing-record';

/** Options of `decodeStream` and `DecoderStream`. The other limits apply to each record. */
export interface StreamOptions extends DecodeOptions {
  /** The most bytes that one record may take, which bounds what is buffered. Default 64 MiB. */
  readonly maxRecordBytes?: number | undefined;
}

export function maxRecordBytesOf(options: StreamOptions | undefined): number {
  return checkedLimit('maxRecordBytes', options?.maxRecordBytes) ?? 2 ** 26;
}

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
  private readonly partialLimits: Limits;
  private readonly maxRecordBytes: number;
  private readonly buffer = new ChunkBuffer(0, 2 ** 16);
  private unfinished: GrowingRecord | undefined;

  constructor(schema: unknown, options: StreamOptions | undefined) {
    this.runner = streamRunnerOf(schema);
    this.limits = limitsOf(options);
    this.partialLimits = { ...this.limits, isPartial: true };
    this.maxRecordBytes = maxRecordBytesOf(options);
  }

  push(chunk: unknown): void {
    const { buffer } = this;
    buffer.push(inputBytes(chunk, buffer.origin + buffer.waiting));
  }

  /** The next whole record, if there is one. Once the stream `hasEnded`, a partial record is an error. */
  next(hasEnded = false): Prefix | undefined {
    const { buffer, runner, limits } = this;
    const { waiting, origin } = buffer;
    if (waiting === 0 || (!hasEnded && waiting < (this.unfinished?.needed ?? 0))) return undefined;
    const bytes = buffer.first(Math.min(waiting, Math.floor(this.maxRecordBytes)));
    // The compiled form cannot go on where it stopped, so it gets one try at each record.
    const record =
      (this.unfinished ? undefined : runner.tryPrefix?.(bytes, hasEnded ? limits : this.partialLimits)) ??
      (this.unfinished ??= new GrowingRecord(runner.codec, limits, origin)).readOn(bytes, hasEnded);
    if (record === undefined) {
      this.unfinished?.requireWithin(this.maxRecordBytes);
      return undefined;
    }
    if (record.bytesRead === 0)
      throw new DecodeError('limit', 'a record that takes no bytes would repeat without end', [], origin);
    this.unfinished = undefined;
    buffer.drop(record.bytesRead);
    return record;
  }
}
