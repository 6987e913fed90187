import { countCodePoints, escapeControls, hasControls } from './unicode/code-points.js';

/** Why an operation failed. The codes are stable; messages may improve. */
export type JsonErrorCode =
  | 'syntax'
  | 'invalid-text'
  | 'duplicate-key'
  | 'key-collision'
  | 'limit'
  | 'wrong-kind'
  | 'not-found'
  | 'out-of-range'
  | 'invalid-value'
  | 'invalid-argument'
  | 'cycle';

/** The keys and indexes that lead from the root of a document to a value. */
export type JsonPath = readonly (string | number)[];

/**
 * The error of every failed operation. One from parsing has a `line` and `column`, any other a `path`.
 *
 * @example
 * Json.parse('[1,]'); // throws: code 'syntax', line 1, column 3
 */
export class JsonError extends Error {
  override readonly name = 'JsonError';
  /** The kind of failure, for programs to act on. */
  readonly code: JsonErrorCode;
  /** Counted from 1. LF, CRLF and CR each end a line. */
  readonly line: number | undefined;
  /** Counted from 1, in code points. */
  readonly column: number | undefined;
  /** Where the failure is in the document; empty for the root. */
  readonly path: JsonPath | undefined;

  /** The message is `reason` followed by the location, with control and format characters escaped. */
  constructor(code: JsonErrorCode, reason: string, location: { line: number; column: number } | { path: JsonPath }) {
    const inText = 'line' in location;
    const suffix = inText ? ` (line ${location.line}, column ${location.column})` : pathSuffix(location.path);
    super(escapeControls(reason + suffix));
    this.code = code;
    this.line = inText ? location.line : undefined;
    this.column = inText ? location.column : undefined;
    this.path = inText ? undefined : location.path;
  }
}

/** The method by which Node's console lets an object show itself. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** How a value was reached. It becomes a path only when something fails. */
export interface Trail {
  readonly parent?: Trail | undefined;
  readonly key: string | number;
  /** The number of containers around the value, or more if it has been cut loose from some; see `measureDepth`. */
  depth: number;
}

export const ROOT: Trail = { key: '', depth: 0 };

export function descend(parent: Trail, key: string | number): Trail {
  return { parent, key, depth: parent.depth + 1 };
}

/** Brings the depths along a trail up to date. No edit moves a place deeper, so they can only fall. */
export function measureDepth(trail: Trail): number {
  const steps = [];
  for (let step: Trail | undefined = trail; step; step = step.parent) steps.push(step);
  steps.reverse().forEach((step, depth) => (step.depth = depth));
  return trail.depth;
}

export interface TextPosition {
  readonly text: string;
  readonly offset: number;
}

export type Where = Trail | TextPosition;

export function failure(code: JsonErrorCode, reason: string, where: Where = ROOT): JsonError {
  return new JsonError(code, reason, 'text' in where ? lineAndColumn(where) : { path: pathOf(where) });
}

function pathOf(trail: Trail): JsonPath {
  const path: (string | number)[] = [];
  for (let step = trail; step.parent; step = step.parent) path.push(step.key);
  path.reverse();
  const shown = (): string => escapeControls(JSON.stringify(path));
  // A console prints the properties of an error too.
  const isSafe = path.every((key) => typeof key === 'number' || !hasControls(key));
  return isSafe ? path : Object.defineProperty(path, INSPECT, { value: shown });
}

function lineAndColumn({ text, offset }: TextPosition): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let index = 0; index < offset; index++) {
    if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) {
      line++;
      lineStart = index + 1;
    }
  }
  return { line, column: countCodePoints(text.slice(lineStart, offset)) + 1 };
}

function pathSuffix(path: JsonPath): string {
  if (path.length === 0) return '';
  const spell = (keys: JsonPath): string => keys.map(spellStep).join('');
  return ` (at $${path.length > 16 ? `${spell(path.slice(0, 8))} … ${spell(path.slice(-8))}` : spell(path)})`;
}

function spellStep(key: string | number): string {
  if (typeof key === 'number') return `[${key}]`;
  return /^[A-Za-z_]\w{0,59}$/.test(key) ? `.${key}` : `[${excerpt(key)}]`;
}

/** Cuts text to a length that suits a message. */
export function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text;
}

export function excerpt(text: string): string {
  return JSON.stringify(shorten(text));
}

/** Names any JavaScript value in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return excerpt(value);
  // Spelling a long `bigint` takes more than linear time.
  if (typeof value === 'bigint' && BigInt.asIntN(4096, value) !== value) return 'a huge bigint';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return `an object of type ${typeTag(value)}`;
  return shorten(String(value));
}

/** The built-in type of an object. Unlike `instanceof`, it holds for objects from another realm. */
export function typeTag(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
