import * as b from '@bitloom/core';
export const deferred = b.sized;
