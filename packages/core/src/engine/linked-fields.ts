import type { Codec, Fields } from './piece';
import { getNested } from './properties';
import type { Slot } from './slots';
import type { Writer } from './writer';

/** The fields of one struct that others refer to, by path. `S` is a slot of the plain or of the compiled form. */
export class SlotTable<S extends { derived: boolean }> {
  constructor(
    readonly fields: Fields,
    readonly slots = new Map<string, S>(),
  ) {}

  /** A field that a struct further out refers to as well has that struct's slot already, so that both must agree. */
  add(path: string, isDerived: boolean, create: () => S): void {
    let slot = this.slots.get(path);
    if (slot === undefined) this.slots.set(path, (slot = create()));
    slot.derived ||= isDerived;
  }

  /** The slots of dotted references into a field, by the rest of their path. */
  protected within(name: string, { kind }: Codec): Map<string, S> | undefined {
    if (kind !== 'object' && kind !== 'unknown') return undefined;
    let nested: Map<string, S> | undefined;
    for (const [path, slot] of this.slots) {
      if (path[name.length] !== '.' || !path.startsWith(name) || this.fields.has(path)) continue;
      (nested ??= new Map()).set(path.slice(name.length + 1), slot);
    }
    return nested;
  }
}

/** What is written for a property that is left out, such as a flag. */
export function impliedAt(codec: Codec, path: string): unknown {
  return codec.fields?.get(path)?.codecs[0].implied;
}

export class LinkedFields extends SlotTable<Slot> {
  write(writer: Writer, name: string, codec: Codec, value: unknown): void {
    const slot = this.slots.get(name);
    if (slot?.derived) {
      slot.supplied = value ?? codec.implied;
      writer.path.push(name);
      slot.place(writer, codec);
      writer.path.pop();
      return;
    }
    if (slot) slot.value = value ?? codec.implied;
    const nested = this.within(name, codec);
    if (nested && codec.holdsStruct) writer.handed = new LinkedFields(codec.fields as Fields, nested);
    else nested?.forEach((inner, path) => (inner.value = getNested(value, path.split('.')) ?? impliedAt(codec, path)));
    writer.field(name, codec, value);
  }
}
