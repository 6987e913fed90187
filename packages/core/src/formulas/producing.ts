// How a codec that makes its own value on encode passes it on: to the slot of its field, or to a length.
import {
  type Codec,
  describe,
  doubt,
  getNested,
  mayBeInteger,
  type ReadEmitter,
  type Reader,
  requireArgument,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { FieldCount, type Scaling, StoredCount, type Use } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import type { Formula } from '../operands/formula';
import { type Lookup, PENDING, whenKnown } from '../operands/lookup';
import { CurrentField } from '../positions/places';
import { producers } from '../references/producer';

/** What such a codec wrote last. `Value` is a lookup, or in generated code a name if the value is final by now. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- each form keeps its own kind
class Produced<Value> {
  value: Value | undefined;
}

export function publish(writer: Writer, lookup: Lookup): void {
  (writer.scope ?? writer.root).state(Produced<Lookup>).value = lookup;
}

/** The lookup of the producer that has just been written. */
export function lastProduced(writer: Writer): Lookup {
  return (writer.scope ?? writer.root).state(Produced<Lookup>).value as Lookup;
}

export function emitPublish({ source }: WriteEmitter, value: string | undefined): void {
  source.state(Produced<string>).value = value;
}

export function emitLastProduced(code: WriteEmitter): string {
  return code.source.state(Produced<string>).value ?? leaveToPlain(code);
}

function requireLength(writer: Writer, lookup: Lookup, stored: number, name: string): void {
  whenKnown(writer, lookup, (last, value) => {
    if ((typeof value === 'bigint' ? Number(value) : value) !== stored)
      doubt(last, 'length-mismatch', `it needs ${name} to be ${stored}, but that comes to ${describe(value)}`);
  });
}

/** A length or an offset that encoding checks and does not choose. */
export class ProducedCount extends StoredCount {
  readonly range = { min: 0, max: Infinity };

  constructor(
    private readonly codec: Codec,
    readonly scaling: Scaling,
  ) {
    requireArgument(mayBeInteger(codec), 'an integer schema as a length', codec.kind);
    super(codec.size, [codec]);
  }

  read(reader: Reader, role: Use = 'length'): number {
    const { position } = reader;
    const stored = this.codec.read(reader);
    reader.observer?.filler(reader, role, position, stored);
    return this.lengthOf(reader, stored, position, role);
  }

  override open(writer: Writer): (writer: Writer, length: number) => void {
    this.codec.write(writer, undefined);
    const lookup = lastProduced(writer);
    return (last, length) => {
      const stored = this.storedFor(last, length);
      if (stored !== undefined) requireLength(last, lookup, stored, last.subject ? 'the offset' : 'its length');
    };
  }

  write(writer: Writer, length: number): void {
    this.open(writer)(writer, length);
  }

  emitRead(code: ReadEmitter, role: Use = 'length'): string {
    return this.emitLength(code, code.read(this.codec), [this.codec], role);
  }

  override emitOpen(code: WriteEmitter): (length: string) => void {
    this.codec.emitWrite(code, 'undefined');
    const value = emitLastProduced(code);
    return (length) =>
      code.failIf(`(typeof ${value}==="bigint"?Number(${value}):${value})!==${this.emitStored(code, length)}`);
  }

  emitWrite(code: WriteEmitter, length: string): void {
    this.emitOpen(code)(length);
  }
}

/** What a count has to come to, as stored, if encoding does not choose that. Ask right after its `open`. */
export function wantedBy(count: Extent, writer: Writer): Lookup | undefined {
  if (count instanceof ProducedCount) return lastProduced(writer);
  return count instanceof FieldCount ? count.reference.slotIn(writer.scope).lookup : undefined;
}

/** The length that a value of `wantedBy` stands for, if it is an integer. */
export function lengthFor({ scaling }: StoredCount, stored: unknown): number | undefined {
  const length =
    typeof stored === 'number' || typeof stored === 'bigint' ? Number(stored) * scaling.scale + scaling.offset : NaN;
  return Number.isSafeInteger(length) ? length : undefined;
}

export function declareProducer(codec: Codec): void {
  producers.set(codec, {
    note(writer, slot, steps) {
      const whole = lastProduced(writer);
      const lookup: Lookup = (moment) => {
        const value = whole(moment);
        return value === PENDING ? value : getNested(value, steps);
      };
      slot.lookup = lookup;
      slot.codec = codec;
      slot.derive = (last, stored) => requireLength(last, lookup, stored, 'the field that it names');
    },
    emitNote(code, slot, steps) {
      const found = steps.reduce((object, name) => code.property(object, name, true), emitLastProduced(code));
      code.line(`${slot.supplied}=${slot.value}=${found}`);
      if (!slot.derived) return;
      // As a place that is filled in already, so that a length which uses it is checked.
      const at = slot.owner.variable('-1');
      code.line(`if(${slot.value}!=null)${at}=0`);
      slot.places.push({ codec, at, patch: () => undefined });
    },
    count: (outer, scaling) => new ProducedCount(outer, scaling),
  });
}

/** Steps of generated code for where a struct ends, once its lengths are filled in. */
class LateSteps {
  readonly steps: (() => void)[] = [];

  finish(): void {
    for (const step of this.steps) step();
  }
}

/**
 * Emits `use` for the formula's value where the struct ends, if the codec is a field of that and the value is final by
 * then. `begin` is given a variable that it has to set to an index, and returns `use`.
 */
export function emitLate(
  code: WriteEmitter,
  codec: Codec,
  formula: Formula,
  begin: (at: string) => (value: string) => void,
): void {
  const { scope } = code;
  const value = code.hasIndexes && scope?.find(CurrentField)?.part?.codec === codec && formula.emitWrite(code, true);
  if (!value) leaveToPlain(code);
  const at = scope.indexVariable();
  const use = begin(at);
  scope.state(LateSteps).steps.push(() => code.block(`if(${at}>=0)`, () => use(code.variable(value()))));
  emitPublish(code, undefined);
}
