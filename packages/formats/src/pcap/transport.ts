// UDP (RFC 768) and TCP (RFC 9293).
//
// A snapshot length can cut a packet at any byte. So each stored length has a `shortfall` field that counts what the
// capture lacks, and a header that is cut short or holds an impossible length stays bytes.
import * as b from '@bitloom/core';

const protocols = {
  hopByHop: 0,
  icmp: 1,
  igmp: 2,
  tcp: 6,
  udp: 17,
  routing: 43,
  fragment: 44,
  authentication: 51,
  icmpv6: 58,
  noNextHeader: 59,
  destinationOptions: 60,
};

export const Protocol = b.enumOf(b.u8, protocols, { keepUnknown: true });

const Ports = b.alias(b.value('sourcePort', b.u16be), b.value('destinationPort', b.u16be));
const StoredChecksum = b.value('checksum', b.u16be);
export const Options = b.value('options', b.bytes(b.rest));
export const Payload = b.value('payload', b.bytes(b.rest));

const UdpStart = b.alias(Ports, b.value('length', b.u16be));
const UdpEnd = b.sized(b.from('length', { offset: -8 }), Payload, { shortfall: 'missingBytes' });

const TcpStart = b.alias(
  Ports,
  b.value('sequence', b.u32be),
  b.value('acknowledgment', b.u32be),
  b.bitField(b.u8, b.value('dataOffset', b.bits(4)), b.value('reserved', b.bits(4))),
  b.value('flags', b.flags(b.u8, { cwr: 128, ece: 64, urg: 32, ack: 16, psh: 8, rst: 4, syn: 2, fin: 1 })),
  b.value('window', b.u16be),
);
const TcpEnd = b.alias(
  b.value('urgentPointer', b.u16be),
  b.sized(b.from('dataOffset', { scale: 4, offset: -20 }), Options, { shortfall: 'missingOptionBytes' }),
);

/** A UDP datagram by itself. Without the addresses of an IP packet around it, its checksum is an ordinary field. */
export const Udp = b.struct(UdpStart, StoredChecksum, UdpEnd);
export type Udp = b.Infer<typeof Udp>;

/** A TCP header by itself. Its checksum is an ordinary field too. */
export const TcpHeader = b.struct(TcpStart, StoredChecksum, TcpEnd);
export type TcpHeader = b.Infer<typeof TcpHeader>;

type Covered = b.Need<'source', 'value'> | b.Need<'destination', 'value'> | b.Need<'payload', 'range'>;

/**
 * The checksum is not verified, because a network card that computes it does so after the packet was captured. Unless
 * the IP packet says `canSum`, it lacks some of what the sum covers, and the stored one is kept.
 */
function checksumOf(
  protocol: number,
  none?: number,
): b.Part<{ checksum: number }, { checksum?: number }, Covered | b.Need<'canSum', 'value', boolean>> {
  const protocolAndLength = (length: number): Uint8Array => {
    // This runs for every packet, and `Uint8Array.of` takes several times as long.
    const bytes = new Uint8Array(4);
    bytes[1] = protocol;
    bytes[2] = length >> 8;
    bytes[3] = length;
    return bytes;
  };
  const Sum = b.checksum('checksum', b.u16be, b.internetChecksum, {
    to: 'payload',
    // IPv6 has these in another order and among more zeros, which makes the same sum.
    pseudoHeader: ['source', 'destination', protocolAndLength],
    verify: false,
    none,
  });
  return b.match(
    b.computed(['canSum'], (canSum: boolean) => canSum),
    { true: Sum, false: b.value('checksum', b.withDefault(b.u16be, 0)) },
  );
}

export const UdpInIp = b.struct(UdpStart, checksumOf(protocols.udp, 0), UdpEnd);

/** TCP stores no length for its data, which is what the IP packet has left. */
export const TcpInIp = b.struct(TcpStart, checksumOf(protocols.tcp), TcpEnd, Payload);
