import type { Space } from './model';

export function hexOf(value: number, digits = 1): string {
  return value.toString(16).padStart(digits, '0');
}

/** The bytes of all spaces, each block unpacked when it is first shown. */
export class Bytes {
  private readonly unpacked = new Map<string, string>();

  constructor(readonly spaces: readonly Space[]) {}

  /** `undefined` beyond the end, and where the page leaves the byte out. */
  at(space: number, index: number): number | undefined {
    const { size, blockSize, blocks } = this.spaces[space];
    const block = Math.floor(index / blockSize);
    const packed = blocks[block];
    if (packed === undefined || index >= size) return undefined;
    const key = `${space} ${block}`;
    const bytes = this.unpacked.get(key) ?? atob(packed);
    this.unpacked.set(key, bytes);
    return bytes.charCodeAt(index % blockSize);
  }
}
