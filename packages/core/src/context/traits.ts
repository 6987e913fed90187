/** Reads a parameter, so that it cannot be run apart from what is around it, though it has no needs. */
export const TAKES_PARAMETERS = 2 ** 24;
/** Has a reference to a region as a whole. */
export const HAS_REGION = 2 ** 25;
