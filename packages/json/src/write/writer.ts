import { isNumberValue, numberText } from '../numbers/numeral.js';
import { PackedContainer } from '../tree/tape.js';
import { contentsOf, isContainer, sortedContentsOf, type Container, type Value } from '../tree/value.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE, SPACE } from '../unicode/ascii.js';
import { escapeNonAscii } from '../unicode/code-points.js';
import { Output } from './output.js';
import { PoolWindow } from './pool-window.js';

export interface Style {
  readonly indent: string;
  readonly ascii: boolean;
  readonly sortKeys: boolean;
}

/** A container that is being written. */
interface Frame {
  readonly outer: Frame | undefined;
  readonly keys: readonly string[] | undefined;
  /** A packed container is read in place. */
  readonly values: readonly Value[] | PackedContainer;
  readonly size: number;
  /** The line break and indentation before each value; empty in compact text. */
  readonly margin: string;
  written: number;
}

/** Writes one value in a loop, without recursion. */
export class Writer {
  private readonly output = new Output();
  private readonly poolWindow = new PoolWindow();
  private readonly rootMargin: string;

  constructor(private readonly style: Style) {
    this.rootMargin = style.indent && '\n';
  }

  write(root: Value): string {
    for (let frame = this.value(root, undefined); frame;) {
      frame = frame.written < frame.size ? this.nextChild(frame) : this.close(frame);
    }
    return this.output.finish();
  }

  /** Each of these steps returns the frame to go on with. */
  private nextChild(frame: Frame): Frame | undefined {
    const { output } = this;
    const { keys, values, margin } = frame;
    const position = frame.written++;
    if (position > 0) output.character(COMMA);
    if (margin !== '') output.ascii(margin);
    if (keys) {
      this.string(keys[position]);
      output.character(COLON);
      if (margin !== '') output.character(SPACE);
    }
    if (!(values instanceof PackedContainer)) return this.value(values[position], frame);
    return this.pooled(values, position) ? frame : this.value(values.tape.read(values.start + position), frame);
  }

  /** Copies a parsed number or a plain string straight from the pool, and says whether the value was one. */
  private pooled({ tape, start }: PackedContainer, position: number): boolean {
    const offset = tape.poolOffset(start + position);
    if (offset < 0) return false;
    const { output, poolWindow } = this;
    const isString = tape.kindAt(start + position) === 'string';
    if (isString) output.character(QUOTE);
    const entry = poolWindow.locate(tape, offset);
    output.bytes(poolWindow.view, entry + 1, poolWindow.view.getUint8(entry));
    if (isString) output.character(QUOTE);
    return true;
  }

  private value(value: Value, frame: Frame | undefined): Frame | undefined {
    if (isContainer(value)) return this.open(value, frame);
    if (typeof value === 'string') this.string(value);
    else if (isNumberValue(value)) this.output.ascii(numberText(value));
    else this.output.ascii(value === null ? 'null' : value ? 'true' : 'false');
    return frame;
  }

  private string(text: string): void {
    if (this.output.plainString(text)) return;
    const literal = JSON.stringify(text);
    this.output.link(this.style.ascii ? escapeNonAscii(literal) : literal);
  }

  private open(container: Container, outer: Frame | undefined): Frame {
    const { indent, sortKeys } = this.style;
    const isObject = container.kind === 'object';
    this.output.character(isObject ? OPEN_BRACE : OPEN_BRACKET);
    const { size } = container;
    const margin = indent && (outer?.margin ?? this.rootMargin) + indent;
    if (container instanceof PackedContainer && !(sortKeys && isObject)) {
      return { outer, keys: container.keys(), values: container, size, margin, written: 0 };
    }
    const { keys, values } = sortKeys ? sortedContentsOf(container) : contentsOf(container);
    return { outer, keys, values, size, margin, written: 0 };
  }

  private close({ outer, keys, size, margin }: Frame): Frame | undefined {
    if (margin !== '' && size > 0) this.output.ascii(outer?.margin ?? this.rootMargin);
    this.output.character(keys ? CLOSE_BRACE : CLOSE_BRACKET);
    return outer;
  }
}
