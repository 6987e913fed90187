// Image data. One entry holds the offsets of the strips, the tiles or the thumbnail, and a later one their sizes.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { alike } from '../shared/alike';
import { tags } from './tags';
import { type Dialect, integerHeaderIn, integersIn, unusedIn } from './values';

const sizeTagOf = new Map<string | number, string>([
  ['stripOffsets', 'stripByteCounts'],
  ['tileOffsets', 'tileByteCounts'],
  ['jpegInterchangeFormat', 'jpegInterchangeFormatLength'],
]);
export const offsetTags = ['stripOffsets', 'tileOffsets', 'jpegInterchangeFormat'] as const;
const sizeTags = ['stripByteCounts', 'tileByteCounts', 'jpegInterchangeFormatLength'] as const;

export interface Sizes {
  readonly tag: string | number;
  readonly sizes?: number[];
}

const blockSize = b.computed(['sizes', 'tag', b.index], (entries: Sizes[], tag: string | number, i: number) => {
  const sizeTag = sizeTagOf.get(tag);
  const size = entries.find((entry) => entry.tag === sizeTag)?.sizes?.[i];
  if (size === undefined) throw new Error(`${String(sizeTag)} gives no size for this block`);
  return size;
});

/** The look ahead through a directory for the entries that hold sizes. */
export function sizesIn(dialect: Dialect) {
  const Sizes = b.alias(
    integerHeaderIn(dialect),
    b.value(
      'sizes',
      integersIn(dialect, (size) => size),
    ),
  );
  const Entry = b.struct(
    b.value('tag', b.enumOf(dialect.u16, tags, { keepUnknown: true })),
    b.match('tag', alike(sizeTags, Sizes), b.alias()),
    unusedIn(dialect),
  );
  return b.peek(b.array(Entry, dialect.entryCount));
}

/** In place of its offsets, an entry has the bytes that they lead to. */
export function blocksIn(dialect: Dialect) {
  const Block = b.deferred(blockSize, b.bytes(b.rest));
  const Blocks = integersIn(dialect, (offset) => b.pointer(offset, Block, { base: 'region', area: 'heap' }));
  return b.alias(integerHeaderIn(dialect), b.value('blocks', Blocks));
}
