// IPv4, RFC 791.
import * as b from '@bitloom/core';
import { Ipv4Address } from './addresses';
import { Options, Payload, Protocol, TcpInIp, UdpInIp } from './transport';

const [NO_OPERATION, LOOSE_ROUTE, STRICT_ROUTE] = [1, 131, 137];

/** With a source route, the final destination that a checksum covers is not the one in the header. */
function isRouted(options: Uint8Array): boolean {
  const first = options.length > 0 && options.find((type) => type !== NO_OPERATION);
  return first === LOOSE_ROUTE || first === STRICT_ROUTE;
}

const CanSum = b.computed(
  ['moreFragments', 'options'],
  (more: boolean, options: Uint8Array) => !more && !isRouted(options),
);

/** Only the first fragment of a packet starts with the next protocol's header. */
const Transport = b.when(
  { field: 'fragmentOffset', test: (offset) => offset === 0 },
  b.when({ field: 'protocol', test: (protocol: string | number) => protocol === 'tcp' }, b.ifValid('tcp', TcpInIp)),
  b.when({ field: 'protocol', test: (protocol: string | number) => protocol === 'udp' }, b.ifValid('udp', UdpInIp)),
);

const layout = b.struct(
  b.bitField(b.u8, b.value('version', b.bits(4)), b.value('headerLength', b.bits(4))),
  b.bitField(b.u8, b.value('dscp', b.bits(6)), b.value('ecn', b.bits(2))),
  b.value('totalLength', b.u16be),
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
  // A driver that leaves this sum to the network card leaves it at 0.
  b.checksum('checksum', b.u16be, b.internetChecksum, { to: 'options', none: 0 }),
  b.value('source', Ipv4Address),
  b.value('destination', Ipv4Address),
  b.sized(
    b.from('totalLength', { offset: -20 }),
    b.alias(
      b.sized(b.from('headerLength', { scale: 4, offset: -20 }), Options, { shortfall: 'missingOptionBytes' }),
      b.local('canSum', CanSum),
      Transport,
      Payload,
    ),
    { shortfall: 'missingBytes' },
  ),
);

// An interface gives the type a name, which an editor shows in place of all its fields.
export interface Ipv4 extends b.Infer<typeof layout> {}
/** An IPv4 packet to encode. */
export interface Ipv4Input extends b.Input<typeof layout> {}

/** An IPv4 packet. Its own `payload` is what neither `tcp` nor `udp` claims. */
export const Ipv4: b.StructSchema<Ipv4, Ipv4Input> = layout;
