import type { Terminal } from '../../src/io/terminal';
import { run } from '../../src/program';

/** Keeps all that a command prints. */
export class FakeTerminal implements Terminal {
  isScreen = false;
  hasColor = false;
  inputDescriptor = -1;
  readonly said: string[] = [];
  readonly statuses: string[] = [];
  readonly chunks: Buffer[] = [];

  get bytes(): Uint8Array {
    return new Uint8Array(Buffer.concat(this.chunks));
  }

  get text(): string {
    return Buffer.concat(this.chunks).toString();
  }

  write(data: string | Uint8Array): void {
    this.chunks.push(Buffer.from(data));
  }

  say(line: string): void {
    this.said.push(line);
  }

  showStatus(text: string): void {
    this.statuses.push(text);
  }
}

/** Runs a command line in this process. */
export async function bitloom(...args: string[]) {
  const terminal = new FakeTerminal();
  const status = await run(args, terminal);
  const { text, bytes, said, statuses } = terminal;
  return { status, text, bytes, said, statuses };
}
