import { checkDigits, MAX_DIGITS } from '../limits.js';
import { hugeFloat, Numeral } from '../numbers/numeral.js';
import type { ParseRules } from '../options.js';
import {
  MAX_PAYLOAD,
  MAX_POOLED_LENGTH,
  POOLED_FLOAT,
  POOLED_INTEGER,
  POOLED_STRING,
  SMALL_INTEGER,
  TAG_BITS,
} from '../tree/tape.js';
import * as ascii from '../unicode/ascii.js';
import { isDigit, isPlain } from '../unicode/ascii.js';
import { acceptCheckedText } from '../unicode/normalize.js';
import { syntaxError, unexpected } from './diagnose.js';
import { decodeString, findStringEnd } from './strings.js';
import { FALSE_CELL, NULL_CELL, TRUE_CELL, type TapeBuilder } from './tape-builder.js';

export const END = -1;

/** One read past the end would make the runtime compile every later read to slower code. */
function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : END;
}

/** Reads the tokens of a text, and turns scalars into cells. */
export class Scanner {
  position = 0;

  constructor(
    private readonly text: string,
    private readonly rules: ParseRules,
    private readonly builder: TapeBuilder,
  ) {}

  /** Moves to the next token and returns its first code unit, or `END`. */
  peek(): number {
    const { text } = this;
    for (let offset = this.position; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === ascii.SPACE || code === ascii.LINE_FEED || code === ascii.CARRIAGE_RETURN || code === ascii.TAB)
        continue;
      if (code === ascii.SLASH && this.rules.comments) {
        offset = this.endOfComment(offset) - 1;
        continue;
      }
      this.position = offset;
      return code;
    }
    this.position = text.length;
    return END;
  }

  /** Moves past `token` if it comes next. */
  accept(token: string): boolean {
    const { text } = this;
    const end = this.position + token.length;
    // Measured: quicker than `startsWith`, a loop or comparing a substring.
    if (end > text.length || !text.endsWith(token, end)) return false;
    this.position = end;
    return true;
  }

  /** Reads the scalar that starts with `code`. */
  scalar(code: number): number {
    if (code === ascii.QUOTE) return this.string();
    if (isDigit(code) || code === ascii.MINUS) return this.number(code);
    if (code === ascii.LOWER_N && this.accept('null')) return NULL_CELL;
    if (code === ascii.LOWER_F && this.accept('false')) return FALSE_CELL;
    if (code === ascii.LOWER_T && this.accept('true')) return TRUE_CELL;
    throw unexpected('a value', this.text, this.position);
  }

  /** Short, printable ASCII is valid and normal in every form, so it goes straight to the pool. */
  private string(): number {
    const { text, builder, position: start } = this;
    const { pool } = builder;
    const shift = builder.poolSize - start;
    const stop = Math.min(text.length, start + MAX_POOLED_LENGTH + 2);
    for (let offset = start + 1; offset < stop; offset++) {
      const code = text.charCodeAt(offset);
      if (code === ascii.QUOTE) {
        this.position = offset + 1;
        return builder.pooled(POOLED_STRING, offset - start - 1);
      }
      if (!isPlain(code)) break;
      pool[offset + shift] = code;
    }
    this.position = findStringEnd(text, start, this.rules);
    const decoded = decodeString(text, start, this.position, this.rules);
    return builder.listed(acceptCheckedText(decoded, this.rules, { text, offset: start }));
  }

  /** Checks the grammar of a number while copying its characters to the pool. */
  private number(first: number): number {
    const { text, builder, position: start } = this;
    const { pool } = builder;
    const shift = builder.poolSize + 1 - start;
    let offset = start;
    let code = first;
    if (code === ascii.MINUS) {
      pool[offset + shift] = code;
      code = codeAt(text, ++offset);
    }
    if (!isDigit(code)) throw unexpected('a digit', text, offset);
    if (code === ascii.ZERO && isDigit(codeAt(text, offset + 1))) {
      throw syntaxError('A number has no leading zeros; if they matter, make it a string', text, offset);
    }
    let whole = 0;
    do {
      whole = (whole * 10 + code - ascii.ZERO) | 0;
      pool[offset + shift] = code;
      code = codeAt(text, ++offset);
    } while (isDigit(code));

    let tag = POOLED_INTEGER;
    if (code === ascii.DOT) {
      tag = POOLED_FLOAT;
      pool[offset + shift] = code;
      offset = this.copyDigits(offset + 1, shift);
      code = codeAt(text, offset);
    }
    if (code === ascii.LOWER_E || code === ascii.UPPER_E) {
      tag = POOLED_FLOAT;
      offset = this.exponent(start, offset, shift);
    }
    this.position = offset;
    const length = offset - start;
    if (tag === POOLED_INTEGER && first !== ascii.MINUS && length <= 9 && whole <= MAX_PAYLOAD) {
      return (whole << TAG_BITS) | SMALL_INTEGER;
    }
    return length <= MAX_POOLED_LENGTH ? builder.pooled(tag, length) : this.longNumber(start, tag === POOLED_FLOAT);
  }

  /** Copies one digit or more, and returns the offset after them. */
  private copyDigits(start: number, shift: number): number {
    const { text } = this;
    const { pool } = this.builder;
    let offset = start;
    for (let code = codeAt(text, offset); isDigit(code); code = codeAt(text, ++offset)) pool[offset + shift] = code;
    if (offset === start) throw unexpected('a digit', text, offset);
    return offset;
  }

  private exponent(start: number, letter: number, shift: number): number {
    const { text } = this;
    const sign = codeAt(text, letter + 1);
    const digits = sign === ascii.PLUS || sign === ascii.MINUS ? letter + 2 : letter + 1;
    for (let offset = letter; offset < digits; offset++) this.builder.pool[offset + shift] = text.charCodeAt(offset);
    const end = this.copyDigits(digits, shift);
    // A number short enough for the pool needs an exponent of three digits to overflow.
    if (sign !== ascii.MINUS && end - digits > 2) this.checkFinite(text.slice(start, end), start);
    return end;
  }

  private longNumber(start: number, isFloat: boolean): number {
    const { text, builder } = this;
    const copied = builder.pool.subarray(builder.poolSize + 1, builder.poolSize + 1 + this.position - start);
    // At most four characters of a number are not digits, so a longer one need not be counted to its end.
    checkDigits(copied.subarray(0, MAX_DIGITS + 5).filter(isDigit).length, { text, offset: start });
    const literal = String.fromCharCode(...copied);
    if (isFloat) this.checkFinite(literal, start);
    return builder.listed(new Numeral(isFloat ? 'float' : copied[0] === ascii.MINUS ? 'signed' : 'unsigned', literal));
  }

  private checkFinite(literal: string, offset: number): void {
    if (this.rules.hugeFloats === 'keep' || Number.isFinite(Number(literal))) return;
    throw hugeFloat(literal, { text: this.text, offset });
  }

  private endOfComment(start: number): number {
    const { text } = this;
    if (text.startsWith('/*', start)) {
      const close = text.indexOf('*/', start + 2);
      if (close < 0) throw syntaxError('This comment is never closed', text, start);
      return close + 2;
    }
    if (!text.startsWith('//', start)) throw syntaxError('A comment starts with // or /*', text, start);
    let end = start + 2;
    while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
    return end;
  }
}
