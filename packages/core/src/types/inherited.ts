type Inherited = typeof Object.prototype;

type OrInherited<T, Name extends keyof T> = Name extends keyof Inherited
  ? undefined extends T[Name]
    ? Required<T>[Name] | Inherited[Name]
    : T[Name]
  : T[Name];

/**
 * To the compiler an object that leaves out `constructor` or `toString` has the one that it inherits, so an optional
 * field of such a name has to admit that too.
 */
export type AllowingInherited<T> = T extends unknown
  ? [keyof Inherited & keyof T] extends [never]
    ? T
    : string extends keyof T
      ? T
      : { [Name in keyof T]: OrInherited<T, Name> }
  : never;
