import { fail, type Place, quoted } from '../faults/fault';

const SPACE = /(?:\s|\\\n)*/y;
const NAME = /[a-zA-Z_]\w*/y;

const ESCAPES = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, '"': 34, "'": 39, '\\': 92 }),
);

/** The text of an expression, and how far it has been read. */
export class Scanner {
  private at = 0;

  constructor(
    private readonly text: string,
    readonly place: Place,
  ) {}

  fail(detail: string): never {
    fail(this.place, `in ${quoted(this.text.trim())}: ${detail}`);
  }

  unexpected(wanted: string): never {
    const rest = this.text.slice(this.at).trim();
    const word = { '&&': 'and', '||': 'or' }[/^(&&|\|\||)/.exec(rest)?.[0] ?? ''];
    this.fail(`expected ${wanted}, found ${rest ? quoted(rest) : 'the end'}${word ? `; write "${word}"` : ''}`);
  }

  /** Consumes a match of a sticky pattern right here. */
  raw(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found !== undefined) this.at += found.length;
    return found;
  }

  /** The same after any space. */
  take(pattern: RegExp): string | undefined {
    this.raw(SPACE);
    return this.raw(pattern);
  }

  skip(token: string): boolean {
    this.raw(SPACE);
    const isThere = this.text.startsWith(token, this.at);
    if (isThere) this.at += token.length;
    return isThere;
  }

  expect(token: string): void {
    if (!this.skip(token)) this.unexpected(`"${token}"`);
  }

  name(wanted = 'a name'): string {
    return this.take(NAME) ?? this.unexpected(wanted);
  }

  finish<Result>(result: Result): Result {
    return this.take(/$/y) === undefined ? this.unexpected('the end') : result;
  }

  /** Text in double quotes, with its escapes, as far as `plain` matches the characters between them. */
  characters(plain: RegExp): string {
    let text = this.raw(plain) ?? '';
    while (this.raw(/\\/y)) {
      const octal = this.raw(/[0-7]+/y);
      const digits = octal ?? this.raw(/u[\da-fA-F]{4}/y);
      const code = digits
        ? parseInt(digits.replace('u', ''), octal ? 8 : 16)
        : ESCAPES.get(this.raw(/[abtnvfre"'\\]/y) ?? '');
      if (code === undefined || code > 0xffff) this.unexpected('an escape such as \\n, \\0 or \\u00e9');
      text += String.fromCharCode(code) + (this.raw(plain) ?? '');
    }
    return text;
  }
}
