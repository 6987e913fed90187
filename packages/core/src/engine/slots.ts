import { describe, formatPath } from '../errors/wording';
import { doubt, passOf } from './pass';
import type { Codec } from './piece';
import type { Writer } from './writer';

/** A field that others refer to, during one encode. If it is derived, its value comes after its place. */
export class Slot {
  value: unknown;
  /** What the caller gave for a derived field. It counts only if nothing derives it. */
  supplied: unknown;
  codec: Codec | undefined;
  at = 0;
  /** False where its bytes do not stay at that index, or something was computed from them. */
  canPatch = false;
  private written: unknown;
  private ordinal = 0;
  private width = 0;
  private field: Writer['path'] = [];

  constructor(public derived: boolean) {}

  /** Keeps room for the value. Slots are placed in the same order on every pass. */
  place(writer: Writer, codec: Codec): void {
    const { index, path } = writer;
    const pass = passOf(writer);
    this.codec = codec;
    this.ordinal = pass.slots.length;
    const guess = pass.guesses[this.ordinal];
    if (guess === undefined) {
      writer.fill(codec.size.min);
    } else {
      this.written = guess.value;
      writer.path = guess.path;
      writer.subject = guess.subject;
      writeLength(writer, codec, guess.value);
      writer.path = path;
    }
    this.at = index;
    this.canPatch = writer.packing === 0;
    this.width = writer.index - index;
    this.field = [...path];
    pass.slots.push(this);
  }

  derive(writer: Writer, length: number): void {
    const value = this.codec?.kind === 'bigint' ? BigInt(length) : length;
    if (this.value === undefined) this.settle(writer, value);
    else if (this.value !== value) {
      const detail = `it needs ${formatPath(this.field)} to be ${length}, but an earlier field made that ${describe(this.value)}`;
      doubt(writer, 'length-mismatch', detail);
    }
  }

  /** For a length that nothing used, as when every array that refers to it is absent. */
  settleUnused(writer: Writer): void {
    if (this.value !== undefined) return;
    const { path } = writer;
    writer.path = this.field;
    this.settle(writer, this.supplied ?? (this.codec?.kind === 'bigint' ? 0n : 0));
    writer.path = path;
  }

  private settle(writer: Writer, value: unknown): void {
    this.value = value;
    if (Object.is(value, this.written)) return;
    const { index, subject } = writer;
    const pass = passOf(writer);
    if (writer.bits === undefined && this.canPatch) {
      writeLength(writer, this.codec as Codec, value);
      if (moveBack(writer, index, this.at, this.width)) return;
    }
    pass.guesses[this.ordinal] = { value, path: [...writer.path], subject };
    pass.unsettled = true;
  }
}

export function writeLength(writer: Writer, codec: Codec, length: unknown): void {
  writer.subject ||= 'its length does not fit: ';
  if (codec.kind !== 'unknown' && codec.children.length === 0) {
    codec.write(writer, length);
  } else {
    // Slots inside it must not count among those of the pass, whose order has to repeat.
    const { pass } = writer;
    writer.run(codec, length, false);
    writer.pass = pass;
  }
  writer.subject = '';
}

/** Moves what was written since `start` over `width` earlier bytes, if it is that long. Either way it goes. */
export function moveBack(writer: Writer, start: number, at: number, width: number): boolean {
  const { bytes, index } = writer;
  const fits = index - start === width;
  if (fits) for (let i = 0; i < width; i++) bytes[at + i] = bytes[start + i];
  writer.index = start;
  return fits;
}
