import type { Codec, WriteEmitter, Writer } from '../engine';
import type { Scaling, StoredCount } from '../lengths/counts';
import type { Slot } from './slot';
import type { SlotInVariables } from './slot-variables';

/** What a codec that makes its own value on encode, as `computed` does, offers to those that use the value. */
export interface Producer {
  /** Makes the slot, which lies `steps` inside the value, follow what the codec has just written. */
  note(writer: Writer, slot: Slot, steps: readonly string[]): void;
  emitNote(code: WriteEmitter, slot: SlotInVariables, steps: readonly string[]): void;
  /** The codec as a length or an offset. */
  count(codec: Codec, scaling: Scaling): StoredCount;
}

export const producers = /* @__PURE__ */ new WeakMap<Codec, Producer>();

/** For a codec whose values are those of one that it wraps. */
export function produceLike(codec: Codec, inner: Codec): void {
  const producer = producers.get(inner);
  if (producer) producers.set(codec, producer);
}
