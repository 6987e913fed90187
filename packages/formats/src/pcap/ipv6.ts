// IPv6 and its extension headers: RFC 8200, and RFC 4302 for authentication.
import * as b from '@bitloom/core';
import { Ipv6Address } from './addresses';
import { Payload, Protocol, TcpInIp, UdpInIp } from './transport';

type Protocol = b.Infer<typeof Protocol>;

const Data = b.value('data', b.bytes(b.rest));

/** The stored length leaves out the first eight bytes, two of which come before the region. */
const InEights = b.from(b.u8, { scale: 8, offset: 6 });
const InFours = b.from(b.u8, { scale: 4, offset: 6 });
const WithOptions = b.sized(InEights, Data);

const bodies = {
  hopByHop: WithOptions,
  destinationOptions: WithOptions,
  routing: b.sized(InEights, b.alias(b.value('routingType', b.u8), b.value('segmentsLeft', b.u8), Data)),
  fragment: b.alias(
    b.value('reserved', b.withDefault(b.u8, 0)),
    b.bitField(
      b.u16be,
      b.value('fragmentOffset', b.bits(13)),
      b.value('reservedBits', b.withDefault(b.bits(2), 0)),
      b.value('moreFragments', b.bit),
    ),
    b.value('identification', b.u32be),
  ),
  authentication: b.sized(InFours, Data),
};

const isExtension = (protocol: Protocol): boolean => Object.hasOwn(bodies, protocol);

/** Each header says what the next one is. */
const Extension = b.struct(
  b.value(
    'type',
    b.computed([b.previous('next'), 'nextHeader'], (next: Protocol | undefined, first: Protocol) => next ?? first),
  ),
  b.value('next', Protocol),
  b.match('type', bodies),
);

/** What the headers tell of the bytes after them. */
interface Link {
  readonly next: Protocol;
  readonly fragmentOffset?: number;
  readonly moreFragments?: boolean;
  readonly segmentsLeft?: number;
}

/** Only the first fragment of a packet goes on with the next header. */
const protocolAfter = ({ next, fragmentOffset }: Link): Protocol => (fragmentOffset ? 'noNextHeader' : next);

const Extensions = b.array(
  Extension,
  b.through((header: Link) => !isExtension(protocolAfter(header))),
);

const Upper = b.computed(['nextHeader', 'extensions'], (first: Protocol, headers?: readonly Link[]) =>
  headers ? protocolAfter(headers[headers.length - 1]) : first,
);

// While segments of a route are left, the final destination that a checksum covers is not the one in the header.
const CanSum = b.computed(
  ['extensions'],
  (headers?: readonly Link[]) => !headers?.some(({ moreFragments, segmentsLeft }) => moreFragments || segmentsLeft),
);

const layout = b.struct(
  b.bitField(
    b.u32be,
    b.value('version', b.bits(4)),
    b.value('dscp', b.bits(6)),
    b.value('ecn', b.bits(2)),
    b.value('flowLabel', b.bits(20)),
  ),
  b.value('payloadLength', b.u16be),
  b.value('nextHeader', Protocol),
  b.value('hopLimit', b.u8),
  b.value('source', Ipv6Address),
  b.value('destination', Ipv6Address),
  b.sized(
    'payloadLength',
    b.alias(
      b.when({ field: 'nextHeader', test: isExtension }, b.ifValid('extensions', Extensions)),
      b.local('canSum', CanSum),
      b.when(
        b.computed([Upper], (protocol) => protocol === 'tcp'),
        b.ifValid('tcp', TcpInIp),
      ),
      b.when(
        b.computed([Upper], (protocol) => protocol === 'udp'),
        b.ifValid('udp', UdpInIp),
      ),
      Payload,
    ),
    { shortfall: 'missingBytes' },
  ),
);

export interface Ipv6 extends b.Infer<typeof layout> {}
/** An IPv6 packet to encode. */
export interface Ipv6Input extends b.Input<typeof layout> {}

/** An IPv6 packet. Its own `payload` is what none of `extensions`, `tcp` and `udp` claims. */
export const Ipv6: b.StructSchema<Ipv6, Ipv6Input> = layout;
