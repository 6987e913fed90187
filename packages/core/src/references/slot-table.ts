import type { Codec, Fields, FieldWriter } from '../engine';
import { producers } from './producer';

/**
 * The fields of one struct that others refer to, by path, while it is encoded. Both forms use it: `S` is a slot, `Side`
 * the writer or the emitter, and `Value` a value or the name of one.
 */
export abstract class SlotTable<S extends { derived: boolean }, Owner, Side, Value> implements FieldWriter<
  Side,
  Value
> {
  inner: this | undefined;

  constructor(
    readonly fields: Fields,
    readonly slots = new Map<string, S>(),
  ) {}

  protected abstract create(owner: Owner): S;
  /** Keeps room for a derived field. */
  protected abstract place(side: Side, slot: S, name: string, codec: Codec, value: Value): void;
  protected abstract writeGiven(side: Side, name: string, codec: Codec, value: Value): void;
  /** Notes what was written for a slot that lies `steps` inside the value. */
  protected abstract note(side: Side, slot: S, codec: Codec, value: Value, steps: readonly string[]): void;

  /** A field that a struct further out refers to as well has that struct's slot already, so that both must agree. */
  add(path: string, isDerived: boolean, owner: Owner): void {
    const slot = this.slots.get(path) ?? this.create(owner);
    this.slots.set(path, slot);
    slot.derived ||= isDerived;
  }

  handOver(fields: Fields): this | undefined {
    const { inner } = this;
    if (inner?.fields !== fields) return undefined;
    this.inner = undefined;
    return inner;
  }

  concerns(name: string): boolean {
    for (const [path] of this.slots) if (path.startsWith(name)) return true;
    return false;
  }

  write(side: Side, name: string, codec: Codec, value: Value): void {
    const slot = this.slots.get(name);
    if (slot?.derived && !producers.has(codec)) {
      this.place(side, slot, name, codec, value);
      return;
    }
    const nested = this.within(name);
    if (nested && codec.holdsStruct)
      this.inner = new (this.constructor as new (...args: unknown[]) => this)(codec.fields, nested);
    try {
      this.writeGiven(side, name, codec, value);
    } finally {
      this.inner = undefined;
    }
    if (slot) this.note(side, slot, codec, value, []);
    if (!codec.holdsStruct) nested?.forEach((inner, path) => this.note(side, inner, codec, value, path.split('.')));
  }

  /** The slots of dotted references into a field, by the rest of their path. */
  private within(name: string): Map<string, S> | undefined {
    let nested: Map<string, S> | undefined;
    for (const [path, slot] of this.slots) {
      if (!path.startsWith(`${name}.`) || this.fields.has(path)) continue;
      (nested ??= new Map()).set(path.slice(name.length + 1), slot);
    }
    return nested;
  }
}

/** What is written for a field or a property that is left out, such as a flag. */
export function impliedAt(codec: Codec, steps: readonly string[]): unknown {
  return (steps.length === 0 ? codec : codec.fields?.get(steps.join('.'))?.codecs[0])?.implied;
}
