import type * as b from '@bitloom/core';

/** Only types that are identical make these two functions alike, and `readonly` counts for that. */
type IsSame<X, Y> = (<T>(value: T) => T extends X ? 1 : 2) extends <T>(value: T) => T extends Y ? 1 : 2 ? true : false;

type WritableKeys<T> = {
  [Key in keyof T]-?: IsSame<Pick<T, Key>, { -readonly [Own in Key]: T[Own] }> extends true ? Key : never;
}[keyof T];

/** What a schema of `T` encodes: the same, with its `readonly` properties optional, since encoding finds those itself. */
export type Input<T> = T extends Uint8Array | b.Region
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Input<Item>[]
    : T extends object
      ? { [Key in keyof Pick<T, WritableKeys<T>>]: Input<T[Key]> } & {
          [Key in Exclude<keyof T, WritableKeys<T>>]?: Input<T[Key]>;
        }
      : T;

/** The schema of an imported type. */
export type Type<T> = b.Schema<T, Input<T>>;

/** Checks that a struct decodes to `T` and needs nothing around it, and gives it that name. */
export function type<T>(struct: b.AnySchema<NoInfer<T>, never>): Type<T> {
  return struct as Type<T>;
}
