// An absent field named `constructor` or `toString` would read as what every object inherits.
import {
  type BaseNeed,
  type Cursor,
  type EmitScope,
  type Fields,
  isInheritedName,
  quote,
  Reader,
  ReadScope,
  SchemaError,
  type Scope,
  setField,
} from '../engine';

/** Makes absent fields of these names read as `undefined`. They stay unlisted until they are assigned. */
function hide(object: object, names: readonly string[]): object {
  for (const name of names) {
    if (Object.hasOwn(object, name)) continue;
    Object.defineProperty(object, name, {
      set(this: object, value: unknown) {
        setField(this, name, value);
      },
      configurable: true,
    });
  }
  return object;
}

class HiddenNames implements BaseNeed {
  constructor(private readonly names: readonly string[]) {}

  isMetByStruct(): boolean {
    return true;
  }

  unmet(): SchemaError {
    return new SchemaError('invalid-layout', `${quote(this.names[0])} must be inside a struct`);
  }

  prepare(scope: Scope, cursor: Cursor): void {
    if (cursor instanceof Reader) scope.add({ finish: () => hide(scope.object, this.names) });
  }

  emitPrepare(scope: EmitScope): void {
    if (!(scope instanceof ReadScope)) return;
    scope.add({
      finish: () => {
        const { emitObject } = scope;
        scope.emitObject = (code) => code.call(hide, emitObject(code), code.bind(this.names));
      },
    });
  }
}

/** What a part whose fields may be absent needs of its struct. */
export function needsOfAbsentable(fields: Fields): BaseNeed[] {
  const names = [...fields.keys()].filter(isInheritedName);
  return names.length > 0 ? [new HiddenNames(names)] : [];
}
