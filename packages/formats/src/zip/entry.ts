// An entry of the central directory, and what it points to.
import * as b from '@bitloom/core';
import { onlyRead } from '../fields/only-read';
import { Trailer } from '../fields/trailer';
import { inferred } from '../fields/inferred';
import { deflated } from './deflate';
import { ExtraData, ExtraHead, isZip64, mayBeCut, narrowed, seesZip64, widened } from './extra';
import { Description, type Method, Name, text, u64 } from './headers';
import { Descriptor, LocalHeader } from './local';

/** How the content is stored. That of other methods, and what is encrypted, is left as it is. */
const storage = b.computed(['method', 'flags.encrypted'], (method: Method, isEncrypted: boolean) =>
  !isEncrypted && (method === 'stored' || method === 'deflated') ? method : 'opaque',
);

/** A property of the content. If that is opaque, what is stored has to be believed. */
const ofContent = (measure: (content: Uint8Array) => number) => (stored: number, content: Uint8Array, how: string) =>
  how === 'opaque' ? stored : measure(content);

const crcOf = ofContent((content) => {
  const crc = b.crc32();
  crc.write(content);
  return crc.value;
});
const lengthOf = ofContent(({ length }) => length);

const Zip64Numbers = b.alias(
  b.when(
    seesZip64('size32'),
    b.value(
      'size64',
      b.derived(u64, ['size'], (size) => size),
    ),
  ),
  b.when(
    seesZip64('compressedSize32'),
    b.value(
      'compressedSize64',
      b.derived(u64, ['compressedSize'], (size) => size),
    ),
  ),
  b.when(
    seesZip64('offset32'),
    b.value(
      'offset64',
      b.derived(u64, ['offset'], (offset) => offset),
    ),
  ),
);
const ExtraField = b.struct(ExtraHead, b.sized('length', b.alias(b.when(isZip64, Zip64Numbers), ExtraData), mayBeCut));

const Host = b.enumOf(b.u8, { dos: 0, unix: 3, ntfs: 10, vfat: 14, darwin: 19 }, { keepUnknown: true });

/** APPNOTE 4.3.12 */
const CentralHeader = b.alias(
  b.magic('PK\x01\x02'),
  b.value('versionMadeBy', b.u8),
  b.value('host', Host),
  b.value('versionNeeded', b.u16le),
  Description,
  b.value('crc32', b.derived(b.u32le, ['crc32', 'content', storage], crcOf, { verify: true })),
  b.value('compressedSize32', b.derived(b.u32le, ['compressedSize', 'extra'], narrowed('compressedSize64'))),
  b.value('size32', b.derived(b.u32le, ['size', 'extra'], narrowed('size64'))),
  b.value('nameLength', b.u16le),
  b.value('extraLength', b.u16le),
  b.value('commentLength', b.u16le),
  b.value('disk', b.withDefault(b.u16le, 0)),
  b.value('internalAttributes', b.withDefault(b.u16le, 0)),
  b.value('dosAttributes', b.u16le),
  b.value('mode', b.u16le),
  b.value('offset32', b.derived(b.u32le, ['offset', 'extra'], narrowed('offset64'))),
  Name,
  // Aligners leave up to three bytes after the last field.
  b.sized('extraLength', b.alias(b.value('extra', b.array(ExtraField, b.whileRoom)), Trailer)),
  b.value('comment', text('commentLength')),

  // Each of these is in one of two places above.
  b.value(
    'size',
    b.derived(inferred(b.computed(['size32', 'extra'], widened('size64'))), ['size', 'content', storage], lengthOf, {
      verify: true,
    }),
  ),
  b.value(
    'compressedSize',
    b.derived(
      inferred(b.computed(['compressedSize32', 'extra'], widened('compressedSize64'))),
      [b.sizeOf('content')],
      (size) => size,
    ),
  ),
  // Places count from the start of the directory here.
  b.value(
    'offset',
    b.derived(
      inferred(b.computed(['offset32', 'extra'], widened('offset64'))),
      ['directoryOffset', b.startOf('local')],
      (directory, start) => directory + start,
    ),
  ),
);

const Bytes = b.bytes(b.rest);
const Content = b.match(storage, { deflated: b.converted(b.rest, b.computed(['size'], deflated), Bytes) }, Bytes);

const inFiles = { base: 'input', area: 'files' } as const;

const localStart = b.computed(['offsetBase', 'offset'], (base, offset) => base + offset);
const contentStart = b.computed([localStart, b.sizeOf('local')], (start, size) => start + size);
const contentEnd = b.computed([contentStart, 'compressedSize'], (start, size) => start + size);

export const Entry = b.struct(
  CentralHeader,
  b.value('local', b.pointer(localStart, LocalHeader, inFiles)),
  b.value('content', b.pointer(contentStart, b.deferred('compressedSize', Content), inFiles)),
  b.when('local.flags.hasDescriptor', b.value('descriptor', b.pointer(contentEnd, Descriptor, inFiles))),
);

/** Reads from the local header on, once the value is asked for. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
const onDemand = <S extends b.AnySchema>(schema: S) =>
  b.deferred(0, b.peek(b.pointer(localStart, schema, { base: 'input' })));

const ContentAfterHeader = b.transform(b.tuple(LocalHeader, b.sized('compressedSize', Content)), {
  decode: ([, content]) => content,
  encode: onlyRead,
});

/** An entry of which nothing is read at first but its central header. */
export const ListedEntry = b.struct(
  CentralHeader,
  b.value('local', onDemand(LocalHeader)),
  b.value('content', onDemand(ContentAfterHeader)),
);
