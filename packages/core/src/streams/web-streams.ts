import {
  type AnySchema,
  type BinaryInput,
  EncodeError,
  type EncodeOptions,
  type Infer,
  type Input,
  type Schema,
} from '../engine';
import { decodeStream } from './decode-stream';
import { type StreamOptions, streamRunnerOf } from './record-decoder';

/**
 * A web transform stream from chunks of bytes to records, with the behaviour of `decodeStream`. Records are decoded
 * only as they are read, and all those before a fault are delivered before its error.
 * @example
 * const packets = response.body.pipeThrough(new DecoderStream(Packet));
 */
export class DecoderStream<S extends AnySchema<unknown, never>> {
  /** Takes the chunks. */
  readonly writable: WritableStream<BinaryInput>;
  /** Gives the records. */
  readonly readable: ReadableStream<Infer<S>>;

  constructor(schema: S, options?: StreamOptions) {
    // A TransformStream alone would decode a whole chunk at once, and drop the records in its queue on an error.
    const chunks = new TransformStream<BinaryInput, BinaryInput>();
    const reader = chunks.readable.getReader();
    const records = decodeStream(
      schema,
      { [Symbol.asyncIterator]: () => ({ next: () => reader.read() as Promise<IteratorResult<BinaryInput>> }) },
      options,
    );
    const stop = (reason: unknown): Promise<void> => reader.cancel(reason).catch(() => undefined);
    let isCancelled = false;
    this.writable = chunks.writable;
    this.readable = new ReadableStream<Infer<S>>(
      {
        async pull(controller) {
          try {
            const { done, value } = await records.next();
            if (isCancelled) return;
            if (done) controller.close();
            else controller.enqueue(value);
          } catch (error) {
            await stop(error);
            throw error;
          }
        },
        cancel(reason) {
          isCancelled = true;
          return stop(reason);
        },
      },
      { highWaterMark: 0 },
    );
  }
}

/**
 * A web transform stream from values to their bytes, one chunk for each.
 * @example
 * await packets.pipeThrough(new EncoderStream(Packet)).pipeTo(socket.writable);
 */
export class EncoderStream<S extends AnySchema<unknown, never>> {
  /** Takes the values. */
  readonly writable: WritableStream<Input<S>>;
  /** Gives the bytes. */
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;

  constructor(schema: S, options?: EncodeOptions) {
    const { readable, writable } = new TransformStream<Input<S>, Uint8Array<ArrayBuffer>>({
      transform(value, controller) {
        const bytes = (schema as unknown as Schema<unknown>).encode(value, options);
        if (bytes.length === 0) throw new EncodeError('ambiguous', 'a record that takes no bytes would be lost', []);
        controller.enqueue(bytes);
      },
    });
    streamRunnerOf(schema);
    this.writable = writable;
    this.readable = readable;
  }
}
