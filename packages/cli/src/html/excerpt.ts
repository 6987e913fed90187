import type { Field, Space } from '../page/model';

const BLOCK_SIZE = 4096;
const MAX_BYTES = 2 ** 24;

/**
 * The bytes that a page holds of each space: all, or as many as fit. Those around the `wanted` ranges go first, in that
 * order, then those from the start.
 */
export function excerptOf(
  sources: readonly Uint8Array[],
  wanted: Iterable<Pick<Field, 'space' | 'start' | 'length'>>,
): { spaces: Space[]; leftOut: number } {
  const spaces = sources.map(({ length }): Space => ({ size: length, blockSize: BLOCK_SIZE, blocks: {} }));
  let held = 0;
  const hold = (space: number, offset: number): void => {
    const block = Math.floor(offset / BLOCK_SIZE);
    const { blocks } = spaces[space];
    if (held >= MAX_BYTES || block in blocks) return;
    const bytes = sources[space].subarray(block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE);
    blocks[block] = Buffer.from(bytes).toString('base64');
    held += bytes.length;
  };
  for (const { space, start, length } of wanted) {
    hold(space, start / 8);
    if (length > 0) hold(space, (start + length - 1) / 8);
  }
  for (const [space, { length }] of sources.entries()) {
    for (let offset = 0; offset < length && held < MAX_BYTES; offset += BLOCK_SIZE) hold(space, offset);
  }
  return { spaces, leftOut: sources.reduce((sum, { length }) => sum + length, 0) - held };
}
