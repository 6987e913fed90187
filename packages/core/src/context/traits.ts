/** Reads a parameter, so that it cannot be run apart from what is around it, though it has no needs. */
export const TAKES_PARAMETERS = 2 ** 24;
