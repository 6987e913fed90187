import { EmitLinks, type EmitSlot } from '../compile/emit-links';
import type { Emitter } from '../compile/emitter';
import type { EmitScope, ReadScope, WriteScope } from '../compile/scopes';
import { requireArgument } from '../errors/arguments';
import { SchemaError } from '../errors/errors';
import { quote } from '../errors/wording';
import { LinkedFields } from './linked-fields';
import type { Codec, Fields, Kind } from './piece';
import { getField, getNested } from './properties';
import type { Scope } from './scope';
import { Slot } from './slots';

/** A length is derived on encode; a condition only looks at its field; `from` and `to` bound a checksum. */
export type Role = 'length' | 'condition' | 'from' | 'to';

interface Nested<Self> {
  readonly fields: Fields;
  readonly parent: Self | undefined;
}

const newSlot = (): Slot => new Slot(false);

/** The use of one field by another, such as `'count'` or `'header.count'`. */
export class Reference {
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

  get isRange(): boolean {
    return this.role === 'from' || this.role === 'to';
  }

  /** The names that lead from `fields` to the target. A name with a dot in it wins over a nested field. */
  stepsIn(fields: Fields): readonly string[] {
    return fields.has(this.path) ? this.whole : this.dotted;
  }

  startsIn(fields: Fields): boolean {
    return fields.has(this.path) || fields.has(this.dotted[0]);
  }

  /** The innermost scope that declares the field. Definition has made sure that there is one. */
  ownerOf<S extends Nested<S>>(scope: S | undefined): S {
    while (scope !== undefined && !this.startsIn(scope.fields)) scope = scope.parent;
    if (scope === undefined) throw this.unknown();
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

  /** Prepares the struct that has the field, as it starts to be encoded. */
  prepare(scope: Scope): void {
    (scope.links ??= new LinkedFields(scope.fields)).add(this.path, this.role === 'length', newSlot);
  }

  emitPrepare(scope: WriteScope): void {
    const create = (): EmitSlot => ({
      derived: false,
      value: scope.variable(),
      supplied: scope.variable(),
      places: [],
      owner: scope,
    });
    (scope.links ??= new EmitLinks(scope.fields)).add(this.path, this.role === 'length', create);
  }

  /** On encode, where the field's value is kept. */
  slotIn(scope: Scope | undefined): Slot {
    return this.ownerOf(scope).links?.slots.get(this.path) as Slot;
  }

  emitSlot(scope: WriteScope | undefined): EmitSlot {
    return this.ownerOf(scope).links?.slots.get(this.path) as EmitSlot;
  }

  /** An expression for the decoded value. */
  emitValue(code: Emitter, scope: ReadScope | undefined): string {
    const owner = this.ownerOf(scope);
    const [first, ...others] = this.stepsIn(owner.fields);
    return others.reduce((object, name) => code.property(`(${object}??{})`, name), owner.get(first));
  }

  /** The codecs of the target, which `fields` has to hold in a form that suits the role. */
  targetsIn(fields: Fields, steps = this.stepsIn(fields)): readonly Codec[] {
    const field = fields.get(steps[0]);
    if (field === undefined) throw this.unknown();
    if (field.unusable) throw this.invalid(field.unusable);
    return field.codecs.flatMap((codec) => {
      if (steps.length === 1) {
        if (codec.kind === 'unknown' || !this.accepts || this.accepts.kinds.includes(codec.kind)) return [codec];
        throw this.invalid(`is not ${this.accepts.wording}`);
      }
      if (this.role === 'length' && !codec.holdsStruct) throw this.invalid('is not a field of a struct');
      if (codec.fields) return this.targetsIn(codec.fields, steps.slice(1));
      if (codec.kind === 'unknown') return [codec];
      throw this.unknown();
    });
  }

  unknown(): SchemaError {
    return new SchemaError(
      'invalid-reference',
      `no ${this.isRange ? '' : 'earlier '}field is named ${quote(this.path)}`,
    );
  }

  invalid(reason: string): SchemaError {
    return new SchemaError('invalid-reference', `the field ${quote(this.path)} ${reason}`);
  }
}

/** A reference that bounds a range of its struct's bytes. */
export interface RangeReference extends Reference {
  /** Throws if the range does not fit the fields of its struct. */
  requireRangeIn(fields: Fields): void;
  mark(scope: Scope): void;
  emitMark(scope: EmitScope): void;
}
