/** A place in a description. */
export interface Place {
  /** Its path, as it was given or as an import led to it. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;
}

/** A description that cannot be imported. The message has the file, the line and the cause. */
export class DescriptionError extends Error implements Place {
  override readonly name = 'DescriptionError';
  /** Its path, as it was given or as an import led to it. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;

  constructor(
    place: Place,
    /** The cause, without the place. */
    readonly detail: string,
  ) {
    super(located(place, detail));
    ({ file: this.file, line: this.line, column: this.column } = place);
  }
}

/** Characters that would steer a terminal, or hide or reorder the text around them. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufeff]/gu;

export function escaped(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function located({ file, line, column }: Place, detail: string): string {
  return escaped(`${file}:${line}:${column}: ${detail}`);
}

export function fail(place: Place, detail: string): never {
  throw new DescriptionError(place, detail);
}

export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
}
