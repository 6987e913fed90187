import { fstatSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { Failure, OutputClosed } from '../failure';
import { printable } from '../wording';
import { whenReady } from './blocking';
import { showProgress } from './progress';
import { codeOf, reasonOf } from './system-errors';
import type { Terminal } from './terminal';

const [STDIN, STDOUT, STDERR] = [0, 1, 2];

/** Blocks until all is written, so that a slow reader holds the command back instead of filling its memory. */
function writeAll(descriptor: number, data: string | Uint8Array): number {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  // A Windows console needs the conversion that Node's stream does.
  if (isatty(descriptor)) (descriptor === STDOUT ? process.stdout : process.stderr).write(bytes);
  else for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
  return bytes.length;
}

function writeAside(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {
    // There is nowhere left to report this.
  }
}

export function processTerminal(): Terminal {
  const takesEscapes = (descriptor: number): boolean => isatty(descriptor) && process.env.TERM !== 'dumb';
  const hasStatusLine = takesEscapes(STDERR);
  const goesToFile = fstatSync(STDOUT).isFile();
  let status = '';
  let written = 0;

  const terminal: Terminal = {
    isScreen: isatty(STDOUT),
    hasColor: takesEscapes(STDOUT) && !process.env.NO_COLOR,
    inputDescriptor: STDIN,
    write(data) {
      // The reader of a pipe may print on the same screen.
      if (!goesToFile) terminal.showStatus('');
      try {
        written += writeAll(STDOUT, data);
      } catch (error) {
        throw codeOf(error) === 'EPIPE'
          ? new OutputClosed()
          : new Failure(`Cannot write the output: ${reasonOf(error)}`);
      }
      if (goesToFile) showProgress(terminal, 'Writing', written);
    },
    say(line) {
      terminal.showStatus('');
      writeAside(`${printable(line)}\n`);
    },
    showStatus(text) {
      if (hasStatusLine && text !== status) writeAside(`\r\x1b[K${text}`);
      status = text;
    },
  };
  return terminal;
}
