import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { Failure } from '../failure';
import { whenReady } from './blocking';
import { showProgress } from './progress';
import { codeOf, reasonOf } from './system-errors';
import type { Terminal } from './terminal';

/** A file, of which nothing is read before it is asked for. */
export interface Input {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  /** Gives fewer bytes only at the end. */
  read(offset: number, length: number): Uint8Array;
  whole(): Uint8Array;
}

const MAX_WHOLE = 2 ** 31 - 1;
const FILE_STEP = 2 ** 24;
const PIPE_STEP = 2 ** 16;
const TOO_LARGE = 'the file is too large to read at once';

export function inputOf(name: string, content: Uint8Array): Input {
  // Views of a Buffer would be Buffers, which the JSON tells from bytes.
  const bytes = new Uint8Array(content.buffer, content.byteOffset, content.length);
  return { name, size: bytes.length, read: (at, length) => bytes.subarray(at, at + length), whole: () => bytes };
}

/** Opens a file, or standard input for `-`. */
export function openInput(path: string, terminal: Terminal): Input {
  const name = path === '-' ? 'standard input' : path;
  return failingAs(name, () => {
    if (path === '-') return inputOf(name, drain(terminal.inputDescriptor, terminal));
    const stats = statSync(path);
    // A device may never end.
    if (stats.isCharacterDevice()) throw new Error('is a device, not a file');
    // Pipes, and the files of /proc, have no size to go by.
    if (stats.isFile() && stats.size > 0) return fileInput(path, terminal);
    const descriptor = openSync(path, 'r');
    try {
      return inputOf(name, drain(descriptor, terminal));
    } finally {
      closeSync(descriptor);
    }
  });
}

function failingAs<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Failure(`${name}: ${reasonOf(error)}`);
  }
}

/** The file stays open until the process ends, since a decoded value may come back for more of it. */
function fileInput(name: string, terminal: Terminal): Input {
  const descriptor = openSync(name, 'r');
  const { size } = fstatSync(descriptor);
  const read = (offset: number, wanted: number): Uint8Array =>
    failingAs(name, () => {
      const length = Math.max(0, Math.min(wanted, size - offset));
      if (length > MAX_WHOLE) throw new Error(TOO_LARGE);
      const bytes = new Uint8Array(length);
      for (let done = 0; done < length;) {
        showProgress(terminal, 'Reading', length, done);
        const got = readSync(descriptor, bytes, done, Math.min(FILE_STEP, length - done), offset + done);
        if (got === 0) throw new Error('the file became shorter while it was read');
        done += got;
      }
      return bytes;
    });
  let whole: Uint8Array | undefined;
  return { name, size, read, whole: () => (whole ??= read(0, size)) };
}

function drain(descriptor: number, terminal: Terminal): Uint8Array {
  const scratch = new Uint8Array(PIPE_STEP);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let got; (got = whenReady(() => readSync(descriptor, scratch))) > 0;) {
      chunks.push(scratch.slice(0, got));
      size += got;
      if (size > MAX_WHOLE) throw new Error(TOO_LARGE);
      showProgress(terminal, 'Reading', size);
    }
  } catch (error) {
    // This is how a pipe ends on Windows.
    if (codeOf(error) !== 'EOF') throw error;
  }
  return Buffer.concat(chunks);
}
