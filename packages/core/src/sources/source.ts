import {
  asBytes,
  type BinaryInput,
  DecodeError,
  describe,
  escapeControls,
  isError,
  isObject,
  plural,
  requireArgument,
  viewOf,
} from '../engine';
import { SourceFailure, type Store, storeOver, unlessAborted } from './store';

/** Bytes that are fetched where they are needed. */
export interface RangeSource {
  /** The count of all its bytes. It must not change. */
  readonly size: number;
  /** Exactly these bytes, at once or by promise, in memory that it does not use again. */
  read(offset: number, length: number, signal?: AbortSignal): BinaryInput | PromiseLike<BinaryInput>;
}

interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

interface FileHandleLike {
  stat(): Promise<{ readonly size: number }>;
  read(buffer: Uint8Array, offset: number, length: number, position: number): Promise<{ readonly bytesRead: number }>;
}

/** What `decodeFrom` reads: a `Blob` or a `File`, a `FileHandle` of Node, a `RangeSource`, or bytes in memory. */
export type FileSource = RangeSource | BlobLike | FileHandleLike | BinaryInput;

function resized(before: number, now: unknown): SourceFailure {
  return new SourceFailure(`the source changed its size from ${before} to ${describe(now)}`);
}

async function rangesOfFile(file: FileHandleLike): Promise<RangeSource> {
  const { size } = await file.stat();
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(length);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < length; filled += count)
      ({ bytesRead: count } = await file.read(bytes, filled, Math.min(length - filled, 2 ** 30), offset + filled));
    const { size: now } = await file.stat();
    if (now !== size) throw resized(size, now);
    return bytes.subarray(0, filled);
  };
  return { size, read };
}

function failureOf(cause: unknown, signal: AbortSignal | undefined): unknown {
  if (cause instanceof SourceFailure || signal?.aborted) return signal?.aborted ? signal.reason : cause;
  return new SourceFailure(`the source failed: ${isError(cause) ? escapeControls(cause.message) : describe(cause)}`, {
    cause,
  });
}

function storeOfRanges(source: RangeSource): Store {
  const { size } = source;
  requireArgument(Number.isSafeInteger(size) && size >= 0, 'a number of bytes as the size of the source', size);
  return {
    size,
    readsAhead: true,
    read(start, end, signal) {
      const checked = (result: unknown): Uint8Array => {
        const bytes = asBytes(result);
        if (source.size !== size) throw resized(size, source.size);
        if (bytes?.length === end - start) return viewOf(bytes, 0, bytes.length);
        const found = bytes ? plural(bytes.length, 'byte') : describe(result);
        throw new SourceFailure(
          `expected ${plural(end - start, 'byte')} at offset ${start} from the source, found ${found}`,
        );
      };
      const fail = (cause: unknown): never => {
        throw failureOf(cause, signal);
      };
      signal?.throwIfAborted();
      if (start === end) return new Uint8Array();
      try {
        const result = source.read(start, end - start, signal);
        return isObject(result) && 'then' in result
          ? unlessAborted(result as PromiseLike<unknown>, signal)
              .then(checked)
              .catch(fail)
          : checked(result);
      } catch (cause) {
        return fail(cause);
      }
    },
  };
}

export async function storeOf(source: unknown): Promise<Store> {
  const bytes = asBytes(source);
  if (bytes) return storeOver(bytes);
  const has = (name: string): boolean => isObject(source) && typeof source[name] === 'function';
  if (has('slice') && has('arrayBuffer')) {
    const blob = source as BlobLike;
    return storeOfRanges({
      size: blob.size,
      read: (offset, length) => blob.slice(offset, offset + length).arrayBuffer(),
    });
  }
  requireArgument(has('read'), 'a Blob, a FileHandle or { size, read(offset, length) }', source);
  if (!has('stat') || 'size' in (source as object)) return storeOfRanges(source as RangeSource);
  try {
    return storeOfRanges(await rangesOfFile(source as FileHandleLike));
  } catch (cause) {
    throw new DecodeError('source', (failureOf(cause, undefined) as Error).message, [], 0, { cause });
  }
}
