import type { Codec, Reader } from '../engine';

/** Marks an outermost reader that generated code has used, so that its path does not start at the outermost value. */
export class Untraced {
  constructor(readonly root: Codec) {}
}

export function noteUntraced({ whole }: Reader, root: Codec): void {
  if (!whole.find(Untraced)) whole.add(new Untraced(root));
}
