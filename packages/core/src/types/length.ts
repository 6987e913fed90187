import type { Need } from './part';
import type { AnyProduced } from './references';
import type { AnySchema } from './schema';

/** What `from`, `until` and `rest` give. */
export interface LengthRule<Form extends 'from' | 'until' | 'rest', Needs extends Need = never> {
  /** Carries the static types; nothing is there at run time. */
  readonly '~length': { readonly form: Form; readonly needs: Needs };
}

/** A number that is stored in the data: a prefix schema, the name of an earlier field, a computed one, or `from` of either. */
export type StoredLength =
  string | AnySchema<number | bigint, never> | AnyProduced<number | bigint> | LengthRule<'from', Need>;

/** How far bytes, text or items go: a fixed number, a stored one, `until(…)` or `rest`. */
export type Length = number | StoredLength | LengthRule<'until' | 'rest'>;

/** What `through(test)` gives, for items of the type `Item`. */
export interface ThroughRule<Item> {
  /** Carries the static type; nothing is there at run time. */
  readonly '~through': (item: Item) => void;
}
