// What a capture holds of each packet: Ethernet II, or bytes for another link type.
import * as b from '@bitloom/core';
import { MacAddress } from './addresses';
import { Ipv4 } from './ipv4';
import { Ipv6 } from './ipv6';

const isNamed = (name: string) => (tag: string | number | null) => tag === name;

const EtherType = b.enumOf(b.u16be, { ipv4: 0x0800, arp: 0x0806, vlan: 0x8100, ipv6: 0x86dd }, { keepUnknown: true });

const layout = b.struct(
  b.value('destination', MacAddress),
  b.value('source', MacAddress),
  b.value('etherType', EtherType),
  b.when({ field: 'etherType', test: isNamed('ipv4') }, b.ifValid('ipv4', Ipv4)),
  b.when({ field: 'etherType', test: isNamed('ipv6') }, b.ifValid('ipv6', Ipv6)),
);

export interface Ethernet extends b.Infer<typeof layout> {}
/** An Ethernet frame to encode. */
export interface EthernetInput extends b.Input<typeof layout> {}

/** An Ethernet frame as far as it is understood: padding and other protocols are left to the schema around it. */
export const Ethernet: b.StructSchema<Ethernet, EthernetInput> = layout;

export const linkTypes = { loopback: 0, ethernet: 1, raw: 101, wifi: 105, linuxCooked: 113, linuxCooked2: 276 };
/** What the packets of a capture start with, by name or by number. */
export type LinkType = keyof typeof linkTypes | number;

/** `remainder` is what no header claims: padding, a frame check sequence, another protocol, or a malformed header. */
export const Frame = b.alias(
  b.when({ field: 'linkType', test: isNamed('ethernet') }, b.ifRoom(b.value('ethernet', Ethernet))),
  b.value('remainder', b.bytes(b.rest)),
);
