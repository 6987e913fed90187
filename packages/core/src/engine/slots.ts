import { describe } from '../errors/wording';
import type { Codec } from './piece';
import type { Writer } from './writer';

/** A field that others refer to, during one encode. If it is derived, its value comes after its place. */
export class Slot {
  value: unknown;
  /** What the caller gave for a derived field. It counts only if nothing derives it. */
  supplied: unknown;
  codec: Codec | undefined;
  private written: unknown;
  private ordinal = 0;
  /** Negative where the bytes do not stay at their index. */
  private at = -1;
  private width = 0;
  private watchedBefore = 0;
  private field: Writer['path'] = [];

  constructor(public derived: boolean) {}

  /** Keeps room for the value. Slots are placed in the same order on every pass. */
  place(writer: Writer, codec: Codec): void {
    const { pass, index, path } = writer;
    this.codec = codec;
    this.ordinal = pass.slots.length;
    const guess = pass.guesses[this.ordinal];
    if (guess === undefined) {
      writer.fill(codec.size.min);
    } else {
      this.written = guess.value;
      writer.path = guess.path;
      writer.writeLength(codec, guess.value);
      writer.path = path;
    }
    if (writer.packing === 0) this.at = index;
    this.width = writer.index - index;
    this.watchedBefore = pass.watched.length;
    this.field = [...path];
    pass.slots.push(this);
  }

  derive(writer: Writer, length: number): void {
    const value = this.codec?.kind === 'bigint' ? BigInt(length) : length;
    if (this.value === undefined) this.settle(writer, value);
    else if (this.value !== value) {
      const detail = `its length field would be ${length}, but an earlier user made it ${describe(this.value)}`;
      writer.doubt('length-mismatch', detail);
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
    const { pass, index } = writer;
    if (this.canPatch(writer)) {
      writer.writeLength(this.codec as Codec, value);
      if (writer.moveBack(index, this.at, this.width)) return;
    }
    pass.guesses[this.ordinal] = { value, path: [...writer.path] };
    pass.unsettled = true;
  }

  private canPatch({ pass: { watched }, bits }: Writer): boolean {
    if (this.at < 0 || bits !== undefined) return false;
    for (let i = this.watchedBefore; i < watched.length; i += 2) {
      if (this.at >= watched[i] && this.at < watched[i + 1]) return false;
    }
    return true;
  }
}
