import { impliedAt, SlotTable } from '../engine/linked-fields';
import type { Codec, Fields } from '../engine/piece';
import { reserve } from './patches';
import type { WriteScope } from './scopes';
import type { WriteEmitter } from './write-emitter';

/** The counterpart of `Slot`, with names of variables for values. */
export interface EmitSlot {
  derived: boolean;
  readonly value: string;
  readonly supplied: string;
  /** One for each place where the field may have been written. */
  readonly places: { readonly codec: Codec; readonly at: string; readonly patch: (value: string) => void }[];
  readonly owner: WriteScope;
}

/** The counterpart of `LinkedFields`. */
export class EmitLinks extends SlotTable<EmitSlot> {
  write(code: WriteEmitter, name: string, codec: Codec, value: string): void {
    const slot = this.slots.get(name);
    const orImplied = codec.implied === undefined ? value : `${value}??${code.literal(codec.implied)}`;
    if (slot?.derived) {
      code.line(`${slot.supplied}=${orImplied}`);
      const at = slot.owner.indexVariable();
      slot.places.push({ codec, at, patch: reserve(code, codec, at, slot.owner.movableRegion === code.regionStart) });
      return;
    }
    if (slot) code.line(`${slot.value}=${orImplied}`);
    const nested = this.within(name, codec);
    if (nested && codec.holdsStruct) code.handed = new EmitLinks(codec.fields as Fields, nested);
    else {
      for (const [path, inner] of nested ?? []) {
        const found = path.split('.').reduce((object, key) => code.property(object, key), value);
        code.line(`${inner.value}=${found}??${code.literal(impliedAt(codec, path))}`);
      }
    }
    code.write(codec, value);
  }

  /** Fills in the derived fields, once the struct is complete. */
  patch(code: WriteEmitter, scope: WriteScope): void {
    for (const { value, supplied, places, owner } of this.slots.values()) {
      if (owner !== scope || places.length === 0) continue;
      code.failIf(`${value}!==undefined${places.map(({ at }) => `&&${at}<0`).join('')}`);
      for (const { codec, at, patch } of places) {
        const [derived, zero] = codec.kind === 'bigint' ? [`BigInt(${value})`, '0n'] : [value, '0'];
        code.block(`if(${at}>=0)`, () => patch(code.variable(`${value}!==undefined?${derived}:${supplied}??${zero}`)));
      }
    }
  }
}
