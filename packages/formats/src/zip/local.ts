// What lies before and after the content of an entry. The central directory is what counts: these repeat it.
import * as b from '@bitloom/core';
import { Trailer } from '../fields/trailer';
import { ExtraData, ExtraHead, isZip64, mayBeCut, narrowed, SEE_ZIP64, seesZip64, zip64Of, type Extra } from './extra';
import { Description, text, u64 } from './headers';

/** Where a descriptor follows, a writer may not have known the number yet, and have left 0. */
const unlessZero = (value: number, stored: number, hasDescriptor: boolean): number =>
  hasDescriptor && stored === 0 ? 0 : value;

const sizeIn32 =
  (name: 'size64' | 'compressedSize64') => (value: number, stored: number, hasDescriptor: boolean, extra: Extra) =>
    narrowed(name)(unlessZero(value, stored, hasDescriptor), extra);

const STREAMED = 'flags.hasDescriptor';

const Zip64Sizes = b.alias(
  b.when(seesZip64('size32'), b.value('size64', b.derived(u64, ['size', 'size64', STREAMED], unlessZero))),
  b.when(
    seesZip64('compressedSize32'),
    b.value('compressedSize64', b.derived(u64, ['compressedSize', 'compressedSize64', STREAMED], unlessZero)),
  ),
);
const ExtraField = b.struct(ExtraHead, b.sized('length', b.alias(b.when(isZip64, Zip64Sizes), ExtraData), mayBeCut));

/** APPNOTE 4.3.7 */
export const LocalHeader = b.struct(
  b.magic('PK\x03\x04'),
  b.value('versionNeeded', b.u16le),
  Description,
  b.value('crc', b.derived(b.u32le, ['crc32', 'crc', STREAMED], unlessZero)),
  b.value(
    'compressedSize32',
    b.derived(b.u32le, ['compressedSize', 'compressedSize32', STREAMED, 'extra'], sizeIn32('compressedSize64')),
  ),
  b.value('size32', b.derived(b.u32le, ['size', 'size32', STREAMED, 'extra'], sizeIn32('size64'))),
  b.value('nameLength', b.u16le),
  b.value('extraLength', b.u16le),

  b.value('name', text('nameLength')),
  // Aligners leave up to three bytes after the last field.
  b.sized('extraLength', b.alias(b.value('extra', b.array(ExtraField, b.whileRoom)), Trailer)),
);

/** Java and Go write wide sizes where they must, without a ZIP64 record to announce them. */
const isWide = b.computed(
  ['local.extra', 'size', 'compressedSize'],
  (extra: Extra, size: number, compressedSize: number) =>
    zip64Of(extra) !== undefined || Math.max(size, compressedSize) >= SEE_ZIP64,
);

/** APPNOTE 4.3.9 */
export const Descriptor = b.struct(
  b.ifValid('signature', b.constant(b.u32le, 0x08074b50)),
  b.value(
    'crc',
    b.derived(b.u32le, ['crc32'], (crc) => crc),
  ),
  b.variant(isWide, { false: b.u32le, true: u64 }, (Size) =>
    b.alias(
      b.value(
        'compressedBytes',
        b.derived(Size, ['compressedSize'], (size) => size),
      ),
      b.value(
        'bytes',
        b.derived(Size, ['size'], (size) => size),
      ),
    ),
  ),
);
