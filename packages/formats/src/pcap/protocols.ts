// Ethernet II, IPv4 (RFC 791), UDP (RFC 768) and TCP (RFC 9293).
//
// A snapshot length can cut a packet at any byte. So each stored length has a `shortfall` field that counts what the
// capture lacks, and a header that is cut short or holds an impossible length stays bytes.
import * as b from '@bitloom/core';
import { Ipv4Address, MacAddress } from './addresses';

const Ports = b.alias(b.value('sourcePort', b.u16be), b.value('destinationPort', b.u16be));
const Options = b.value('options', b.bytes(b.rest));
const Payload = b.value('payload', b.bytes(b.rest));

/** A UDP datagram. Its checksum covers part of the IP header too: see `transportChecksum`. */
export const Udp = b.struct(
  Ports,
  b.value('length', b.u16be),
  b.value('checksum', b.u16be),
  b.sized(b.from('length', { offset: -8 }), Payload, { shortfall: 'missingBytes' }),
);
export type Udp = b.Infer<typeof Udp>;

/** A TCP header. It stores no length for its data, which is therefore the `payload` of the IP packet. */
export const TcpHeader = b.struct(
  Ports,
  b.value('sequence', b.u32be),
  b.value('acknowledgment', b.u32be),
  b.bitField(b.u8, b.value('dataOffset', b.bits(4)), b.value('reserved', b.bits(4))),
  b.value('flags', b.flags(b.u8, { cwr: 128, ece: 64, urg: 32, ack: 16, psh: 8, rst: 4, syn: 2, fin: 1 })),
  b.value('window', b.u16be),
  b.value('checksum', b.u16be),
  b.value('urgentPointer', b.u16be),
  b.sized(b.from('dataOffset', { scale: 4, offset: -20 }), Options, { shortfall: 'missingOptionBytes' }),
);
export type TcpHeader = b.Infer<typeof TcpHeader>;

export const Protocol = b.enumOf(b.u8, { icmp: 1, igmp: 2, tcp: 6, udp: 17 }, { keepUnknown: true });
export const Addresses = b.alias(b.value('source', Ipv4Address), b.value('destination', Ipv4Address));

const isNamed = (name: string) => (tag: string | number) => tag === name;

/** Only the first fragment of a packet starts with the next protocol's header. */
const Transport = b.when(
  { field: 'fragmentOffset', test: (offset) => offset === 0 },
  b.when({ field: 'protocol', test: isNamed('tcp') }, b.ifValid('tcp', TcpHeader)),
  b.when({ field: 'protocol', test: isNamed('udp') }, b.ifValid('udp', Udp)),
);

/** An IPv4 packet. `payload` is what follows `tcp` or `udp`, or all data where neither is present. */
export const Ipv4 = b.struct(
  b.bitField(b.u8, b.value('version', b.bits(4)), b.value('headerLength', b.bits(4))),
  b.bitField(b.u8, b.value('dscp', b.bits(6)), b.value('ecn', b.bits(2))),
  b.value('totalLength', b.u16be),
  b.sized(
    b.from('totalLength', { offset: -4 }),
    b.alias(
      b.value('identification', b.u16be),
      b.bitField(
        b.u16be,
        b.value('reserved', b.bit),
        b.value('dontFragment', b.bit),
        b.value('moreFragments', b.bit),
        b.value('fragmentOffset', b.bits(13)),
      ),
      b.value('timeToLive', b.u8),
      b.value('protocol', Protocol),
      b.checksum('checksum', b.u16be, b.internetChecksum, { to: 'options' }),
      Addresses,
      b.sized(b.from('headerLength', { scale: 4, offset: -20 }), Options, { shortfall: 'missingOptionBytes' }),
      Transport,
      Payload,
    ),
    { shortfall: 'missingBytes' },
  ),
);
export type Ipv4 = b.Infer<typeof Ipv4>;

const EtherType = b.enumOf(b.u16be, { ipv4: 0x0800, arp: 0x0806, vlan: 0x8100, ipv6: 0x86dd }, { keepUnknown: true });

/** An Ethernet frame as far as it is understood: padding and other protocols are left to the schema around it. */
export const Ethernet = b.struct(
  b.value('destination', MacAddress),
  b.value('source', MacAddress),
  b.value('etherType', EtherType),
  b.when({ field: 'etherType', test: isNamed('ipv4') }, b.ifValid('ipv4', Ipv4)),
);
export type Ethernet = b.Infer<typeof Ethernet>;
