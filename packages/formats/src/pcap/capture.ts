// The capture file format of libpcap, https://datatracker.ietf.org/doc/draft-ietf-opsawg-pcap/
import * as b from '@bitloom/core';
import { Ethernet } from './protocols';

/** The writer's byte order and the unit of its timestamps show in how the magic number reads. */
const Magic = b.enumOf(b.u32be, {
  'microseconds-be': 0xa1b2c3d4,
  'microseconds-le': 0xd4c3b2a1,
  'nanoseconds-be': 0xa1b23c4d,
  'nanoseconds-le': 0x4d3cb2a1,
});

const linkTypes = { loopback: 0, ethernet: 1, raw: 101, wifi: 105, linuxCooked: 113, linuxCooked2: 276 };

const Frame = b.when(
  { field: 'linkType', test: (type: string | number) => type === 'ethernet' },
  b.ifRoom(b.value('ethernet', Ethernet)),
);

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
function layoutIn(u16: b.Schema<number>, u32: b.Schema<number>) {
  const Packet = b.struct(
    b.value('seconds', u32),
    b.value('fraction', u32),
    b.value('capturedLength', u32),
    b.value('originalLength', u32),
    b.sized('capturedLength', b.alias(Frame, b.value('remainder', b.bytes(b.rest)))),
  );
  return b.alias(
    b.value('majorVersion', u16),
    b.value('minorVersion', u16),
    b.value('reserved', b.bytes(8)),
    b.value('snapshotLength', u32),
    b.value('linkType', b.enumOf(u32, linkTypes, { keepUnknown: true })),
    b.value('packets', b.array(Packet, b.rest)),
  );
}

const BigEndian = layoutIn(b.u16be, b.u32be);
const LittleEndian = layoutIn(b.u16le, b.u32le);

/**
 * A packet capture. A packet's `remainder` is what no header claims: Ethernet padding, another protocol or link type,
 * or a header that is cut short or malformed. `originalLength` tells of the wire, not of the file, so it is not derived.
 */
export const Pcap = b.struct(
  b.value('magic', Magic),
  b.match('magic', {
    'microseconds-be': BigEndian,
    'microseconds-le': LittleEndian,
    'nanoseconds-be': BigEndian,
    'nanoseconds-le': LittleEndian,
  }),
);
export type Pcap = b.Infer<typeof Pcap>;
