// The capture file format of libpcap, https://datatracker.ietf.org/doc/draft-ietf-opsawg-pcap/
import * as b from '@bitloom/core';
import { Frame, linkTypes } from './link';

/** The writer's byte order and the unit of its timestamps show in how the magic number reads. */
const Magic = b.enumOf(b.u32be, {
  'microseconds-be': 0xa1b2c3d4,
  'microseconds-le': 0xd4c3b2a1,
  'nanoseconds-be': 0xa1b23c4d,
  'nanoseconds-le': 0x4d3cb2a1,
});

const byteOrders = {
  'microseconds-be': b.bigEndian,
  'microseconds-le': b.littleEndian,
  'nanoseconds-be': b.bigEndian,
  'nanoseconds-le': b.littleEndian,
};

/** The first 24 bytes of a capture. With `hasFcs`, each frame ends in a check sequence of `fcsWords` 16-bit words. */
export const PcapHeader = b.alias(
  b.value('magic', Magic),
  b.variant('magic', byteOrders, ({ u16, u32 }) =>
    b.alias(
      b.value('majorVersion', u16),
      b.value('minorVersion', u16),
      b.value('reserved', b.bytes(8)),
      b.value('snapshotLength', u32),
      b.bitField(
        u32,
        b.value('fcsWords', b.withDefault(b.bits(4), 0)),
        b.value('reservedFlag', b.withDefault(b.bit, false)),
        b.value('hasFcs', b.withDefault(b.bit, false)),
        b.value('reservedBits', b.withDefault(b.bits(10), 0)),
        b.value('linkType', b.enumOf(b.bits(16), linkTypes, { keepUnknown: true })),
      ),
    ),
  ),
);
export type PcapHeader = b.Infer<typeof PcapHeader>;

/** libpcap takes no longer packet of any link type, so this tells a damaged length from a file that was cut. */
const MAX_PACKET_BYTES = 2 ** 27;

const RecordHeader = b.variant('magic', byteOrders, ({ u32 }) =>
  b.alias(
    b.value('seconds', u32),
    b.value('fraction', u32),
    b.value(
      'capturedLength',
      b.refine(u32, (length) => length <= MAX_PACKET_BYTES, 'expected at most 128 MiB'),
    ),
    b.value('originalLength', u32),
  ),
);

const Packet = b.struct(RecordHeader, b.sized('capturedLength', Frame, { shortfall: 'missingBytes' }));

/**
 * A packet capture. If the file was cut, its last packet has `missingBytes`, or what is left of that packet's header is
 * `trailing`. `originalLength` tells of the wire, not of the file, so it is not derived.
 */
export const Pcap = b.struct(
  PcapHeader,
  b.value('packets', b.array(Packet, b.whileRoom)),
  b.value('trailing', b.withDefault(b.bytes(b.rest), new Uint8Array())),
);
export type Pcap = b.Infer<typeof Pcap>;

/** One packet of the capture with this header, as a record for a stream. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
export function pcapPacket({ magic, linkType }: Pick<PcapHeader, 'magic' | 'linkType'>) {
  return b.struct(
    b.local(
      'magic',
      b.computed([], () => magic),
    ),
    b.local(
      'linkType',
      b.computed([], () => linkType),
    ),
    RecordHeader,
    b.sized('capturedLength', Frame),
  );
}
