import {
  type BaseNeed,
  type Emitter,
  type Fields,
  type IndexReference,
  type PreviousReference,
  type ReadScope,
  requireArgument,
  SchemaError,
  Scope,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { type Lookup, type Moment, PENDING } from './lookup';
import { Operand, ReferenceObject, type Site } from './operand';

/** What `index` and `previous` ask of the nearest array. */
export class ItemNeed implements BaseNeed {
  /** `path` leads into the item before; it is `''` for all of that, and absent for the index. */
  constructor(readonly path: string | undefined) {}

  unmet(boundary?: string): SchemaError {
    const name = this.path === undefined ? 'index' : 'previous()';
    return new SchemaError(
      'invalid-reference',
      `${name} must be inside an array${boundary ? `, within the ${boundary}` : ''}`,
    );
  }
}

export const NO_FIELDS: Fields = /* @__PURE__ */ new Map();

/** Stands between an item and the struct around its array. */
export class ItemScope extends Scope {
  private kept: Map<string, unknown> | undefined;

  constructor(
    parent: Scope | undefined,
    readonly index: number,
    readonly previous: (path: string, moment: Moment) => unknown,
  ) {
    super(NO_FIELDS, {}, parent, parent?.start ?? 0);
  }

  /** On decode: the fields of the item that are no properties of it. */
  get locals(): Map<string, unknown> {
    return (this.kept ??= new Map());
  }
}

/** The same in generated code, for the innermost array. */
export class ItemVariables {
  index = '';
  previous: (path: string) => string = () => '';
  /** On decode: the struct around the array, and the variable in which a local field of the item is wanted. */
  around: ReadScope | undefined;
  local: (name: string) => string | undefined = () => undefined;
}

function itemAround(scope: Scope | undefined, need: ItemNeed): ItemScope {
  while (scope !== undefined && !(scope instanceof ItemScope)) scope = scope.parent;
  if (scope === undefined) throw need.unmet();
  return scope;
}

export class ItemOperand extends Operand {
  constructor(private readonly need: ItemNeed) {
    super([need]);
  }

  private valueIn(scope: Scope | undefined, moment: Moment): unknown {
    const [{ path }, item] = [this.need, itemAround(scope, this.need)];
    return path === undefined ? item.index : item.previous(path, moment);
  }

  read({ scope }: Site): unknown {
    return this.valueIn(scope, 'end');
  }

  bind({ scope }: Writer): Lookup {
    // Asked only once, so that no question runs back through all earlier items.
    const now = this.valueIn(scope, 'now');
    return (moment) => (now !== PENDING || moment === 'now' ? now : this.valueIn(scope, moment));
  }

  emitRead({ source }: Emitter): string {
    const [{ path }, item] = [this.need, source.state(ItemVariables)];
    return path === undefined ? item.index : item.previous(path);
  }

  emitWrite(code: WriteEmitter): () => string {
    const value = code.variable(this.emitRead(code));
    return () => value;
  }
}

/**
 * A reference to the index of this item in the nearest array.
 * @example
 * array(bytes(computed([index], (i) => i + 1)), 2).decode(Uint8Array.of(1, 2, 3)); // [[1], [2, 3]]
 */
export const index: IndexReference = /* @__PURE__ */ new ReferenceObject(
  () => new ItemOperand(new ItemNeed(undefined)),
) as never;

/**
 * A reference to a field of the item before this one in the nearest array. In the first item it is `undefined`.
 * @example
 * const time = computed(['delta', previous('time')], (delta, before = 0) => before + delta);
 * array(struct(value('delta', u8), value('time', time)), rest).decode(Uint8Array.of(5, 2))[1].time; // 7
 */
export function previous<Field extends string>(field: Field): PreviousReference<Field>;
/** A reference to the item before this one in the nearest array, which in the first item is `undefined`. */
export function previous(): PreviousReference<''>;
export function previous(field?: string): unknown {
  requireArgument(field === undefined || (typeof field === 'string' && field !== ''), 'the name of a field', field);
  return new ReferenceObject(() => new ItemOperand(new ItemNeed(field ?? '')));
}
