import type { JsonError } from '../error.js';
import { BACKSLASH } from '../unicode/ascii.js';
import { codePointName, isHighSurrogate, isLowSurrogate } from '../unicode/code-points.js';
import { loneSurrogate, type TextRules } from '../unicode/normalize.js';
import { syntaxError } from './diagnose.js';

/** The offset just past the string literal that opens at `start`. Its content is not checked. */
export function findStringEnd(text: string, start: number, rules: TextRules): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((quote - before) % 2 === 1) return quote + 1;
  }
  throw findFault(text, start, rules);
}

/**
 * The text of a string literal. The platform's parser resolves the escapes; unlike a slice, its result
 * does not keep the whole source alive.
 */
export function decodeString(text: string, start: number, end: number, rules: TextRules): string {
  const literal = text.slice(start, end);
  let decoded: string;
  try {
    decoded = JSON.parse(literal) as string;
  } catch {
    throw findFault(text, start, rules);
  }
  if (rules.loneSurrogates !== 'error') return decoded;
  const hasEscapes = decoded.length !== literal.length - 2;
  if (!decoded.isWellFormed() || (hasEscapes && !literal.isWellFormed())) throw findFault(text, start, rules);
  return decoded;
}

/** The first thing wrong with a string literal that is known to be faulty. */
function findFault(text: string, start: number, rules: TextRules): JsonError {
  for (let offset = start + 1; offset < text.length;) {
    const raw = text.charCodeAt(offset);
    if (raw < 0x20) return controlCharacter(text, offset);
    const escaped = raw === BACKSLASH;
    if (escaped && offset + 1 === text.length) break;
    if (escaped && '"\\/bfnrt'.includes(text[offset + 1])) {
      offset += 2;
      continue;
    }
    const width = escaped ? 6 : 1;
    const unit = escaped ? unicodeEscape(text, offset) : raw;
    if (unit < 0) return badEscape(text, offset);
    const next = escaped ? unicodeEscape(text, offset + width) : text.charCodeAt(offset + width);
    const isSurrogate = isHighSurrogate(unit) || isLowSurrogate(unit);
    if (isHighSurrogate(unit) && isLowSurrogate(next)) offset += width;
    else if (isSurrogate && rules.loneSurrogates === 'error') return loneSurrogate(unit, { text, offset });
    offset += width;
  }
  return syntaxError('This string is never closed', text, start);
}

/** The code unit of the `\u` escape at `offset`, or -1. */
function unicodeEscape(text: string, offset: number): number {
  const escape = text.slice(offset, offset + 6);
  return /^\\u[\dA-Fa-f]{4}$/.test(escape) ? parseInt(escape.slice(2), 16) : -1;
}

function controlCharacter(text: string, offset: number): JsonError {
  const reason = '\r\n'.includes(text[offset])
    ? 'The line ends inside a string; close the string, or write the line break as \\n'
    : `${codePointName(text.charCodeAt(offset))} must be escaped in a string`;
  return syntaxError(reason, text, offset);
}

function badEscape(text: string, offset: number): JsonError {
  const problem = text[offset + 1] === 'u' ? '\\u takes four hex digits' : 'Unknown escape';
  return syntaxError(`${problem}; a backslash itself, as in a Windows path, is written \\\\`, text, offset);
}
