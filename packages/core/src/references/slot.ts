import {
  type Codec,
  describe,
  doubt,
  formatPath,
  getNested,
  type Hole,
  isFixed,
  NEEDS_BITS,
  passOf,
  type Piece,
  roundedBy,
  type Scope,
  writeInPasses,
  type Writer,
} from '../engine';
import { integerFor } from './integers';
import { producers } from './producer';
import { impliedAt, SlotTable } from './slot-table';

/** What an earlier pass found for a derived field, and the field that it came from. */
interface Guess {
  readonly value: unknown;
  readonly path: Writer['path'];
  readonly subject: string;
}

/** Whether every value of the codec can take the place of any other. */
export function canPatch({ size, traits }: Piece): boolean {
  return isFixed(size) && !(traits & NEEDS_BITS);
}

/** A field that others refer to, during one pass. If it is derived, its value comes after its place. */
export class Slot implements Hole {
  /** What decoding will see. */
  value: unknown = undefined;
  /** What the caller gave. For a derived field it counts only if nothing derives it. */
  supplied: unknown = undefined;
  /** Set once the field is placed, or found in a converted value, where it cannot be derived. */
  codec: Codec | undefined;
  /** Set where the field makes its own value, as a computed one does. */
  declare lookup?: (moment: 'now' | 'guess' | 'end') => unknown;
  at = 0;
  whole!: Writer;
  isOpen = false;
  /** What its bytes hold now. */
  private written: unknown;
  private source: Guess | undefined;
  private field: Writer['path'] | undefined;

  constructor(public derived: boolean) {}

  /** Keeps room for the value. */
  place(writer: Writer, codec: Codec): void {
    codec = writer.standIns?.guide?.keeping(writer, codec) ?? codec;
    const pass = passOf(writer);
    const [guess, learn] = pass.recall<Guess>(codec);
    this.codec = codec;
    this.at = writer.index;
    this.whole = writer.whole;
    const field = (this.field = [...writer.path]);
    if (guess === undefined) {
      this.isOpen = !(codec.traits & NEEDS_BITS);
      pass.holes.push(this);
      if (this.isOpen) writer.take(codec.size.min);
      else writer.fill(codec.size.min);
    } else {
      const { path, subject } = writer;
      Object.assign(writer, { path: guess.path, subject: guess.subject });
      writeLength(writer, codec, (this.written = guess.value));
      Object.assign(writer, { path, subject });
    }
    const { root } = writer;
    pass.later.values.push(() => {
      // Nothing may have used it, as when every array that refers to it is absent.
      const { path } = root;
      root.path = field;
      if (this.value === undefined) this.settle(root, this.supplied ?? integerFor(codec, 0));
      root.path = path;
      if (this.source) learn(this.source);
    });
  }

  derive(writer: Writer, length: number): void {
    const { value, field } = this;
    if (value === undefined) this.settle(writer, integerFor(this.codec as Codec, length));
    else if ((typeof value === 'bigint' ? Number(value) : value) !== length) {
      const needed = field
        ? `${formatPath(field)} to be ${length}, but an earlier field made that`
        : `a length of ${length}, but it is given as`;
      doubt(writer, 'length-mismatch', `it needs ${needed} ${describe(value)}`);
    }
  }

  private settle(writer: Writer, value: unknown): void {
    const { isOpen, written } = this;
    passOf(writer).undo?.push(() => Object.assign(this, { value: undefined, source: undefined, isOpen, written }));
    this.value = value;
    this.isOpen = false;
    if (Object.is(value, written)) return;
    if (isOpen) {
      const { index } = writer;
      const codec = this.codec as Codec;
      writeLength(writer, codec, value);
      if (moveBack(writer, index, this, codec.size.min)) return;
    }
    this.source = { value, path: [...writer.path], subject: writer.subject };
  }
}

export class Slots extends SlotTable<Slot, Scope, Writer, unknown> {
  protected create(): Slot {
    return new Slot(false);
  }

  protected place(writer: Writer, slot: Slot, name: string, codec: Codec, value: unknown): void {
    slot.supplied = value ?? codec.implied;
    writer.path.push(name);
    slot.place(writer, codec);
    writer.path.pop();
  }

  protected writeGiven(writer: Writer, name: string, codec: Codec, value: unknown): void {
    const { standIns } = writer;
    // A stand-in knows nothing of slots that are handed in from outside.
    if (this.inner) writer.standIns = standIns?.guide;
    writer.field(name, codec, value);
    writer.standIns = standIns;
  }

  protected note(writer: Writer, slot: Slot, codec: Codec, value: unknown, steps: readonly string[]): void {
    if (producers.has(codec)) return producers.get(codec)?.note(writer, slot, steps);
    slot.supplied = getNested(value, steps) ?? impliedAt(codec, steps);
    slot.value = getNested(roundedBy(codec, value), steps) ?? slot.supplied;
    if (slot.value !== undefined) slot.codec = codec;
  }
}

export function writeLength(writer: Writer, codec: Codec, length: unknown): void {
  const { subject } = writer;
  writer.subject ||= 'its length does not fit: ';
  // Slots inside it must not count among those of the pass, whose order has to repeat.
  if (codec.kind === 'unknown' || codec.children.length > 0) writeInPasses(writer, codec, length, false);
  else codec.write(writer, length);
  writer.subject = subject;
}

/** Moves what was written since `start` into a hole of `width` bytes, if it is that long. Either way it goes. */
export function moveBack(writer: Writer, start: number, { whole, at }: Hole, width: number): boolean {
  const { bytes, index } = writer;
  const fits = index - start === width;
  if (fits) for (let i = 0; i < width; i++) whole.bytes[at + i] = bytes[start + i];
  writer.index = start;
  return fits;
}
