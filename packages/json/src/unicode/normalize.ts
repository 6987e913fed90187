import { excerpt, failure, type JsonError, type Where } from '../error.js';
import { MAX_COMBINING_RUN, MAX_NORMAL_COMBINING_RUN, withinStringLimit } from '../limits.js';
import { codePointName, escapeNonAscii, findLoneSurrogate } from './code-points.js';

const FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'] as const;

type Form = (typeof FORMS)[number];

export interface TextRules {
  readonly normalize: Form | false;
  readonly loneSurrogates: 'error' | 'replace' | 'keep';
}

const NON_ASCII = /[\u0080-\uffff]/;

/** Validates and normalizes a string or key on its way into a document. */
export function acceptText(source: string, rules: TextRules, where: Where): string {
  if (!NON_ASCII.test(source)) return source;
  const lone = rules.loneSurrogates === 'error' ? findLoneSurrogate(source) : -1;
  if (lone >= 0) throw loneSurrogate(source.charCodeAt(lone), where);
  return conform(source, rules, where);
}

/** As `acceptText`, for text that has no lone surrogate unless the rules admit it. */
export function acceptCheckedText(source: string, rules: TextRules, where: Where): string {
  return NON_ASCII.test(source) ? conform(source, rules, where) : source;
}

function conform(source: string, rules: TextRules, where: Where): string {
  const text = rules.loneSurrogates === 'replace' ? source.toWellFormed() : source;
  if (!rules.normalize) return text;
  if (hasRunOver(MAX_COMBINING_RUN, text) && !mayComeFromDocument(text, where)) {
    const reason = `More than ${MAX_COMBINING_RUN} combining marks in a row; { normalize: false } admits them`;
    throw failure('limit', reason, where);
  }
  return normalized(text, rules.normalize, where);
}

function normalized(text: string, form: Form, where: Where): string {
  return withinStringLimit(() => text.normalize(form), where);
}

/**
 * Normalizing can lengthen a run of marks, and what a document holds must be able to enter another. The run is
 * measured in NFKD, which is the same whatever form the text is put in next.
 */
function mayComeFromDocument(text: string, where: Where): boolean {
  return (
    !hasRunOver(MAX_NORMAL_COMBINING_RUN, text) &&
    FORMS.some((form) => normalized(text, form, where) === text) &&
    !hasRunOver(MAX_NORMAL_COMBINING_RUN, normalized(text, 'NFKD', where))
  );
}

function hasRunOver(limit: number, text: string): boolean {
  if (text.length <= limit) return false;
  // The two half-width voicing marks are letters that decompose to combining marks.
  const runs = new RegExp(`[\\p{M}\\uff9e\\uff9f]{1,${limit}}([\\p{M}\\uff9e\\uff9f])?`, 'gu');
  for (const [, excess] of text.matchAll(runs)) if (excess) return true;
  return false;
}

export function loneSurrogate(unit: number, where: Where): JsonError {
  const reason = `${codePointName(unit)} is half of a surrogate pair, not a character`;
  return failure('invalid-text', `${reason}; loneSurrogates: 'replace' or 'keep' admits it`, where);
}

export function keyCollision(first: string, second: string, rules: TextRules, where: Where): JsonError {
  // The keys look alike in print, so the message spells out their code units.
  const keys = [first, second].map((key) => escapeNonAscii(excerpt(key))).join(' and ');
  const cause =
    first.toWellFormed() === second.toWellFormed()
      ? "once lone surrogates are replaced; { loneSurrogates: 'keep' }"
      : `in ${String(rules.normalize)}; { normalize: false }`;
  return failure('key-collision', `The keys ${keys} are the same ${cause} keeps them apart`, where);
}
