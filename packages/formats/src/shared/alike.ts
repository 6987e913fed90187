/** A table for `match` in which all these tags have one layout. */
export function alike<const Tag extends string, Layout>(tags: readonly Tag[], layout: Layout): { [T in Tag]: Layout };
export function alike(tags: readonly string[], layout: unknown): Record<string, unknown> {
  return Object.fromEntries(tags.map((tag) => [tag, layout]));
}
