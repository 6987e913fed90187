import * as b from '@bitloom/core';

/** The length of an array whose items go on while `start` decodes in their place. */
export function whileAt(start: b.AnySchema<unknown, never>): b.LengthRule<'until'> {
  return b.before(b.refine(b.struct(b.ifValid('start', start)), (next) => !('start' in next)));
}
