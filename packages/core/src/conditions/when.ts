import {
  type AnyComputed,
  type BasePart,
  callWhileReading,
  callWhileWriting,
  type Checked,
  type ConditionalOf,
  describe,
  type Emitter,
  type IndexReference,
  isObject,
  type NeedFor,
  type NeedsOfReference,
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
import { FieldOperand } from '../operands/field-operand';
import { isOperand, operandOf, readOperand } from '../operands/formula';
import type { Operand } from '../operands/operand';
import { FieldReference } from '../references/reference';
import type { Slot } from '../references/slot';
import { sequenceOf } from '../struct/sequence';
import { hasCertainField, writeChoiceByLength } from './choice-by-length';
import { Conditional } from './conditional';
import { writeChoice } from './late-choice';
import { roundingOf } from './tags';

class When extends Conditional {
  private readonly operand: Operand;
  /** Set where the condition is a field. */
  private readonly reference: FieldReference | undefined;

  constructor(
    condition: unknown,
    private readonly test: ((value: unknown) => unknown) | undefined,
    body: BasePart,
  ) {
    const accepts = { kinds: ['boolean', 'integer', 'bigint'], wording: 'a boolean or an integer' } as const;
    const reference = isOperand(condition)
      ? undefined
      : new FieldReference(condition as string, 'condition', test ? undefined : accepts);
    const operand = reference ? new FieldOperand(reference) : operandOf(condition);
    super(body, operand.traits);
    if (reference) reference.isHardToGuess = !hasCertainField(body);
    this.operand = operand;
    this.reference = reference;
    this.needs = [...operand.needs, ...this.needs];
  }

  /** A field that is itself absent meets no condition. */
  private readonly holdsFor = (value: unknown): boolean =>
    value !== undefined && Boolean(this.test ? this.test(value) : value);

  read(reader: Reader, scope: Scope): void {
    if (
      callWhileReading(
        reader,
        reader.position,
        this.holdsFor,
        this.reference ? this.reference.valueIn(scope) : readOperand(reader, this.operand),
      )
    )
      this.body.read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    const { reference } = this;
    const slot = reference?.slotIn(scope);
    if (!reference || !slot || slot.lookup) {
      writeChoice(writer, this, this.operand.bind(writer), {
        branchFor: (side, value) => callWhileWriting(side, this.holdsFor, value),
        likely: () => (this.isGivenIn(scope.object) ? [true] : [false, true]),
        write: (holds) => holds && this.body.write(writer, scope),
      });
      return;
    }
    if (slot.derived) {
      this.writeByLength(writer, scope, reference, slot);
      return;
    }
    const holds = callWhileWriting(writer, this.holdsFor, slot.supplied);
    if (!Object.is(slot.value, slot.supplied) && callWhileWriting(writer, this.holdsFor, slot.value) !== holds)
      writer.fail('ambiguous', `${roundingOf(reference, slot)}, for which the condition is ${String(!holds)}`);
    if (holds) this.body.write(writer, scope);
  }

  private writeByLength(writer: Writer, scope: Scope, reference: FieldReference, slot: Slot): void {
    const { body } = this;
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
    this.emitReadIf(
      code,
      scope,
      this.emitTest(code, this.reference?.emitValue(code, scope) ?? this.operand.emitValue(code)),
    );
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const slot = this.reference?.emitSlot(scope);
    if (slot?.derived) leaveToPlain(code);
    const holds = code.variable(`!!(${this.emitTest(code, slot?.supplied ?? this.operand.emitFinal(code))})`);
    if (slot && slot.value !== slot.supplied)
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
/** Parts that are present when a computed value is true or not zero. */
export function when<
  Condition extends AnyComputed<boolean | number | bigint | undefined> | IndexReference,
  P extends Parts,
>(condition: Condition, ...parts: Checked<P>): ConditionalOf<P, NeedsOfReference<Condition, unknown, 'value'>>;
export function when(condition: unknown, ...parts: unknown[]): unknown {
  if (!isObject(condition) || isOperand(condition)) return partOf(new When(condition, undefined, sequenceOf(parts)));
  const { field, test } = condition as { field: unknown; test: (value: unknown) => unknown };
  requireFunction(test, 'the test');
  return partOf(new When(field, test.bind(condition), sequenceOf(parts)));
}
