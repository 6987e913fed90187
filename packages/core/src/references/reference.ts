import {
  type BaseNeed,
  type Codec,
  type Cursor,
  type EmitScope,
  type Emitter,
  type Fields,
  getField,
  getNested,
  type Kind,
  quote,
  type ReadScope,
  requireArgument,
  SchemaError,
  type Scope,
  Writer,
  WriteScope,
} from '../engine';
import { type Slot, Slots } from './slot';
import { type SlotInVariables, SlotVariables } from './slot-variables';

/** A length is derived on encode; a condition only looks at its field. */
export type Role = 'length' | 'condition';

interface Nested<Self> {
  readonly fields: Fields;
  readonly parent: Self | undefined;
}

/** The use of one field by another, such as `'count'` or `'header.count'`. */
export class FieldReference implements BaseNeed {
  /** For a condition: whether the fields of an object may leave open what it comes to. */
  isHardToGuess = false;
  private readonly whole: readonly string[];
  private readonly dotted: readonly string[];

  constructor(
    readonly path: string,
    readonly role: Role,
    private readonly accepts?: { readonly kinds: readonly Kind[]; readonly wording: string },
  ) {
    requireArgument(typeof path === 'string', 'the name of a field', path);
    this.whole = [path];
    this.dotted = path.split('.');
  }

  /** The names that lead from `fields` to the target. A name with a dot in it wins over a nested field. */
  stepsIn(fields: Fields): readonly string[] {
    return fields.has(this.path) ? this.whole : this.dotted;
  }

  startsIn(fields: Fields): boolean {
    return fields.has(this.path) || fields.has(this.dotted[0]);
  }

  isMetBy(earlier: Fields): boolean {
    const isMet = this.startsIn(earlier);
    if (isMet) this.targetsIn(earlier);
    return isMet;
  }

  leaves(fields: Fields): void {
    if (this.startsIn(fields)) throw this.invalid('must come before its use');
  }

  watches(name: string): boolean {
    return name === this.path || name === this.dotted[0];
  }

  /** The innermost scope that declares the field. Definition has made sure that there is one. */
  ownerOf<S extends Nested<S>>(scope: S | undefined): S {
    while (scope !== undefined && !this.startsIn(scope.fields)) scope = scope.parent;
    if (scope === undefined) throw this.unmet();
    return scope;
  }

  valueIn(scope: Scope | undefined): unknown {
    const { fields, object } = this.ownerOf(scope);
    return fields.has(this.path) ? getField(object, this.path) : getNested(object, this.dotted);
  }

  /** What is written where the field is left out, as a constant may be. */
  impliedIn(scope: Scope | undefined): unknown {
    return this.targetsIn(this.ownerOf(scope).fields)[0].implied;
  }

  prepare(scope: Scope, cursor: Cursor): void {
    if (!(cursor instanceof Writer)) return;
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- nothing else sets it
    ((scope.fieldWriter ??= new Slots(scope.fields)) as Slots).add(this.path, this.role === 'length', scope);
  }

  emitPrepare(scope: EmitScope): void {
    if (!(scope instanceof WriteScope)) return;
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- nothing else sets it
    const slots = (scope.fieldWriter ??= new SlotVariables(scope.fields)) as SlotVariables;
    slots.add(this.path, this.role === 'length', scope);
    if (!scope.find(SlotVariables)) scope.add(slots);
  }

  /** On encode, where the field's value is kept. */
  slotIn(scope: Scope | undefined): Slot {
    return (this.ownerOf(scope).fieldWriter as Slots).slots.get(this.path) as Slot;
  }

  emitSlot(scope: WriteScope | undefined): SlotInVariables {
    return (this.ownerOf(scope).fieldWriter as SlotVariables).slots.get(this.path) as SlotInVariables;
  }

  /** An expression for the decoded value. */
  emitValue(code: Emitter, scope: ReadScope | undefined): string {
    const owner = this.ownerOf(scope);
    const [first, ...others] = this.stepsIn(owner.fields);
    return others.reduce((object, name) => code.property(`(${object})`, name, true), owner.get(first));
  }

  /** The codecs of the target, which `fields` has to hold in a form that suits the role. */
  targetsIn(fields: Fields, steps = this.stepsIn(fields)): readonly Codec[] {
    const field = fields.get(steps[0]);
    if (field === undefined) throw this.unmet();
    if (field.unusable) throw this.invalid(field.unusable);
    return field.codecs.flatMap((codec) => {
      if (codec.kind === 'unknown' && !codec.fields) return [codec];
      if (steps.length === 1) {
        if (!this.accepts || this.accepts.kinds.includes(codec.kind)) return [codec];
        throw this.invalid(`is not ${this.accepts.wording}`);
      }
      if (codec.fields) return this.targetsIn(codec.fields, steps.slice(1));
      throw this.role === 'length' ? this.invalid('is not a field of a struct') : this.unmet();
    });
  }

  unmet(boundary?: string): SchemaError {
    const detail = `no earlier field is named ${quote(this.path)}`;
    return new SchemaError(
      'invalid-reference',
      boundary ? `a schema in ${boundary} cannot refer to the field ${quote(this.path)} outside it` : detail,
    );
  }

  invalid(reason: string): SchemaError {
    return new SchemaError('invalid-reference', `the field ${quote(this.path)} ${reason}`);
  }
}
