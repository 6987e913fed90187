import { Errands } from '../deferral/deferred-region';
import {
  type AnySchema,
  type Codec,
  DEFERS,
  type EncodeOptions,
  type Input,
  type Limits,
  limitsOf,
  objectOf,
  type Reader,
  type Runner,
  writePlain,
  type Writer,
} from '../engine';
import { PlainCodec } from '../islands/islands';
import { ScatteredOutput, UNREADABLE } from '../read-back/output-reader';
import { Gaps } from '../positions/gaps';
import { Layout, positionOf } from '../positions/layout';
import { SparseReader } from '../sources/sparse-reader';
import { unlessAborted } from '../sources/store';
import { Windows } from '../sources/windows';
import { outletOf, type StreamSink } from './sinks';

/** Options of `encodeTo`: those of `encode`, and two more. */
export interface SinkOptions extends EncodeOptions {
  /** Stops the writing. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Is called whenever the sink has taken more bytes. */
  readonly onProgress?: ((written: number, total: number) => void) | undefined;
}

/** No chunk is larger, so that a sink can push back and progress shows. */
const MOST_AT_ONCE = 0x100000;

class OutputWithGaps extends ScatteredOutput {
  readerOf(home: Writer, size: number, limits: Limits): Reader {
    const read = (start: number, end: number): Uint8Array => {
      const bytes = Gaps.read(home, start, end);
      if (bytes === undefined) throw UNREADABLE;
      return bytes;
    };
    return SparseReader.over(new Windows({ size, readsAhead: false, read }, undefined, size), limits, true);
  }
}

/** Starts each pass with a writer that may leave gaps. */
class Scattering extends PlainCodec {
  constructor(
    private readonly inner: Codec,
    private readonly errands: Errands,
  ) {
    super(inner.size, [inner]);
  }

  read(reader: Reader): unknown {
    return this.inner.read(reader);
  }

  write(writer: Writer, value: unknown): void {
    for (const state of [new Layout(writer), new Gaps(), new OutputWithGaps(), this.errands]) writer.add(state);
    this.inner.write(writer, value);
  }

  compare(x: unknown, y: unknown): number {
    return this.inner.compare(x, y, undefined);
  }
}

/** Returns a writer that is not given back, since the sink may keep its bytes. */
async function laidOut(
  runner: Runner,
  value: unknown,
  limits: Limits,
  signal: AbortSignal | undefined,
): Promise<Writer> {
  if (!(runner.codec.traits & DEFERS)) return runner.write(value, limits);
  for (const errands = new Errands(); ; errands.all.length = 0) {
    try {
      const writer = writePlain(new Scattering(runner.codec, errands), value, limits);
      if (errands.all.length === 0) return writer;
    } catch (error) {
      if (errands.all.length === 0) throw error;
    }
    for (const errand of errands.all) await unlessAborted(errand(), signal);
  }
}

/**
 * Encodes into a web or Node stream, and ends it. Deferred regions that were not loaded are copied from their source
 * piece by piece, as fast as the sink takes them. A value that does not fit fails before the sink is touched; a failure
 * after that aborts the stream.
 * @returns The count of bytes written.
 * @example
 * await encodeTo(Mp4, movie, createWriteStream('copy.mp4'));
 */
export async function encodeTo<S extends AnySchema<unknown, never>>(
  schema: S,
  value: NoInfer<Input<S>>,
  sink: StreamSink,
  options?: SinkOptions,
): Promise<number> {
  const { signal, onProgress } = options ?? {};
  signal?.throwIfAborted();
  const writer = await laidOut(objectOf(schema).runner, value, limitsOf(options), signal);
  const [outlet, total] = [outletOf(sink), positionOf(writer)];
  let written = 0;
  try {
    for await (const piece of Gaps.piecesOf(writer, signal)) {
      for (let at = 0; at < piece.length; at += MOST_AT_ONCE) {
        const chunk = piece.subarray(at, at + MOST_AT_ONCE);
        // A sink may transfer what it is given.
        const own =
          chunk.length === chunk.buffer.byteLength && piece.buffer !== writer.bytes.buffer
            ? chunk
            : new Uint8Array(chunk);
        const { length } = own;
        signal?.throwIfAborted();
        await unlessAborted(Promise.resolve(outlet.write(own)), signal);
        written += length;
        onProgress?.(written, total);
      }
    }
    await unlessAborted(Promise.resolve(outlet.close()), signal);
  } catch (error) {
    outlet.abort(error);
    throw error;
  }
  return total;
}
