// `npm start [-- FILE]`: `bitloom inspect`, with a sample of its own where no file is given.
import { exitCodeOf, UsageFailure } from './failure';
import { report } from './inspection/report';
import { inputOf, openInput } from './io/input';
import { processTerminal } from './io/process-terminal';
import { formatNames, recognize } from './schemas/recognize';
import { samplePng } from './start/sample';

const USAGE = [
  'Usage: npm start [-- FILE]',
  `Prints the fields of a file (${formatNames}), or of a small sample, and encodes them again.`,
];

const terminal = processTerminal();
const args = process.argv.slice(2);
const file = args.at(0);

// npm runs scripts in the project's folder, and says here where it was called from.
process.chdir(process.env.INIT_CWD ?? '.');

function inspect(): void {
  if (args.length > 1) throw new UsageFailure(USAGE[0], USAGE[1]);
  const input = file === undefined ? inputOf('Sample', samplePng()) : openInput(file, terminal);
  report(input, recognize(input), {}, terminal);
}

const help = (): void => terminal.write(`${USAGE.join('\n')}\n`);

process.exitCode = await exitCodeOf(terminal, file === '--help' || file === '-h' ? help : inspect);
