/** The `encode` of a `transform` that gives a view of bytes which are written in another way. */
export function onlyRead(): never {
  throw new Error('this schema only decodes');
}
