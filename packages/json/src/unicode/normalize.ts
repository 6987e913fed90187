import { excerpt, failure, type JsonError, type Where } from '../error.js';
import { MAX_COMBINING_RUN, withinStringLimit } from '../limits.js';
import { codePointName, escapeNonAscii, findLoneSurrogate } from './code-points.js';

export type Normalization = 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | false;

const NON_ASCII = /[\u0080-\uffff]/;

/** Validates and normalizes a string or key on its way into a document. */
export function acceptText(text: string, form: Normalization, where: Where): string {
  if (!NON_ASCII.test(text)) return text;
  const lone = findLoneSurrogate(text);
  if (lone >= 0) throw loneSurrogate(text.charCodeAt(lone), where);
  if (!form) return text;
  if (text.length > MAX_COMBINING_RUN) checkCombiningRuns(text, where);
  return withinStringLimit(() => text.normalize(form), where);
}

function checkCombiningRuns(text: string, where: Where): void {
  // The two half-width voicing marks are letters that decompose to combining marks.
  const runs = new RegExp(`[\\p{M}\\uff9e\\uff9f]{1,${MAX_COMBINING_RUN}}([\\p{M}\\uff9e\\uff9f])?`, 'gu');
  for (const [, excess] of text.matchAll(runs)) {
    if (!excess) continue;
    const reason = `More than ${MAX_COMBINING_RUN} combining marks in a row; { normalize: false } admits them`;
    throw failure('limit', reason, where);
  }
}

export function loneSurrogate(unit: number, where: Where): JsonError {
  return failure('invalid-text', `${codePointName(unit)} is half of a surrogate pair, not a character`, where);
}

export function keyCollision(first: string, second: string, form: Normalization, where: Where): JsonError {
  // The keys look alike in print, so the message spells out their code units.
  const keys = [first, second].map((key) => escapeNonAscii(excerpt(key))).join(' and ');
  const reason = `The keys ${keys} are the same in ${String(form)}; { normalize: false } keeps them apart`;
  return failure('key-collision', reason, where);
}
