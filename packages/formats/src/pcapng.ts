// The capture file format pcapng, https://datatracker.ietf.org/doc/draft-ietf-opsawg-pcapng/
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import type { LinkType } from './pcap/link';
import { whileAt } from './lengths/while-at';
import { blockIn, BodyLength, lengthAgainIn, SECTION_HEADER } from './pcapng/blocks';
import { optionsIn } from './pcapng/options';

const byteOrders = { big: b.bigEndian, little: b.littleEndian };
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const SectionType = b.magic([0x0a, 0x0d, 0x0d, 0x0a]);

/** It comes after the length, which cannot be read without it. */
const ByteOrder = b.value(
  'byteOrder',
  b.peek(
    b.transform(
      b.struct(b.padding(4), b.value('order', b.enumOf(b.u32be, { big: BYTE_ORDER_MAGIC, little: 0x4d3c2b1a }))),
      {
        decode: ({ order }) => order,
        encode: (order: 'big' | 'little') => ({ order }),
      },
    ),
  ),
);

const UNSPECIFIED = -1n;

const headerIn = (numbers: b.Numbers) =>
  b.alias(
    b.value('totalLength', numbers.u32),
    b.sized(
      BodyLength,
      b.alias(
        b.magic(numbers.u32.encode(BYTE_ORDER_MAGIC)),
        b.value('majorVersion', b.constant(numbers.u16, 1)),
        b.value('minorVersion', b.withDefault(numbers.u16, 0)),
        b.value(
          'sectionLength',
          b.derived(numbers.i64, ['sectionLength', b.sizeOf('blocks')], (given: bigint | number, size) =>
            typeof given === 'bigint' && given !== UNSPECIFIED ? BigInt(size) : UNSPECIFIED,
          ),
        ),
        optionsIn(numbers).ofSection,
      ),
    ),
    lengthAgainIn(numbers),
  );

/** Each block holds a list of them while it is read, so their number needs a bound. Packets of later ones stay bytes. */
const MAX_INTERFACES = 1024;

/** Interfaces are numbered in the order of their descriptions, which may come anywhere before their packets. */
const Interfaces = b.computed(
  [b.previous('interfaces'), b.previous('type'), b.previous('linkType')],
  (interfaces: readonly LinkType[] = [], type?: string | number, linkType?: LinkType | null) =>
    type === 'interfaceDescription' && linkType != null && interfaces.length < MAX_INTERFACES
      ? [...interfaces, linkType]
      : interfaces,
);

/** A block that was cut, and whatever else is no block, ends the list. */
const wholeBlockIn = ({ u32 }: b.Numbers) =>
  b.tuple(
    b.refine(u32, (type) => type !== SECTION_HEADER),
    b.bytes(
      b.from(
        b.refine(u32, (length) => length >= 12),
        { offset: -8 },
      ),
    ),
  );

const blocksIn = (numbers: b.Numbers) =>
  b.array(b.struct(b.local('interfaces', Interfaces), blockIn(numbers)), whileAt(wholeBlockIn(numbers)));

const Section = b.struct(
  SectionType,
  ByteOrder,
  b.variant('byteOrder', byteOrders, (numbers) => b.alias(headerIn(numbers), b.value('blocks', blocksIn(numbers)))),
);

/** The first section has to be there. A later one counts if its header is whole. */
const SectionStart = b.oneOf(
  b.refine(
    b.computed([b.position], (at) => at),
    (at) => at === 0,
  ),
  b.struct(
    SectionType,
    ByteOrder,
    b.variant('byteOrder', byteOrders, ({ u32 }) => b.value('header', b.bytes(b.from(u32, { offset: -8 })))),
  ),
);

/** A pcapng file. A section has the fields of its header block. What is left of a block that was cut is `trailing`. */
export const Pcapng = b.struct(
  b.value('sections', b.array(Section, whileAt(SectionStart))),
  b.value('trailing', b.withDefault(b.bytes(b.rest), new Uint8Array())),
);
export type Pcapng = b.Infer<typeof Pcapng>;
/** A section header and the blocks in its byte order. */
export type PcapngSection = Pcapng['sections'][number];
/** A block of a section. Its `type` tells its fields. */
export type PcapngBlock = PcapngSection['blocks'][number];

/**
 * One block, as a record for a stream. A record cannot see those before it, so it is told the byte order and the link
 * type of each interface. A section header comes as a block of the type `0x0a0d0d0a`, with its `body` as bytes.
 */
export function pcapngBlock(byteOrder: 'big' | 'little', interfaces: readonly LinkType[]) {
  return b.struct(
    b.local(
      'interfaces',
      b.computed([], () => interfaces),
    ),
    blockIn(byteOrders[byteOrder]),
  );
}
