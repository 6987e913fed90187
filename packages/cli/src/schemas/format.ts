import type * as b from '@bitloom/core';

/** A schema, and what the command knows about it. */
export interface Format<Value = unknown> {
  readonly name: string;
  readonly schema: b.Schema<Value, never>;
  /** Matches the start of a file, read as Latin-1. */
  readonly signature?: RegExp;
  /** Whether sound files may have wrong checksums. */
  readonly toleratesChecksums?: boolean;
  /** The exports of the module that it came from. The JSON may name classes among them. */
  readonly exports?: Readonly<Record<string, unknown>>;
  /** What is unusual in a file that decodes. */
  notes?(value: Value, length: number): string[];
}

export function isSchema(value: unknown): value is Format['schema'] {
  return typeof (value as Partial<Format['schema']> | null | undefined)?.safeDecode === 'function';
}
