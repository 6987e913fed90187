import {
  type Codec,
  DEFERS,
  type EmitScope,
  type Emitter,
  type Fields,
  LAZY,
  type Piece,
  quote,
  type ReadScope,
  SchemaError,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { CurrentField } from '../positions/places';
import { emitIntegerFor } from '../references/integers';
import { producers } from '../references/producer';
import { FieldReference } from '../references/reference';
import type { SlotInVariables } from '../references/slot-variables';
import { StructCodec } from '../struct/struct-codec';
import { deferredCodecs } from './lazy-value';
import { type Lookup, lookUpSlot, PENDING } from './lookup';
import { type Nested, Operand, type Order, type Site } from './operand';

/** The use of a field that may come later. */
class FreeReference extends FieldReference {
  /** Whether it has been met by a deferred field. */
  isDeferred = false;

  override isMetBy(fields: Fields): boolean {
    const isMet = super.isMetBy(fields);
    const defers = (codec: Piece): boolean =>
      deferredCodecs.has(codec) ||
      (codec.traits & DEFERS && !(codec instanceof StructCodec) && !(codec.traits & LAZY)
        ? codec.children.some(defers)
        : false);
    if (isMet) this.isDeferred ||= this.targetsIn(fields).some(defers);
    return isMet;
  }

  override leaves(): void {
    // The struct meets it once it is complete.
  }

  isMetByStruct(fields: Fields): boolean {
    return this.isMetBy(fields);
  }

  override emitPrepare(scope: EmitScope): void {
    super.emitPrepare(scope);
    scope.state(CurrentField);
  }

  override unmet(boundary?: string): SchemaError {
    return boundary
      ? super.unmet(boundary)
      : new SchemaError('invalid-reference', `no field is named ${quote(this.path)}`);
  }
}

/** An expression for what a slot's field comes to, once its struct has filled in its lengths. */
export function emitFinalOf(code: Emitter, { value, supplied, places }: SlotInVariables): string {
  return places.reduce(
    (other, { codec, at }) =>
      producers.has(codec)
        ? other
        : `(${at}<0?${other}:${value}!==undefined?${emitIntegerFor(code, codec, value)}:${supplied}??${emitIntegerFor(code, codec, '0')})`,
    value,
  );
}

export class FieldOperand extends Operand {
  constructor(readonly reference: FieldReference) {
    super([reference]);
  }

  static of(path: string, order: Order): FieldOperand {
    return new FieldOperand(new (order === 'any' ? FreeReference : FieldReference)(path, 'condition'));
  }

  override get mayBeDeferred(): boolean {
    return this.reference instanceof FreeReference && this.reference.isDeferred;
  }

  override awaits<S extends Nested<S>>(scope: S | undefined): S | undefined {
    return this.reference instanceof FreeReference ? this.reference.ownerOf(scope) : undefined;
  }

  read({ scope }: Site): unknown {
    return this.reference.valueIn(scope);
  }

  /** Whether the field is one that encoding takes as it is given, so that it need not be written first. */
  private isAsGiven(fields: Fields): boolean {
    const { reference } = this;
    const isWhole = (codec: Codec): boolean =>
      ['bytes', 'list', 'object'].includes(codec.kind) && !producers.has(codec);
    const roots = fields.get(reference.stepsIn(fields)[0])?.codecs ?? [];
    return (
      reference.targetsIn(fields).every((codec) => isWhole(codec) && codec.implied === undefined) &&
      roots.every(isWhole)
    );
  }

  bind({ scope }: Writer): Lookup {
    const { reference } = this;
    const slot = reference.slotIn(scope);
    if (!(reference instanceof FreeReference)) return (moment) => lookUpSlot(slot, moment);
    if (this.isAsGiven(reference.ownerOf(scope).fields)) return () => reference.valueIn(scope);
    return (moment) => {
      if (slot.lookup ?? slot.codec ?? moment === 'end') return lookUpSlot(slot, moment);
      return moment === 'now' ? PENDING : (reference.valueIn(scope) ?? reference.impliedIn(scope));
    };
  }

  emitRead(code: Emitter, scope: ReadScope | undefined): string {
    return this.reference.emitValue(code, scope);
  }

  emitWrite(code: WriteEmitter, isAtEnd: boolean): (() => string) | undefined {
    const { reference } = this;
    const [slot, owner] = [reference.emitSlot(code.scope), reference.ownerOf(code.scope)];
    const isFree = reference instanceof FreeReference;
    if (isFree && this.isAsGiven(owner.fields))
      return () =>
        reference.stepsIn(owner.fields).reduce((object, name) => code.property(object, name, true), owner.object);
    const isLength =
      slot.derived && (slot.places.length === 0 || slot.places.some(({ codec }) => !producers.has(codec)));
    const isFinal = !isLength && (!isFree || slot.isNoted === true);
    return isFinal || (isAtEnd && slot.owner === code.scope) ? () => emitFinalOf(code, slot) : undefined;
  }
}
