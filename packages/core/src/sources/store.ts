import { viewOf } from '../engine';

/** Bytes that can be read at any offset. */
export interface Store {
  readonly size: number;
  /** Set where all of them are in memory. */
  readonly bytes?: Uint8Array;
  /** Whether reading more than is asked for is worth it. */
  readonly readsAhead: boolean;
  /** Fails with a `SourceFailure`, or with the reason of the signal. */
  read(start: number, end: number, signal: AbortSignal | undefined): Uint8Array | Promise<Uint8Array>;
}

/** A fault of the source, before it is known which field was being read. */
export class SourceFailure extends Error {}

export function storeOver(bytes: Uint8Array): Store {
  return { size: bytes.length, bytes, readsAhead: true, read: (start, end) => viewOf(bytes, start, end - start) };
}

/** Settles as the promise does, or as soon as the signal aborts. */
export async function unlessAborted<Result>(
  promise: PromiseLike<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  if (signal === undefined) return promise;
  let stop = (): void => undefined;
  try {
    return await new Promise<Result>((resolve, reject) => {
      stop = () => reject(signal.reason as Error);
      signal.addEventListener('abort', stop);
      promise.then(resolve, reject);
      signal.throwIfAborted();
    });
  } finally {
    signal.removeEventListener('abort', stop);
  }
}
