// Makes the fields that encoding fills in optional.
import type { Flat } from './flat';
import type { AllowingInherited } from './inherited';

type Under<Name, Paths> = Paths extends `${Name & string}.${infer Rest}` ? Rest : never;

/**
 * A mapping over `T | Loosened` keeps the order of `T`, and a field is optional where either has it so. That takes a
 * quarter of the work of sorting the names with `Exclude` and `Pick`.
 */
type Loosened<T, Paths> = { [Name in Paths & keyof T]?: never } & Record<string, never>;

type Reshaped<T, Paths, Nested> = [Nested] extends [never]
  ? { [Name in keyof (T | Loosened<T, Paths>)]: T[Name] }
  : { [Name in keyof (T | Loosened<T, Paths>)]: DerivedInside<T[Name], Under<Name, Nested>> };

type DerivedInside<T, Paths> = [Paths] extends [never]
  ? T
  : T extends object
    ? AllowingInherited<Derived<T, Paths>>
    : T;

export type Derived<T, Paths> = [Paths] extends [never]
  ? Flat<T>
  : T extends unknown
    ? Reshaped<T, Paths, Exclude<Paths, keyof T>>
    : never;
