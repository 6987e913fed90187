import type { Emitter } from '../compile/emitter';
import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { callWhileReading, callWhileWriting } from '../engine/callbacks';
import { atLast, doubt } from '../engine/pass';
import type { Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { Reference } from '../engine/reference';
import { partOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import type { Writer } from '../engine/writer';
import { isObject, requireFunction } from '../errors/arguments';
import { describe, quote } from '../errors/wording';
import type { Checked } from '../types/checks';
import type { ConditionalOf } from '../types/combine';
import type { Parts } from '../types/part';
import type { NeedFor } from '../types/schema';
import { Conditional } from './conditional';
import { sequenceOf } from './sequence';

class When extends Conditional {
  private readonly reference: Reference;

  constructor(
    path: string,
    private readonly test: ((value: unknown) => unknown) | undefined,
    body: Member,
  ) {
    super(body);
    const accepts = { kinds: ['boolean', 'integer', 'bigint'], wording: 'a boolean or an integer' } as const;
    this.reference = new Reference(path, 'condition', test ? undefined : accepts);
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
    if (!slot.derived) {
      if (callWhileWriting(writer, this.holdsFor, slot.value)) this.body.write(writer, scope);
      return;
    }
    // The field is a length, known only later. So the object decides, and the length has to bear it out.
    const isPresent = this.isGivenIn(scope.object);
    if (isPresent) this.body.write(writer, scope);
    atLast(writer, () => {
      if (callWhileWriting(writer, this.holdsFor, slot.value) === isPresent) return;
      const fields = [...this.fields.keys()].map(quote).join(', ');
      doubt(
        writer,
        'ambiguous',
        `${quote(this.reference.path)} comes to ${describe(slot.value)}, so ${fields} must be ${isPresent ? 'absent' : 'present'}`,
      );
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
    if (slot.derived) code.decline();
    code.block(`if(${this.emitTest(code, slot.value)})`, () => this.body.emitWrite(code, scope));
  }
}

/**
 * Parts that are present when an earlier field is true or not zero, or passes a test. Their fields are optional
 * properties; on encode the earlier field decides, as on decode. The test must be pure: it may run twice. Its
 * parameter is a `number` unless it is given another type.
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
  return partOf(new When(condition.field, condition.test as (value: unknown) => unknown, sequenceOf(parts)));
}
