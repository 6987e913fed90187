import { describe, failure, ROOT, type Trail } from '../error.js';
import { withinStringLimit } from '../limits.js';
import { choice, flag, isCount, type BytesOptions, type SerializeOptions } from '../options.js';
import type { Value } from '../tree/value.js';
import { escapeControls } from '../unicode/code-points.js';
import { encodeBytes, type Encoding } from '../unicode/encodings.js';
import { Writer, type Style } from './writer.js';

const MAX_INDENT = 100;
const MAX_PREVIEW = 10_000;

function indentFrom(indent: unknown = ''): string {
  if (isCount(indent) && indent <= MAX_INDENT) return ' '.repeat(indent);
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  const reason = `indent must be a count up to ${MAX_INDENT} or a string of spaces and tabs, not ${describe(indent)}`;
  throw failure('invalid-argument', reason);
}

function styleFrom(options: SerializeOptions | undefined): Style {
  return {
    indent: indentFrom(options?.indent),
    ascii: flag('ascii', options?.ascii),
    sortKeys: flag('sortKeys', options?.sortKeys),
  };
}

export interface BytesStyle extends Style {
  readonly encoding: Encoding;
  readonly bom: boolean;
}

export function bytesStyleFrom(options: BytesOptions | undefined): BytesStyle {
  const encoding = choice('encoding', options?.encoding, ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']);
  return { ...styleFrom(options), encoding, bom: flag('bom', options?.bom) };
}

export function serialize(value: Value, options: SerializeOptions | undefined, where: Trail): string {
  const style = styleFrom(options);
  return withinStringLimit(() => new Writer(style).write(value), where);
}

export function serializeBytes(value: Value, options: BytesOptions | undefined, where: Trail): Uint8Array<ArrayBuffer> {
  const { encoding, bom } = bytesStyleFrom(options);
  return encodeBytes((bom ? '\ufeff' : '') + serialize(value, options, where), encoding);
}

/** The text for a console: compact, safe for a terminal, and cut off where it would flood the screen. */
export function preview(value: Value): string {
  const text = serialize(value, undefined, ROOT);
  const hidden = text.length - MAX_PREVIEW;
  return escapeControls(hidden > 0 ? `${text.slice(0, MAX_PREVIEW).toWellFormed()}… ${hidden} more characters` : text);
}
