import type { Path } from '@bitloom/core';
import { Failure } from '../failure';
import { count, listOf } from '../wording';
import { formatPath } from './syntax';

/** What a path can step into: items, or members with names. */
export type Contents<Node> =
  { readonly length: number; at(index: number): Node | undefined } | ReadonlyMap<string, Node>;

/** Follows a path through any kind of tree. `name` is that of its file, for the failure where the path leads nowhere. */
export function follow<Node>(name: string, root: Node, path: Path, contentsOf: (node: Node) => Contents<Node>): Node {
  let node = root;
  for (const [depth, key] of path.entries()) {
    const contents = contentsOf(node);
    const missing = (has: string): Failure => {
      const parent = formatPath(path.slice(0, depth)) || 'the value';
      return new Failure(`${name}: there is no ${formatPath(path.slice(0, depth + 1))}; ${parent} has ${has}`);
    };
    if ('at' in contents) {
      const isInside = typeof key === 'number' && key >= -contents.length && key < contents.length;
      if (!isInside) throw missing(count(contents.length, 'item'));
      node = contents.at(key) as Node;
    } else {
      if (!contents.has(String(key))) throw missing(listOf([...contents.keys()]) || 'no parts');
      node = contents.get(String(key)) as Node;
    }
  }
  return node;
}
