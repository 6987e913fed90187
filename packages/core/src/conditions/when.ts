import {
  type BasePart,
  callWhileReading,
  callWhileWriting,
  type Checked,
  type ConditionalOf,
  describe,
  type Emitter,
  isObject,
  type NeedFor,
  partOf,
  type Parts,
  quote,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireFunction,
  type Scope,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { Reference } from '../references/reference';
import type { Slot } from '../references/slot';
import { sequenceOf } from '../struct/sequence';
import { hasCertainField, writeChoiceByLength } from './choice-by-length';
import { Conditional } from './conditional';
import { roundingOf } from './tags';

class When extends Conditional {
  private readonly reference: Reference;

  constructor(
    path: string,
    private readonly test: ((value: unknown) => unknown) | undefined,
    body: BasePart,
  ) {
    super(body);
    const accepts = { kinds: ['boolean', 'integer', 'bigint'], wording: 'a boolean or an integer' } as const;
    this.reference = new Reference(path, 'condition', test ? undefined : accepts);
    this.reference.isHardToGuess = !hasCertainField(body);
    this.needs = [this.reference, ...this.needs];
  }

  /** A field that is itself absent meets no condition. */
  private readonly holdsFor = (value: unknown): boolean =>
    value !== undefined && Boolean(this.test ? this.test(value) : value);

  read(reader: Reader, scope: Scope): void {
    if (callWhileReading(reader, reader.position, this.holdsFor, this.reference.valueIn(scope)))
      this.body.read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    const slot = this.reference.slotIn(scope);
    if (slot.derived) {
      this.writeByLength(writer, scope, slot);
      return;
    }
    const holds = callWhileWriting(writer, this.holdsFor, slot.supplied);
    if (!Object.is(slot.value, slot.supplied) && callWhileWriting(writer, this.holdsFor, slot.value) !== holds)
      writer.fail('ambiguous', `${roundingOf(this.reference, slot)}, for which the condition is ${String(!holds)}`);
    if (holds) this.body.write(writer, scope);
  }

  private writeByLength(writer: Writer, scope: Scope, slot: Slot): void {
    const { body, reference } = this;
    const partFor = (side: Writer, length: unknown): BasePart | undefined =>
      callWhileWriting(side, this.holdsFor, length) ? body : undefined;
    const isGiven = this.isGivenIn(scope.object);
    writeChoiceByLength(writer, scope, slot, {
      // The parts may be there without any of their fields.
      candidates: isGiven ? [body] : partFor(writer, slot.supplied) ? [body, undefined] : [undefined, body],
      partFor,
      mismatch: (written) => {
        const fields = [...this.fields.keys()].map(quote).join(', ');
        return `${quote(reference.path)} comes to ${describe(slot.value)}, so ${fields} must be ${written ? 'absent' : 'present'}`;
      },
    });
  }

  private emitTest(code: Emitter, value: string): string {
    const name = code.held(value);
    return this.test ? `${name}!==undefined&&${code.bind(this.test)}(${name})` : name;
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    this.emitReadIf(code, scope, this.emitTest(code, this.reference.emitValue(code, scope)));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const slot = this.reference.emitSlot(scope);
    if (slot.derived) leaveToPlain(code);
    const holds = code.variable(`!!(${this.emitTest(code, slot.supplied)})`);
    if (slot.value !== slot.supplied)
      code.failIf(`!Object.is(${slot.value},${slot.supplied})&&!(${this.emitTest(code, slot.value)})===${holds}`);
    this.emitWriteIf(code, scope, holds);
  }
}

/**
 * Parts that are present when an earlier field is true or not zero, or passes a test. Their fields are optional
 * properties; on encode the earlier field decides, as on decode, unless it is a length and so follows from them. The
 * test must be pure: it may run twice. Its parameter is a `number` unless it is given another type.
 * @example
 * const Entry = struct(value('named', bool), when('named', value('name', cstring)));
 * Entry.decode(Uint8Array.of(0x00)); // { named: false }
 */
export function when<Field extends string, P extends Parts>(
  field: Field,
  ...parts: Checked<P>
): ConditionalOf<P, NeedFor<Field, 'condition', boolean | number | bigint>>;
export function when<const Field extends string, P extends Parts, Value = number>(
  condition: { readonly field: Field; readonly test: (value: Value) => boolean },
  ...parts: Checked<P>
): ConditionalOf<P, NeedFor<Field, 'condition', NoInfer<Value>>>;
export function when(
  condition: string | { readonly field: string; readonly test: (value: never) => boolean },
  ...parts: unknown[]
): unknown {
  if (!isObject(condition)) return partOf(new When(condition, undefined, sequenceOf(parts)));
  requireFunction(condition.test, 'the test');
  return partOf(
    new When(condition.field, condition.test.bind(condition) as (value: unknown) => unknown, sequenceOf(parts)),
  );
}
