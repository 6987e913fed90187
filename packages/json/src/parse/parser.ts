import { checkSize, MAX_SIZE, tooDeep } from '../limits.js';
import type { ParseRules } from '../options.js';
import { Reference } from '../tree/reference.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../unicode/ascii.js';
import { syntaxError, trailingText, unexpected } from './diagnose.js';
import { readInput } from './input.js';
import { emptySequence, KeyTree, type KeySequence } from './keys.js';
import { END, Scanner } from './scanner.js';
import { findStringEnd } from './strings.js';
import { TapeBuilder } from './tape-builder.js';

/** A wrong guess may cost as much as the guess is long. */
const MAX_LEAD = 256;

/** An open container. There is one frame for each depth, used again by every container at that depth. */
class Frame {
  /** How many cells were pending when the container opened. */
  base = 0;
  /** The keys so far; none in an array. */
  keys: KeySequence | undefined;
  /** Where the objects of this depth start. Each depth guesses for itself, because each is indented differently. */
  noKeys: KeySequence | undefined;
  inner: Frame | undefined;

  constructor(
    readonly outer: Frame | undefined,
    readonly depth: number,
  ) {}
}

/** Follows the nesting of a text in one loop, without recursion. */
class Parser {
  private readonly builder: TapeBuilder;
  private readonly scanner: Scanner;
  private readonly keyTree: KeyTree;

  constructor(
    private readonly text: string,
    private readonly rules: ParseRules,
  ) {
    this.builder = new TapeBuilder(text.length);
    this.scanner = new Scanner(text, rules, this.builder);
    this.keyTree = new KeyTree(text, rules);
  }

  parse(): Reference {
    const { scanner, text } = this;
    const root = this.value();
    const end = scanner.position;
    if (scanner.peek() !== END) throw trailingText(text, end, scanner.position);
    return new Reference(this.builder.finish(root, this.keyTree.keyLists), this.rules);
  }

  private value(): number {
    const { scanner, builder } = this;
    let frame = new Frame(undefined, 0);
    for (;;) {
      const code = scanner.peek();
      if (code === OPEN_BRACKET || code === OPEN_BRACE) {
        frame = this.open(frame, code === OPEN_BRACE);
        if (this.firstValue(frame)) continue;
      } else {
        const cell = scanner.scalar(code);
        if (!frame.outer) return cell;
        builder.push(cell);
        if (this.nextValue(frame)) continue;
      }
      do {
        const cell = this.close(frame);
        if (!frame.outer?.outer) return cell;
        frame = frame.outer;
        builder.push(cell);
      } while (!this.nextValue(frame));
    }
  }

  private open(outer: Frame, isObject: boolean): Frame {
    const { scanner, rules } = this;
    if (outer.depth >= rules.maxDepth) throw tooDeep(rules.maxDepth, { text: this.text, offset: scanner.position });
    scanner.position++;
    const frame = (outer.inner ??= new Frame(outer, outer.depth + 1));
    frame.base = this.builder.pendingCount;
    frame.keys = isObject ? (frame.noKeys ??= emptySequence()) : undefined;
    return frame;
  }

  private close({ base, keys }: Frame): number {
    const { builder } = this;
    const offset = this.scanner.position++;
    if (keys) return builder.closeObject(base, this.keyTree.layoutOf(keys));
    const size = builder.pendingCount - base;
    if (size > MAX_SIZE.array) checkSize('array', size, { text: this.text, offset });
    return builder.closeArray(base);
  }

  /** Moves to the first value of a container, or to its closing bracket, and says whether there is a value. */
  private firstValue(frame: Frame): boolean {
    const { scanner } = this;
    const { keys } = frame;
    if (!keys) return scanner.peek() !== CLOSE_BRACKET;
    // What an object starts with depends more on the key that it is under than on the object before it.
    const parent = frame.outer?.keys;
    keys.expected = parent?.firstInside ?? keys.expected;
    if (!this.acceptLead(frame, keys)) {
      const start = scanner.position;
      if (scanner.peek() === CLOSE_BRACE) return false;
      this.key(frame, keys, start);
    }
    if (parent) parent.firstInside = keys.expected;
    return true;
  }

  /** As `firstValue`, after a value. */
  private nextValue(frame: Frame): boolean {
    const { keys } = frame;
    if (!keys) return this.comma(CLOSE_BRACKET) !== CLOSE_BRACKET;
    if (this.acceptLead(frame, keys)) return true;
    const start = this.scanner.position;
    if (this.comma(CLOSE_BRACE) === CLOSE_BRACE) return false;
    this.key(frame, keys, start);
    return true;
  }

  /** Moves to the next value in one step, if all the text before it is as it was last time. */
  private acceptLead(frame: Frame, { expected }: KeySequence): boolean {
    if (expected?.lead === undefined || !this.scanner.accept(expected.lead)) return false;
    frame.keys = expected;
    return true;
  }

  /** Moves past a comma unless the container ends, and returns the first code unit of the next token. */
  private comma(closer: number): number {
    const { scanner, text } = this;
    const separator = scanner.peek();
    if (separator === closer) return closer;
    if (separator !== COMMA) throw unexpected(`"," or "${String.fromCharCode(closer)}"`, text, scanner.position);
    const comma = scanner.position++;
    const next = scanner.peek();
    if (next === closer && !this.rules.trailingCommas) {
      throw syntaxError('JSON has no trailing commas; { trailingCommas: true } accepts them', text, comma);
    }
    return next;
  }

  /** Moves past a key and its colon to the value. The text from `leadStart` on is the lead of that key. */
  private key(frame: Frame, before: KeySequence, leadStart: number): void {
    const { scanner, text } = this;
    const { expected } = before;
    if (expected && scanner.accept(expected.literal)) {
      frame.keys = expected;
    } else {
      const start = scanner.position;
      if (scanner.peek() !== QUOTE) throw unexpected('a key in double quotes', text, start);
      scanner.position = findStringEnd(text, start, this.rules);
      frame.keys = this.keyTree.extend(before, start, scanner.position);
      if (this.keyTree.isFull) this.forgetKeys(frame);
    }
    if (scanner.peek() !== COLON) throw unexpected('":"', text, scanner.position);
    scanner.position++;
    scanner.peek();
    if (frame.keys === expected && scanner.position - leadStart <= MAX_LEAD) {
      expected.lead = text.slice(leadStart, scanner.position);
    }
  }

  private forgetKeys(innermost: Frame): void {
    innermost.inner = undefined;
    for (let frame = innermost; frame.outer; frame = frame.outer) {
      frame.noKeys = undefined;
      frame.keys &&= this.keyTree.detach(frame.keys);
    }
    this.keyTree.restart();
  }
}

export function parseDocument(input: unknown, rules: ParseRules): Reference {
  return new Parser(readInput(input), rules).parse();
}
