import * as b from '@bitloom/core';

/** What follows the last thing that a specification describes, if anything does. */
export const Trailer = b.ifValid(
  'trailer',
  b.refine(b.bytes(b.rest), (bytes) => bytes.length > 0),
);
