import { checkSize, MAX_SIZE, tooDeep } from '../limits.js';
import type { ParseRules } from '../options.js';
import { Reference } from '../tree/reference.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../unicode/ascii.js';
import { syntaxError, trailingText, unexpected } from './diagnose.js';
import { readInput } from './input.js';
import { KeyTree, type KeySequence } from './keys.js';
import { END, Scanner } from './scanner.js';
import { findStringEnd } from './strings.js';
import { TapeBuilder } from './tape-builder.js';

/** An open container. There is one frame for each depth, used again by every container at that depth. */
class Frame {
  /** How many cells were pending when the container opened. */
  base = 0;
  /** The keys so far; none in an array. */
  keys: KeySequence | undefined;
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
    let code = scanner.peek();
    for (;;) {
      if (code === OPEN_BRACKET || code === OPEN_BRACE) {
        frame = this.open(frame, code === OPEN_BRACE);
        code = scanner.peek();
      } else {
        const cell = scanner.scalar(code);
        if (!frame.outer) return cell;
        builder.push(cell);
        code = this.afterValue(frame);
      }
      while (code === (frame.keys ? CLOSE_BRACE : CLOSE_BRACKET)) {
        const cell = this.close(frame);
        if (!frame.outer?.outer) return cell;
        frame = frame.outer;
        builder.push(cell);
        code = this.afterValue(frame);
      }
      if (frame.keys) {
        frame.keys = this.key(frame.keys, code);
        code = scanner.peek();
      }
    }
  }

  private open(outer: Frame, isObject: boolean): Frame {
    const { scanner, rules } = this;
    if (outer.depth >= rules.maxDepth) throw tooDeep(rules.maxDepth, { text: this.text, offset: scanner.position });
    scanner.position++;
    const frame = (outer.inner ??= new Frame(outer, outer.depth + 1));
    frame.base = this.builder.pendingCount;
    frame.keys = isObject ? this.keyTree.root : undefined;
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

  /** Moves to the next item, the next key or the closing bracket, and returns its first code unit. */
  private afterValue(frame: Frame): number {
    const { scanner, text } = this;
    const closer = frame.keys ? CLOSE_BRACE : CLOSE_BRACKET;
    const separator = scanner.peek();
    if (separator === closer) return closer;
    if (separator !== COMMA) throw unexpected(frame.keys ? '"," or "}"' : '"," or "]"', text, scanner.position);
    const comma = scanner.position++;
    const next = scanner.peek();
    if (next === closer && !this.rules.trailingCommas) {
      throw syntaxError('JSON has no trailing commas; { trailingCommas: true } accepts them', text, comma);
    }
    return next;
  }

  /** Reads a key, which starts with `code`, and its colon. */
  private key(before: KeySequence, code: number): KeySequence {
    const { scanner, text } = this;
    let keys = before.expected;
    if (!keys || !scanner.accept(keys.literal)) {
      const start = scanner.position;
      if (code !== QUOTE) throw unexpected('a key in double quotes', text, start);
      scanner.position = findStringEnd(text, start);
      keys = this.keyTree.extend(before, start, scanner.position);
    }
    if (scanner.peek() !== COLON) throw unexpected('":"', text, scanner.position);
    scanner.position++;
    return keys;
  }
}

export function parseDocument(input: unknown, rules: ParseRules): Reference {
  return new Parser(readInput(input), rules).parse();
}
