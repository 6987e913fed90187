import * as b from '@bitloom/core';

/** What follows the last thing that a specification describes, if anything does. */
export const Trailer = b.ifRoom(b.value('trailer', b.bytes(b.rest)));
