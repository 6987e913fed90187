import {
  ALIGNED,
  type BaseNeed,
  type Cursor,
  type EmitScope,
  type Emitter,
  type Fields,
  isFixed,
  type PlaceReference,
  quote,
  type ReadScope,
  requireArgument,
  SchemaError,
  type Scope,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { regionStartOf } from '../positions/layout';
import type { Mark, MarkInVariables } from '../positions/marks';
import { CurrentField, Places, PlaceVariables } from '../positions/places';
import type { SlotInVariables, SlotVariables } from '../references/slot-variables';
import { type Lookup, PENDING } from './lookup';
import { type Nested, Operand, type Order, ReferenceObject, type Site } from './operand';

type Edge = 'start' | 'end' | 'size';

/** What asking for a field's place needs of the struct that has it. */
export class PlaceNeed implements BaseNeed {
  constructor(
    readonly name: string,
    private readonly order: Order,
    private readonly edge: Edge,
  ) {}

  isMetBy(fields: Fields): boolean {
    const field = fields.get(this.name);
    if (field?.hiddenEdges?.some((edge) => this.edge === 'size' || edge === this.edge))
      throw this.invalid('is in the middle of a bit field, and has no place in whole bytes');
    return field !== undefined;
  }

  leaves(fields: Fields): void {
    if (this.order === 'earlier' && fields.has(this.name)) throw this.invalid('must come before its use');
  }

  isMetByStruct(fields: Fields): boolean {
    return this.isMetBy(fields);
  }

  watches(name: string): boolean {
    return name === this.name;
  }

  prepare(scope: Scope, cursor: Cursor): void {
    Places.watch(scope, cursor, this.name);
  }

  emitPrepare(scope: EmitScope): void {
    scope.state(CurrentField);
    scope.state(PlaceVariables).watch(scope, this.name);
  }

  ownerOf<S extends Nested<S>>(scope: S | undefined): S {
    while (scope !== undefined && !scope.fields.has(this.name)) scope = scope.parent;
    if (scope === undefined) throw this.unmet();
    return scope;
  }

  unmet(boundary?: string): SchemaError {
    if (boundary) return this.invalid(`lies outside the ${boundary} that refers to it`);
    const hint = this.name.includes('.') ? '; a place belongs to a field of this struct or one around it' : '';
    return new SchemaError('invalid-reference', `no field is named ${quote(this.name)}${hint}`);
  }

  private invalid(reason: string): SchemaError {
    return new SchemaError('invalid-reference', `the field ${quote(this.name)} ${reason}`);
  }
}

/** Whether a length in these structs may yet grow, and move what lies behind it. */
function mayMove(scope: WriteScope | undefined, finished: WriteScope | undefined): boolean {
  const slots = (scope?.fieldWriter as SlotVariables | undefined)?.slots.values() ?? [];
  const mayGrow = ({ owner, places }: SlotInVariables): boolean =>
    owner !== finished && places.some(({ codec }) => !isFixed(codec.size));
  return scope !== undefined && ([...slots].some(mayGrow) || mayMove(scope.parent, finished));
}

class PlaceOperand extends Operand {
  constructor(
    private readonly need: PlaceNeed,
    private readonly edge: Edge,
    private readonly order: Order,
  ) {
    super([need], edge === 'size' ? 0 : ALIGNED);
  }

  override awaits<S extends Nested<S>>(scope: S | undefined): S | undefined {
    return this.order === 'any' ? this.need.ownerOf(scope) : undefined;
  }

  private measure(scope: Scope | undefined, base: number): number | undefined {
    const { need, edge } = this;
    const mark = need.ownerOf(scope).find(Places)?.get(need.name);
    return mark && (edge === 'size' ? mark.end - mark.start : mark[edge] - base);
  }

  read({ scope, start }: Site): unknown {
    return this.measure(scope, start);
  }

  bind(writer: Writer): Lookup {
    const [{ scope }, base] = [writer, regionStartOf(writer)];
    return (moment) => this.measure(scope, base) ?? (moment === 'now' ? PENDING : 0);
  }

  private markIn(scope: EmitScope): MarkInVariables {
    return scope.state(PlaceVariables).get(this.need.name) as MarkInVariables;
  }

  private expressionOf(mark: Mark<string>, base: string): string {
    return this.edge === 'size' ? `${mark.end}-${mark.start}` : `${mark[this.edge]}-${base}`;
  }

  emitRead(_code: Emitter, scope: ReadScope | undefined, regionStart: string): string {
    return this.expressionOf(this.markIn(this.need.ownerOf(scope)), regionStart);
  }

  emitWrite(code: WriteEmitter, isAtEnd: boolean): (() => string) | undefined {
    const { scope } = code;
    const owner = this.need.ownerOf(scope);
    const mark = this.markIn(owner);
    const isComplete = this.order === 'earlier' || (isAtEnd && owner === scope);
    if (!isComplete || mayMove(scope, isAtEnd ? scope : undefined)) return undefined;
    const base = isAtEnd ? (scope as WriteScope).indexVariable() : code.regionStart;
    if (isAtEnd) code.line(`${base}=${code.regionStart}`);
    return () => this.expressionOf(mark, base);
  }
}

function placeOf(field: string, edge: Edge): never {
  requireArgument(typeof field === 'string', 'the name of a field', field);
  return new ReferenceObject((order) => new PlaceOperand(new PlaceNeed(field, order, edge), edge, order)) as never;
}

/**
 * A reference to where a field starts, in bytes from the start of the region in which it is used. For a pointer that is
 * its target.
 * @example
 * struct(value('at', derived(u8, [startOf('body')], (start) => start)), value('body', cstring)).encode({ body: 'a' });
 * // 01 61 00
 */
export function startOf<Field extends string>(field: Field): PlaceReference<Field> {
  return placeOf(field, 'start');
}

/** A reference to where a field ends, counted as for `startOf`. */
export function endOf<Field extends string>(field: Field): PlaceReference<Field> {
  return placeOf(field, 'end');
}

/** A reference to the bytes that a field takes, with its own prefix or terminator. For a pointer, those of its target. */
export function sizeOf<Field extends string>(field: Field): PlaceReference<Field> {
  return placeOf(field, 'size');
}
