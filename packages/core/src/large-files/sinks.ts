import { type ByteSink, isError, isObject, requireArgument } from '../engine';

interface WebSink {
  getWriter(): {
    write(bytes: Uint8Array): Promise<void>;
    close(): Promise<void>;
    abort(reason: unknown): Promise<void>;
    releaseLock(): void;
  };
}

interface NodeSink {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): boolean;
  end(done: (error?: Error | null) => void): unknown;
  destroy(error?: Error): unknown;
  on(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
}

/** Where `encodeTo` writes: a web or Node stream, or any `ByteSink`, whose `write` may return a promise. */
export type StreamSink = WebSink | NodeSink | ByteSink;

/** Each call settles once the sink has dealt with it. */
export interface Outlet {
  write(bytes: Uint8Array): unknown;
  close(): unknown;
  abort(reason: unknown): void;
}

function outletOfWeb(sink: WebSink): Outlet {
  const writer = sink.getWriter();
  return {
    write: (bytes) => writer.write(bytes),
    close: () => writer.close().finally(() => writer.releaseLock()),
    abort: (reason) => void writer.abort(reason).catch(() => undefined),
  };
}

function outletOfNode(sink: NodeSink): Outlet {
  let interrupt = (_error: Error): void => undefined;
  let failure: Error | undefined;
  const fail = (error?: Error): void =>
    interrupt((failure ??= error ?? new Error('the stream was closed before all was written')));
  sink.on('error', fail);
  sink.on('close', () => fail());
  const awaited = (start: (done: (error?: Error | null) => void) => unknown): Promise<void> =>
    new Promise((resolve, reject) => {
      interrupt = reject;
      if (failure) reject(failure);
      else start((error) => (error ? reject(error) : resolve()));
    });
  return {
    write: (bytes) => awaited((done) => sink.write(bytes, done)),
    close: () => awaited((done) => sink.end(done)),
    abort: (reason) => sink.destroy(isError(reason) ? reason : undefined),
  };
}

export function outletOf(sink: unknown): Outlet {
  const has = (name: string): boolean => isObject(sink) && typeof sink[name] === 'function';
  if (has('getWriter')) return outletOfWeb(sink as WebSink);
  requireArgument(has('write'), 'a stream, or a sink with write()', sink);
  if (has('end') && has('on') && has('destroy')) return outletOfNode(sink as NodeSink);
  return { write: (bytes) => (sink as ByteSink).write(bytes), close: () => undefined, abort: () => undefined };
}
