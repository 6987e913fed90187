// What a piece asks of its surroundings. Traits rise through the tree until a piece that meets them absorbs them.

/** Takes all bytes to the end of its region, so nothing may follow. */
export const GREEDY = 1;
/** Depends on the bytes that its region has left, though something may follow. */
export const SEES_END = 2;
/** Depends on its distance from the start of its region. */
export const ALIGNED = 4;
/** Stores data away from itself. */
export const POINTS = 8;
/** Must be inside a bit field. */
export const NEEDS_BITS = 16;
/** Must not be directly inside a bit field. */
export const NEEDS_BYTES = 32;
/** Has children that are known only on first use. */
export const LAZY = 64;
/** Has an offset from the start of the whole input. */
export const ROOTED = 128;
/** Has an offset from the start of a struct around it. */
export const NEEDS_STRUCT = 256;
/** Runs a user's code that may read any schema. */
export const OPAQUE = 512;
/** Goes on after something in it failed to decode. */
export const TRIES = 1024;
/** May decode to a slightly other value than it was given, as a float does. */
export const ROUNDS = 2048;
/** Can store one value in more bytes than it needs. */
export const STRETCHES = 4096;
/** Is written in full only when its region is complete. */
export const WAITS = 8192;
/** Has something that may take the rest, and something else that may come after it. */
export const ENDS_EARLY = 32_768;
/** Has bytes that are read on demand, or depends on where such bytes go. */
export const DEFERS = 16_384;
/** Has a number that follows some bytes when they move. */
export const ADDRESSES = 65_536;

/** The traits that a region of known size meets. */
export const REGION_BOUND = 7;
