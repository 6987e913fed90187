import { tagOf } from '../engine';
import { isIdentical } from '../operands/same';
import type { Original } from './original';

/** For each index of the new items that of the old one which it stands for. They keep their common start and end. */
export function pairing(items: readonly unknown[], node: Original, hasSentinel: boolean): (index: number) => number {
  let count = 0;
  while (node.children?.has(count)) count++;
  if (hasSentinel && Array.isArray(node.value)) count = node.value.length;
  // A terminator of 0 is met by -0 too.
  const sentinel = hasSentinel ? node.children?.get(count) : undefined;
  if (sentinel?.value === 0) sentinel.value = 0;
  for (let i = 0; i < count && /^(Map|Set)$/.test(tagOf(node.value)); i++) {
    const item = node.children?.get(i) as Original;
    const isEntry = tagOf(node.value) === 'Map';
    if (!Object.is(isEntry ? (item.value as unknown[])[0] : item.value, -0)) continue;
    // A key of -0 has become 0.
    if (isEntry) (item.value as unknown[])[0] = 0;
    const key = isEntry ? item.unfolded().children?.get(0) : item;
    if (key) key.value = 0;
  }
  const isKept = (index: number, old: number): boolean => isIdentical(items[index], node.children?.get(old)?.value);
  const shift = count - items.length;
  const most = Math.min(count, items.length);
  let [start, end] = [0, 0];
  if (shift !== 0) {
    while (start < most && isKept(start, start)) start++;
    while (start + end < most && isKept(items.length - 1 - end, count - 1 - end)) end++;
  }
  return (index) => (index >= items.length - end ? index + shift : index < count - end ? index : -1);
}
