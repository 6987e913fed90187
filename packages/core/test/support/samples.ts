import * as b from '@bitloom/core';

export const ascii = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));

/** Bytes without a pattern, the same in every run. */
export function noise(length: number) {
  let state = length + 1;
  return Uint8Array.from({ length }, () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24);
}

export function piecesOf(bytes: Uint8Array, size: number) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

export function sumOf<Value>(algorithm: b.ChecksumAlgorithm<Value>, pieces: Uint8Array[]) {
  const sum = algorithm();
  for (const piece of pieces) sum.write(piece);
  return sum.value;
}

/** The chunk of the PNG specification. */
export const Chunk = b.struct(
  b.value('length', b.u32be),
  b.value('type', b.string(4, 'ascii')),
  b.value('data', b.bytes('length')),
  b.checksum('crc', b.u32be, b.crc32, { from: 'type', to: 'data' }),
);

/** The chunk that ends every PNG file. */
export const IEND = '00000000 49454e44 ae426082';

export interface Tree {
  children: Tree[];
}

export const Tree: b.Schema<Tree> = b.struct(
  b.value(
    'children',
    b.array(
      b.lazy(() => Tree),
      b.u8,
    ),
  ),
);
