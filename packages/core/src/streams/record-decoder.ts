import {
  checkedLimit,
  type DecodeError,
  type DecodeOptions,
  DEFERS,
  errorOf,
  Fault,
  GREEDY,
  inputBytes,
  type Limits,
  limitsOf,
  MISS,
  objectOf,
  POINTS,
  type Prefix,
  type ReadAt,
  Reader,
  requireFunction,
  ROOTED,
  type Runner,
  SchemaError,
  SEES_END,
} from '../engine';
import { compiledReadOf } from '../islands/compiled-reads';
import { Headed } from './after-header';
import { ChunkBuffer } from './chunk-buffer';
import { GrowingRecord } from './growing-record';
import { Recovery, type Skipped } from './recovery';

/** Options of `decodeStream` and `DecoderStream`. The other limits apply to each record. */
export interface StreamOptions extends DecodeOptions {
  /** The most bytes that one record may take, which bounds what is buffered. Default 64 MiB. */
  readonly maxRecordBytes?: number | undefined;
  /** Makes the stream go on after a bad record, at the next place where one decodes, and is told what lay between. */
  readonly onSkipped?: ((skipped: Skipped) => unknown) | undefined;
}

const NOTHING = /* @__PURE__ */ new Uint8Array();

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
  private runner: Runner;
  private compiled: ReadAt | undefined;
  /** Set until the header has been read. */
  private headed: Headed | undefined;
  private readonly limits: Limits;
  private readonly maxRecordBytes: number;
  private readonly recovery: Recovery | undefined;
  private readonly buffer = new ChunkBuffer(0, 2 ** 16);
  /** Serves generated code for all the records in one buffer. */
  private reader: Reader;
  private unfinished: GrowingRecord | undefined;

  constructor(schema: unknown, options: StreamOptions | undefined) {
    this.headed = schema instanceof Headed ? schema : undefined;
    this.runner = streamRunnerOf(this.headed?.header ?? schema);
    this.limits = limitsOf(options);
    this.maxRecordBytes = Math.floor(maxRecordBytesOf(options));
    this.reader = new Reader(this.buffer.bytes, { ...this.limits, isPartial: true });
    const { onSkipped } = options ?? {};
    if (onSkipped !== undefined) requireFunction(onSkipped, 'onSkipped');
    this.recovery = onSkipped && new Recovery(onSkipped);
  }

  push(chunk: unknown): void {
    const { buffer } = this;
    buffer.push(inputBytes(chunk, buffer.origin + buffer.waiting));
    // The path of a deferred region is found by reading its record again, which the plain form spares.
    const { codec } = this.runner;
    this.compiled = codec.traits & (DEFERS | POINTS) ? undefined : compiledReadOf(codec);
    this.reader.bytes = buffer.bytes;
    this.reader.path.length = 0;
    this.reader.scope = undefined;
  }

  /** The next whole record, or `MISS`. Once the stream `hasEnded`, a partial record is an error. */
  next(hasEnded: boolean): unknown {
    const value = this.nextAtOnce();
    return value === MISS ? this.nextInSteps(hasEnded) : value;
  }

  /** The same as far as generated code finds it. It never throws. */
  nextAtOnce(): unknown {
    const { buffer, compiled, reader } = this;
    const { start, end } = buffer;
    // The compiled form cannot go on where it stopped, so it gets one try at each record.
    if (
      compiled === undefined ||
      (this.unfinished ?? this.headed) !== undefined ||
      start === end ||
      end > reader.bytes.length
    )
      return MISS;
    const { budget } = reader;
    budget.emptyItems = budget.rereadBytes = budget.convertedBytes = 0;
    const value = compiled(
      reader,
      reader.bytes,
      start,
      Math.min(end, start + this.maxRecordBytes),
      start,
      0,
      reader.limits,
    );
    if (value === MISS || reader.index === start) return MISS;
    buffer.drop(reader.index - start);
    return value;
  }

  private nextInSteps(hasEnded: boolean): unknown {
    const { buffer, recovery } = this;
    for (;;) {
      const { waiting, origin } = buffer;
      if (hasEnded && waiting === 0) recovery?.stopAt(origin);
      const isOver = waiting === 0 && !(hasEnded && this.headed);
      if (isOver || (!hasEnded && waiting < (this.unfinished?.needed ?? 0))) return MISS;
      const bytes = buffer.first(Math.min(waiting, this.maxRecordBytes));
      const record = this.read(bytes, hasEnded);
      if (record === undefined) return MISS;
      const seen = this.unfinished?.seen ?? 0;
      if (record instanceof Fault) {
        const error = (): DecodeError => errorOf(record, this.reader, bytes) as DecodeError;
        // Without its header nothing of the stream can be understood.
        if (!recovery || this.headed) throw error();
        buffer.drop(Math.min(waiting, recovery.stepAfter(origin, seen, error)));
        this.unfinished = undefined;
        this.compiled = undefined;
        continue;
      }
      this.unfinished = undefined;
      buffer.drop(record.bytesRead);
      recovery?.stopAt(origin);
      const { headed } = this;
      if (headed) this.runner = streamRunnerOf(headed.recordsFor(record.value as never));
      this.headed = undefined;
      if (headed ?? recovery) this.push(NOTHING);
      if (!headed) return record.value;
    }
  }

  /** `undefined` while more bytes are needed. */
  private read(bytes: Uint8Array, hasEnded: boolean): Prefix | Fault | undefined {
    const { runner, limits, buffer, unfinished, recovery } = this;
    const { codec } = runner;
    // Pointers need a reader of their own for each record.
    const isOwn = codec.traits & POINTS && !(codec.traits & DEFERS) && !unfinished && !recovery?.isSearching;
    const quick = isOwn ? runner.tryPrefix?.(bytes, this.reader.limits) : undefined;
    const record = (this.unfinished ??= quick ? undefined : new GrowingRecord(codec, limits, buffer.origin));
    const result = quick ?? record?.tryOn(bytes, hasEnded, this.maxRecordBytes);
    if (result instanceof Fault || result?.bytesRead !== 0 || this.headed) return result;
    return new Fault('limit', 'a record that takes no bytes would repeat without end', [], undefined, buffer.origin);
  }
}
