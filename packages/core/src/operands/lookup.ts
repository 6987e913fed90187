// Values that encoding may learn only after it has needed them.
import { Fault, isExhaustion, later, type Pass, passOf, SchemaError, writeOrUndo, type Writer } from '../engine';
import { integerFor } from '../references/integers';
import type { Slot } from '../references/slot';
import { isSame } from './same';

/** What a lookup gives `'now'` for a value that is not final yet. */
export const PENDING = /* @__PURE__ */ Symbol();

/** `'guess'` asks for the likeliest value so far, and `'end'` for the final one, once all else is written. */
export type Moment = 'now' | 'guess' | 'end';
export type Lookup = (moment: Moment) => unknown;

/** What the passes over one value have learnt, by who asked and where. Unlike an order, that outlasts a changed choice. */
const notebooks = /* @__PURE__ */ new WeakMap<object, Map<object, Map<string, { readonly value: unknown }>>>();

/** What an earlier pass noted here, and what notes something for the later ones. */
export function noteOf(
  writer: Writer,
  asker: object,
): [known: { readonly value: unknown } | undefined, note: (value: unknown) => void] {
  const { lessons } = passOf(writer);
  let notebook = notebooks.get(lessons);
  if (notebook === undefined)
    notebooks.set(lessons, (notebook = new Map<object, Map<string, { readonly value: unknown }>>()));
  const notes = notebook.get(asker) ?? new Map<string, { readonly value: unknown }>();
  const key = writer.path.join('\0');
  notebook.set(asker, notes);
  return [notes.get(key), (value) => notes.set(key, { value })];
}

const guessing = /* @__PURE__ */ new WeakSet<Pass>();

/** As `noteOf`, for something that the bytes depend on: learning it takes another pass. */
export function lessonOf(writer: Writer, asker: object): ReturnType<typeof noteOf> {
  const [[known, note], pass] = [noteOf(writer, asker), passOf(writer)];
  guessing.add(pass);
  return [
    known,
    (value) => {
      note(value);
      pass.hasLearnt = true;
    },
  ];
}

/** Runs `write`, and takes it back if it fails. Limits are no such failure. */
export function faultOfWriting(writer: Writer, write: () => void): Fault | undefined {
  try {
    writeOrUndo(writer, write);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof SchemaError || isExhaustion(thrown) || (thrown instanceof Fault && thrown.code === 'limit'))
      throw thrown;
    // Generated code that stands in for a codec does not say why.
    return thrown instanceof Fault ? thrown : writer.fault('invalid-value', 'the value does not fit');
  }
}

/** Runs `write`. Once this pass has made a guess, a fault may be due to that, and counts only if it is the last. */
export function leniently(writer: Writer, write: () => void): void {
  const { pass } = writer.root;
  if (pass === undefined || !guessing.has(pass)) write();
  else {
    const fault = faultOfWriting(writer, write);
    pass.doubt ??= fault;
  }
}

/** Runs `use` as soon as the value is final. */
export function whenKnown(writer: Writer, lookup: Lookup, use: (writer: Writer, value: unknown) => void): void {
  const value = lookup('now');
  if (value !== PENDING) use(writer, value);
  else later(writer, 'checks', (last) => use(last, lookup('end')));
}

/** The value to write with now. If it turns out to be another, there is a further pass. */
export function assume(writer: Writer, asker: object, lookup: Lookup): unknown {
  const value = lookup('now');
  if (value !== PENDING) return value;
  const [lesson, learn] = lessonOf(writer, asker);
  const guess = lesson ? lesson.value : lookup('guess');
  later(writer, 'checks', () => {
    const final = lookup('end');
    if (!isSame(final, guess)) learn(final);
  });
  return guess;
}

/** The lookup of a list, which is final when all of its items are. */
export function lookupAll(lookups: readonly Lookup[]): Lookup {
  return (moment) => {
    const values = lookups.map((lookup) => lookup(moment));
    return values.includes(PENDING) ? PENDING : values;
  };
}

/** The value of a field that others refer to. Until it is written or placed, it is absent. */
export function lookUpSlot(slot: Slot, moment: Moment): unknown {
  if (slot.lookup) return slot.lookup(moment);
  if (slot.value !== undefined || slot.codec === undefined) return slot.value;
  return moment === 'now' ? PENDING : (slot.supplied ?? integerFor(slot.codec, 0));
}
