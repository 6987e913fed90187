import type { Need } from './part';
import type { AnySchema } from './schema';

/** What `from`, `until`, `through` and `rest` give. `Item` is what the test of `through` takes. */
export interface LengthRule<
  Form extends 'from' | 'until' | 'through' | 'rest',
  Needs extends Need = never,
  Item = unknown,
> {
  /** Carries the static types; nothing is there at run time. */
  readonly '~length': { readonly form: Form; readonly needs: Needs; readonly item: (item: Item) => void };
}

/** A number that is stored in the data: a prefix schema, the name of an earlier field, or `from` of either. */
export type StoredLength = string | AnySchema<number | bigint, never> | LengthRule<'from', Need>;

/** How far bytes, text or items go: a fixed number, a stored one, `until(…)` or `rest`. */
export type Length = number | StoredLength | LengthRule<'until' | 'rest'>;

/** What `through(test)` gives, for items of the type `Item`. */
export type ThroughRule<Item> = LengthRule<'through', never, NoInfer<Item>>;
