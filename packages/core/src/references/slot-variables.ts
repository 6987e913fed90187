import { type Codec, type Emitter, roundedBy, ROUNDS, type WriteEmitter, type WriteScope } from '../engine';
import { emitIntegerFor } from './integers';
import { reserve } from './patches';
import { producers } from './producer';
import { impliedAt, SlotTable } from './slot-table';

/** A slot of generated code, with names of variables for values. */
export interface SlotInVariables {
  derived: boolean;
  readonly value: string;
  /** The same name as `value`, unless the field is derived or rounded. */
  supplied: string;
  /** One for each place where the field may have been written. */
  readonly places: { readonly codec: Codec; readonly at: string; readonly patch: (value: string) => void }[];
  readonly owner: WriteScope;
  /** Whether the code for its field has been emitted. */
  isNoted?: true;
}

export class SlotVariables extends SlotTable<SlotInVariables, WriteScope, WriteEmitter, string> {
  protected create(owner: WriteScope): SlotInVariables {
    const value = owner.variable();
    return { derived: false, value, supplied: value, places: [], owner };
  }

  protected place(code: WriteEmitter, slot: SlotInVariables, _name: string, codec: Codec, value: string): void {
    code.line(`${keptApart(slot)}=${orImplied(code, value, codec.implied)}`);
    const at = slot.owner.indexVariable();
    slot.places.push({ codec, at, patch: reserve(code, codec, at, slot.owner.movableRegion === code.regionStart) });
  }

  protected writeGiven(code: WriteEmitter, _name: string, codec: Codec, value: string): void {
    code.write(codec, value);
  }

  protected note(
    code: WriteEmitter,
    slot: SlotInVariables,
    codec: Codec,
    value: string,
    steps: readonly string[],
  ): void {
    slot.isNoted = true;
    if (producers.has(codec)) return producers.get(codec)?.emitNote(code, slot, steps);
    // A length inside a converted value can only be checked.
    if (slot.derived) code.decline();
    const found = (whole: string): string =>
      orImplied(
        code,
        steps.reduce((object, key) => code.property(object, key, true), whole),
        impliedAt(codec, steps),
      );
    const rounds = Boolean(codec.traits & ROUNDS);
    code.line(`${rounds ? keptApart(slot) : slot.supplied}=${found(value)}`);
    if (slot.supplied !== slot.value)
      code.line(`${slot.value}=${rounds ? found(code.call(roundedBy, code.bind(codec), value)) : slot.supplied}`);
  }

  /** Fills in the derived fields, once the struct is complete. */
  finish(code: WriteEmitter): void {
    for (const { value, supplied, places, owner } of this.slots.values()) {
      if (owner !== code.scope || places.length === 0) continue;
      code.failIf(`${value}!==undefined${places.map(({ at }) => `&&${at}<0`).join('')}`);
      for (const { codec, at, patch } of places) {
        const final = `${value}!==undefined?${emitIntegerFor(code, codec, value)}:${supplied}??${emitIntegerFor(code, codec, '0')}`;
        code.block(`if(${at}>=0)`, () => patch(code.variable(final)));
      }
    }
  }
}

function keptApart(slot: SlotInVariables): string {
  if (slot.supplied === slot.value) slot.supplied = slot.owner.variable();
  return slot.supplied;
}

function orImplied(code: Emitter, value: string, implied: unknown): string {
  return implied === undefined ? value : `${value}??${code.literal(implied)}`;
}
