import { excerpt, failure, type JsonError } from '../error.js';
import { codePointName } from '../unicode/code-points.js';

/** What commonly stands where JSON was expected, and what to say about it. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^\/[/*]/, 'JSON has no comments; { comments: true } skips them'],
  [/^#/, 'JSON has no comments; { comments: true } skips those that start with // or /*, but not with #'],
  [/^(```|~~~)/, 'this is a Markdown code fence; remove it and the one that closes it'],
  [/^['`\u2018\u2019\u201c-\u201e]/, 'strings and keys take straight double quotes'],
  [/^(NaN|Infinity|undefined)\b/, 'JSON has no such value'],
  [/^(True|False|None|Null|TRUE|FALSE|NULL)\b/, 'JSON spells its constants true, false and null'],
  [
    /^(\ufffd\ufffd|\xff\xfe|\xfe\xff|\xef\xbb\xbf)/,
    'this looks like a byte order mark read in the wrong encoding; pass the bytes',
  ],
  [/^\0[^\0]\0/, 'this looks like UTF-16 read in the wrong encoding; pass the bytes'],
  [/^\ufeff/, 'a byte order mark belongs only at the very start'],
  [/^\s/, 'the white space of JSON is space, tab, CR and LF'],
  [/^<[!?a-z]/i, 'this looks like HTML or XML'],
];

export function syntaxError(reason: string, text: string, offset: number): JsonError {
  return failure('syntax', reason, { text, offset });
}

export function unexpected(expected: string, text: string, offset: number): JsonError {
  if (offset >= text.length) {
    const empty = /^[ \t\r\n]*$/.test(text);
    return syntaxError(empty ? 'The input is empty' : `Expected ${expected}, but the text ends`, text, text.length);
  }
  const ahead = text.slice(offset, offset + 24);
  const cause = CAUSES.find(([pattern]) => pattern.test(ahead));
  return syntaxError(`Expected ${expected}, found ${nameToken(ahead)}${cause ? `: ${cause[1]}` : ''}`, text, offset);
}

/** The error for text at `offset` that follows a whole value, which ended at `end`. */
export function trailingText(text: string, end: number, offset: number): JsonError {
  const startsValue = /^([[{"\d-]|true|false|null)/.test(text.slice(offset, offset + 5));
  if (!startsValue || !/[\r\n]/.test(text.slice(end, offset))) return unexpected('the end of the text', text, offset);
  return syntaxError('A second value follows the first. If this is JSON Lines, parse each line alone', text, offset);
}

function nameToken(ahead: string): string {
  const visible = /^(\w+|[!-~])/.exec(ahead);
  if (visible) return visible[0] === '"' ? 'a string' : excerpt(visible[0]);
  return codePointName(ahead.codePointAt(0) ?? 0);
}
