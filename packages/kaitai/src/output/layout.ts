// Source text that knows where it may be broken into lines.
import { escaped } from '../faults/fault';

export const WIDTH = 120;
const INDENT = '  ';

export type Code =
  | string
  | { readonly open: string; readonly items: readonly Code[]; readonly close: string; readonly isTall?: boolean }
  | { readonly head: string; readonly body: Code };

export function call(callee: string, ...items: Code[]): Code {
  return { open: `${callee}(`, items, close: ')' };
}

export function record(entries: readonly (readonly [key: string, value: Code])[]): Code {
  return entries.length === 0
    ? '{}'
    : { open: '{ ', items: entries.map(([key, body]) => ({ head: `${key}: `, body })), close: ' }' };
}

/** The code on one line, or `undefined` if that would be longer than `room`. */
export function flat(code: Code, room = Infinity): string | undefined {
  if (typeof code === 'string') return code.length <= room ? code : undefined;
  if ('head' in code) {
    const body = flat(code.body, room - code.head.length);
    return body && code.head + body;
  }
  if (code.isTall && room < Infinity) return undefined;
  let text = code.open;
  for (const [i, item] of code.items.entries()) {
    const part = flat(item, room - text.length - code.close.length - (i > 0 ? 2 : 0));
    if (part === undefined) return undefined;
    text += i > 0 ? `, ${part}` : part;
  }
  return text + code.close;
}

/** From the loosest to the tightest. */
const BREAKS = [/^, /, /^ [?:] /, /^ \|\| /, /^ && /, /^ \| /, /^ [-+] /];

/** Where an expression can be cut outside of all brackets and strings. */
function cutsIn(text: string, pattern: RegExp): number[] {
  const cuts = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/'(?:\\.|[^'\\])*'|[()[\]]|, | [-+?:|&]{1,2} /g)) {
    if (/^[([]$/.test(token)) depth++;
    else if (/^[)\]]$/.test(token)) depth--;
    else if (depth === 0 && pattern.test(token)) cuts.push(index);
  }
  return cuts;
}

/** The place of the bracket that the last character closes. */
function lastOpening(text: string): number | undefined {
  const open: number[] = [];
  let last;
  for (const { 0: token, index } of text.matchAll(/'(?:\\.|[^'\\])*'|[()[\]]/g))
    if (/^[([]$/.test(token)) open.push(index);
    else if (token.length === 1) last = open.pop();
  return /[)\]]$/.test(text) ? last : undefined;
}

function printExpression(text: string, indent: string): string {
  if (indent.length + text.length < WIDTH || indent.length > WIDTH / 2) return text;
  for (const pattern of BREAKS) {
    const cuts = cutsIn(text, pattern);
    if (cuts.length === 0) continue;
    // A choice has its signs at the start of a line, and all else at the end.
    const ends = pattern === BREAKS[1] ? cuts : cuts.map((cut) => text.indexOf(' ', cut + 1));
    const pieces = [0, ...ends].map((start, i) => text.slice(start, ends.at(i)).trim());
    if (pattern === BREAKS[0]) return filled(pieces, indent);
    const inner = pattern === BREAKS[1] ? indent + INDENT : indent;
    return pieces.map((piece) => printExpression(piece, inner)).join(`\n${inner}`);
  }
  const [, body = text, tail = ''] = /^(.*[)\]])(,| [-+|&]+)$/.exec(text) ?? [];
  const at = lastOpening(body);
  if (at === undefined || at === body.length - 2) return text;
  const inner = indent + INDENT;
  return `${body.slice(0, at + 1)}\n${inner}${printExpression(body.slice(at + 1, -1), inner)}\n${indent}${body.slice(-1)}${tail}`;
}

function filled(words: readonly string[], indent: string): string {
  const lines: string[] = [];
  for (const word of words) {
    const joined = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && indent.length + joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => (words.includes(line) ? printExpression(line, indent) : line)).join(`\n${indent}`);
}

/** `used` characters of the first line are taken already, after the indentation. */
export function print(code: Code, indent = '', used = 0): string {
  const short = flat(code, WIDTH - indent.length - used - 1);
  if (short !== undefined) return short;
  if (typeof code === 'string') return printExpression(code, indent);
  const inner = indent + INDENT;
  if ('head' in code) {
    const isOwnLine = typeof code.body === 'string' && code.head.endsWith('=> ');
    return isOwnLine
      ? `${code.head.trimEnd()}\n${inner}${print(code.body, inner)}`
      : code.head + print(code.body, indent, used + code.head.length);
  }
  // Brackets that wrap one list open and close together with it.
  const [only] = code.items;
  if (code.items.length === 1 && typeof only === 'object' && 'open' in only && code.close === ')')
    return code.open + print(only, indent, used + code.open.length) + code.close;
  const lines = code.items.map((item) => `${inner}${print(item, inner)},\n`);
  return `${code.open.trimEnd()}\n${lines.join('')}${indent}${code.close.trimStart()}`;
}

/** A comment that its text can neither end nor turn into a directive for the compiler. */
export function comment(text: string, indent = '', open = '/**'): string {
  if (text === '') return '';
  const safe = (line: string): string =>
    escaped(line.replaceAll('\t', '  '))
      .replaceAll('*/', '*\\/')
      .replace(/(?<![\w\\])@/g, '\\@');
  const wrapped = (line: string): string[] =>
    line.length + indent.length + 3 <= WIDTH ? [line] : (line.match(/\S.{0,100}(?=\s|$)|\S+/g) ?? []);
  const lines = text.split('\n').map(safe).flatMap(wrapped);
  if (lines.length === 1 && indent.length + lines[0].length + 7 <= WIDTH) return `${indent}${open} ${lines[0]} */\n`;
  return `${indent}${open}\n${lines.map((line) => `${indent} * ${line}`.trimEnd()).join('\n')}\n${indent} */\n`;
}
