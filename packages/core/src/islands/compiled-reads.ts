import { type Codec, compileReadAt, isClosed, MISS, NEEDS_BITS, type ReadAt, type Reader, settings } from '../engine';

const compiled = /* @__PURE__ */ new WeakMap<Codec, ReadAt | null>();

/** The generated code that reads a closed codec from where a reader stands, if there is any. */
export function compiledReadOf(codec: Codec): ReadAt | undefined {
  if (!settings.compile || settings.forbidden) return undefined;
  let read = compiled.get(codec);
  if (read === undefined) {
    read = (isClosed(codec) && !(codec.traits & NEEDS_BITS) && compileReadAt(codec)?.run) || null;
    compiled.set(codec, read);
  }
  return read ?? undefined;
}

/** Reads by generated code; or gives `MISS`, with the reader and its budget as they were. */
export function tryReading(reader: Reader, read: ReadAt | undefined): unknown {
  if (read === undefined) return MISS;
  const { index, start, end, depth, budget, path, scope } = reader;
  const { length } = path;
  const { emptyItems, rereadBytes, convertedBytes = 0 } = budget;
  const value = read(reader, reader.bytes, index, end, start, depth, reader.limits);
  // Islands set these as they go.
  reader.start = start;
  reader.end = end;
  reader.depth = depth;
  if (value !== MISS) return value;
  reader.index = index;
  reader.scope = scope;
  reader.path = path;
  path.length = length;
  budget.emptyItems = emptyItems;
  budget.rereadBytes = rereadBytes;
  budget.convertedBytes = convertedBytes;
  return MISS;
}
