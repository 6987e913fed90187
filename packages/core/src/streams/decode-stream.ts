import { type AnySchema, type BinaryInput, type Infer, isObject, MISS, requireArgument } from '../engine';
import { RecordDecoder, type StreamOptions } from './record-decoder';

/** Chunks of bytes: a Node stream, a web stream, or any iterable, async or not. */
export type ChunkSource = AsyncIterable<BinaryInput> | Iterable<BinaryInput> | WebSource;

/** Not every browser can iterate a `ReadableStream`, nor does every set of type declarations say so. */
interface WebSource {
  getReader(): {
    read(): Promise<{ done: boolean; value?: BinaryInput | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

async function* chunksOf(source: WebSource): AsyncGenerator<BinaryInput | undefined> {
  const reader = source.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    // A stream that has failed rejects this with the error that is already on its way.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}

async function* records(
  decoder: RecordDecoder,
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
): AsyncGenerator<unknown, void, undefined> {
  for await (const chunk of chunks) {
    decoder.push(chunk);
    for (let record; (record = decoder.next(false)) !== MISS;) yield record;
  }
  for (let record; (record = decoder.next(true)) !== MISS;) yield record;
}

/** A step of a generator costs several turns of the promise queue, so records that are at hand go past it. */
function withShortcut(decoder: RecordDecoder, generator: AsyncGenerator<unknown, void, undefined>): typeof generator {
  const [next, stop, fail] = [
    generator.next.bind(generator),
    generator.return.bind(generator),
    generator.throw.bind(generator),
  ];
  // The steps that are under way, and for good each that has ended the generator.
  let pending = 0;
  const step = async (): Promise<IteratorResult<unknown, void>> => {
    pending++;
    const result = await next();
    if (!result.done) pending--;
    return result;
  };
  return Object.assign(generator, {
    next() {
      const value = pending === 0 ? decoder.nextAtOnce() : MISS;
      return value === MISS ? step() : Promise.resolve({ value, done: false });
    },
    return: () => (pending++, stop()),
    throw: (error: unknown) => (pending++, fail(error)),
  });
}

/**
 * Decodes records one after another, each as soon as its last byte has arrived, however the bytes are cut into chunks.
 * The source is read only as fast as the records are, and is closed when the loop is left. A cut-off last record is an
 * `end-of-input` error, and offsets count from the start of the stream.
 * @example
 * for await (const line of decodeStream(string(until('\n')), process.stdin)) console.log(line);
 */
export function decodeStream<S extends AnySchema<unknown, never>>(
  schema: S,
  source: ChunkSource,
  options?: StreamOptions,
): AsyncGenerator<Infer<S>, void, undefined> {
  const decoder = new RecordDecoder(schema, options);
  const isSource =
    isObject(source) &&
    !ArrayBuffer.isView(source) &&
    [Symbol.asyncIterator, Symbol.iterator, 'getReader'].some((key) => key in source);
  requireArgument(isSource, 'a stream or an iterable of chunks, such as [bytes]', source);
  const chunks = Symbol.asyncIterator in source || Symbol.iterator in source ? source : chunksOf(source);
  return withShortcut(decoder, records(decoder, chunks));
}
