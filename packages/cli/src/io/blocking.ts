import { codeOf } from './system-errors';

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Repeats a read or write until its pipe is ready. Another process may have made the pipe non-blocking. */
export function whenReady(transfer: () => number): number {
  while (true) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(neverSignalled, 0, 0, 1);
    }
  }
}
