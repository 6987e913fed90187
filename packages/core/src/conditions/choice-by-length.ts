import { type BasePart, doubt, later, passOf, type Piece, type Scope, tryWriting, type Writer } from '../engine';
import { producers } from '../references/producer';
import type { Slot } from '../references/slot';
import { Sequence } from '../struct/sequence';
import { ValuePart } from '../struct/value';

/**
 * Writes one of several parts where the field that chooses is a length, and so is known only later. The object decides
 * by the fields that it has, and the length has to bear that out. `undefined` stands for no part at all.
 */
export function writeChoiceByLength(
  writer: Writer,
  scope: Scope,
  slot: Slot,
  choice: {
    /** The parts that the object could mean, the likeliest first. If none can be written, the last one's error counts. */
    readonly candidates: readonly (BasePart | undefined)[];
    readonly partFor: (writer: Writer, length: unknown) => BasePart | undefined;
    /** The length to store if nothing derives it. */
    readonly lengthFor?: (part: BasePart | undefined) => unknown;
    readonly mismatch: (written: BasePart | undefined) => string;
  },
): void {
  const [known, learn] = passOf(writer).recall<{ part: BasePart | undefined }>(scope.fields);
  const { candidates } = choice;
  const written = writeFirst(writer, scope, known ? [known.part, ...candidates] : candidates);
  slot.supplied ??= choice.lengthFor?.(written);
  later(writer, 'checks', (last) => {
    const part = choice.partFor(last, slot.value);
    if (part === written) return;
    doubt(last, 'ambiguous', choice.mismatch(written));
    if (!known && candidates.includes(part)) later(last, 'remedies', () => learn({ part }));
  });
}

function writeFirst(writer: Writer, scope: Scope, parts: readonly (BasePart | undefined)[]): BasePart | undefined {
  const last = parts.at(-1);
  for (const part of parts.slice(0, -1))
    if (tryWriting(writer, () => part?.write(writer, scope)) === undefined) return part;
  last?.write(writer, scope);
  return last;
}

/** Whether an object that has the part shows it by some field. */
export function hasCertainField(part: Piece): boolean {
  if (part instanceof ValuePart)
    return part.codec.implied === undefined && !producers.has(part.codec) && !part.fields.get(part.name)?.unusable;
  return part instanceof Sequence && part.parts.some(hasCertainField);
}
