// `npm start [-- FILE]`: prints a file's fields, and checks that encoding them gives the file again.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { examine, type Report } from './command/examine';
import { formats } from './command/formats';
import { samplePng } from './start/sample';
import { printable } from './command/wording';

const USAGE = `Usage: npm start [-- FILE]
Prints the fields of a file (${formats.map(({ name }) => name).join(', ')}), or of a small sample, and encodes them again.`;

const READ_FAILURES: Partial<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'is a directory, not a file',
  EACCES: 'permission denied',
  ERR_FS_FILE_TOO_LARGE: 'the file is too large to read at once',
};

function examineFile(file: string, color: boolean): Report {
  // npm runs scripts in the project's folder, and says here where it was called from.
  const path = resolve(process.env.INIT_CWD ?? '', file);
  let bytes: Uint8Array;
  try {
    // A device may never end.
    if (statSync(path).isCharacterDevice()) return { failure: 'is a device, not a file' };
    bytes = readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return { failure: READ_FAILURES[code] ?? printable(message) };
  }
  return examine(printable(file), bytes, color);
}

function fail(message: string, status: number): void {
  console.error(message);
  process.exitCode = status;
}

function main(args: readonly string[]): void {
  const file = args.at(0);
  if (file === '--help' || file === '-h') console.log(USAGE);
  else if (args.length > 1) fail(USAGE, 2);
  else {
    const color = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const { output, failure } = file === undefined ? examine('Sample', samplePng(), color) : examineFile(file, color);
    if (output !== undefined) process.stdout.write(`${output}\n`);
    if (failure !== undefined) fail(`${printable(file ?? 'Sample')}: ${failure}`, 1);
  }
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== 'EPIPE') fail(`Cannot write the output: ${error.message}`, 1);
});

main(process.argv.slice(2));
