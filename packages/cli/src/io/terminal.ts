/** All that a command sees of the process around it. */
export interface Terminal {
  /** Whether standard output is a screen, and not a pipe or a file. */
  readonly isScreen: boolean;
  readonly hasColor: boolean;
  /** The file descriptor that `-` reads. */
  readonly inputDescriptor: number;
  /** Writes to standard output. It throws `OutputClosed` once nobody reads that. */
  write(data: string | Uint8Array): void;
  /** Writes one line to standard error, with its control characters escaped. */
  say(line: string): void;
  /** Replaces the line that tells of work in progress, where there is a screen to show it. Empty text removes it. */
  showStatus(text: string): void;
}
