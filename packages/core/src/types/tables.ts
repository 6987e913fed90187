// The keys of a table of cases.
import type { NoFields } from './part';

/** In `c ? { a: 1 } : { b: 2 }` the compiler gives each table the other's keys, as optional and `never`. */
export type PossibleKeys<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? [Required<Table>[Key]] extends [never]
    ? never
    : Key
  : never;

export type CertainKeys<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? NoFields extends Pick<Table, Key>
    ? never
    : Key
  : never;

/** The keys that are not marked optional. Unlike `CertainKeys` it gives an index signature the benefit of the doubt. */
export type PlainKeys<Table, Key extends keyof Table = keyof Table> = Key extends unknown
  ? undefined extends Table[Key]
    ? never
    : Key
  : never;
