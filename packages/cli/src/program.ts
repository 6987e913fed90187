import { Command, CommanderError } from 'commander';
import { commands } from './commands';
import { exitCodeOf, UsageFailure } from './failure';
import type { Terminal } from './io/terminal';
import { ownManifest } from './manifest';
import { formatNames } from './schemas/recognize';

const EPILOGUE = `
Examples:
  bitloom photo.png                            the fields beside their bytes
  bitloom photo.png --html photo.html          the same as a page to explore
  bitloom log.bin --schema ./frame.ts#Frame    with a schema of your own
  bitloom decode photo.png --path chunks[0]    one part as JSON
  bitloom help encode                          more about one command

Recognised by their bytes: ${formatNames}.
Exit codes: 0 success, 1 bad data or an unusable file, 2 wrong usage or a wrong schema.`;

/** Runs one command line, and returns its exit code. */
export function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command('bitloom')
    .description('Shows what the bytes of a binary file mean, and turns them into JSON and back.')
    .version(ownManifest().version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [COMMAND]', 'print the help of a command')
    .addHelpText('after', EPILOGUE)
    .configureOutput({ writeOut: (text) => terminal.write(text), writeErr: () => undefined })
    .exitOverride();
  for (const addCommand of commands) addCommand(program, terminal);

  return exitCodeOf(terminal, async () => {
    try {
      await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      if (error.exitCode === 0) return;
      const cause = error.code === 'commander.help' ? 'no such command' : error.message.replace(/^error: /, '');
      throw new UsageFailure(`bitloom: ${cause.replace(/\n(?=\(Did)/, ' ')}`, 'See `bitloom --help`.');
    }
  });
}
