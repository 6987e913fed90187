import {
  type BaseNeed,
  BasePart,
  type Computed,
  type EmitScope,
  type EmitScopeState,
  type Emitter,
  isInheritedName,
  ReadScope,
  SchemaError,
  type Scope,
  setField,
  type Writer,
} from '../engine';
import { computed } from '../formulas/computed';
import { NO_FIELDS } from '../operands/item-operands';
import type { Lookup } from '../operands/lookup';
import { Operand, ReferenceObject, type Site } from '../operands/operand';

/** Generated code makes an object when its struct ends. With this it makes it first, and adds each field as it is read. */
export class GrowingObject implements EmitScopeState {
  readonly name: string;

  constructor(private readonly scope: ReadScope) {
    // The runtime learns the size of a constructor's objects, and not that of `{}`.
    const Blank = Object.assign(
      function () {
        // The fields come later.
      },
      { prototype: Object.prototype },
    );
    this.name = scope.variable(`new ${scope.code.bind(Blank)}`);
  }

  afterPart(part: BasePart, code: Emitter): void {
    const inner = part.children.filter((child) => child instanceof BasePart);
    for (const field of part.fields.keys()) {
      if (inner.some(({ fields }) => fields.has(field))) continue;
      const [key, value] = [code.literal(field), this.scope.get(field)];
      const store = isInheritedName(field)
        ? code.call(setField, this.name, key, value)
        : `${this.name}[${key}]=${value}`;
      code.line(part.size.min < part.size.max && inner.length > 0 ? `if(${value}!==undefined)${store}` : store);
    }
  }

  finish(): void {
    this.scope.emitObject = () => this.name;
  }
}

/** Asks the nearest struct for its object. */
export const objectNeed: BaseNeed = {
  isMetByStruct: () => true,
  unmet: (boundary) =>
    new SchemaError(
      'invalid-reference',
      `enclosing must be inside a struct${boundary ? `, within the ${boundary}` : ''}`,
    ),
  emitPrepare(scope: EmitScope) {
    if (scope instanceof ReadScope && !scope.find(GrowingObject)) scope.add(new GrowingObject(scope));
  },
};

function objectAround(scope: Scope | undefined): object | undefined {
  while (scope?.fields === NO_FIELDS) scope = scope.parent;
  return scope?.object;
}

class EnclosingOperand extends Operand {
  constructor() {
    super([objectNeed]);
  }

  read({ scope }: Site): unknown {
    return objectAround(scope);
  }

  bind({ scope }: Writer): Lookup {
    return () => objectAround(scope);
  }

  emitRead(code: Emitter, scope: ReadScope | undefined): string {
    return (scope?.find(GrowingObject) ?? code.decline()).name;
  }

  emitWrite(): undefined {
    return undefined;
  }
}

/**
 * A reference to the object of the nearest struct. On decode it has the fields that are read so far, and gains the
 * others as they come; on encode it is the object as it was given.
 * @example
 * struct(value('a', u8), value('count', computed([enclosing], (object) => Object.keys(object).length)));
 */
export const enclosing: Computed<object> = /* @__PURE__ */ (() =>
  computed([new ReferenceObject(() => new EnclosingOperand()) as never], (object: object) => object))();
