import { SchemaError } from '@bitloom/core';
import type { Terminal } from './io/terminal';

/** Ends the command with one short message. By itself it stands for bad data, or a file that cannot be used. */
export class Failure extends Error {
  readonly exitCode: number = 1;

  constructor(
    message: string,
    /** What to do about it, for a second line. */
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The command line or the schema is wrong, whatever the data. */
export class UsageFailure extends Failure {
  override readonly exitCode = 2;
}

/** A reader such as `head` has seen enough. */
export class OutputClosed extends Error {}

/** `EX_SOFTWARE` of sysexits.h. */
const INTERNAL_ERROR = 70;

/** Runs `work`, and turns whatever stops it into a message and an exit code. */
export async function exitCodeOf(terminal: Terminal, work: () => void | Promise<void>): Promise<number> {
  try {
    await work();
    return 0;
  } catch (thrown) {
    if (thrown instanceof OutputClosed) return 0;
    const error = thrown instanceof SchemaError ? new UsageFailure(`The schema is wrong: ${thrown.message}`) : thrown;
    if (error instanceof Failure) {
      terminal.say(error.message);
      if (error.hint !== undefined) terminal.say(error.hint);
      return error.exitCode;
    }
    const trace = (error instanceof Error ? error.stack : undefined) ?? String(error);
    for (const line of `Internal error: ${trace}`.split('\n')) terminal.say(line);
    return INTERNAL_ERROR;
  } finally {
    terminal.showStatus('');
  }
}
