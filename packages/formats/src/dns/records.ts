// Questions and resource records: RFC 1035, sections 3.2, 3.3 and 4.1, and the later RFCs that are named below.
import * as b from '@bitloom/core';
import { Ipv4Address, Ipv6Address } from '../pcap/addresses';
import { Name } from './name';

/** Among them are all whose data may hold a compressed name (RFC 3597, section 4), but for the obsolete SIG and NXT. */
const recordTypes = {
  A: 1,
  NS: 2,
  MD: 3,
  MF: 4,
  CNAME: 5,
  SOA: 6,
  MB: 7,
  MG: 8,
  MR: 9,
  PTR: 12,
  HINFO: 13,
  MINFO: 14,
  MX: 15,
  TXT: 16,
  RP: 17,
  AFSDB: 18,
  RT: 21,
  PX: 26,
  AAAA: 28,
  SRV: 33,
  NAPTR: 35,
  DNAME: 39,
  DS: 43,
  RRSIG: 46,
  NSEC: 47,
  DNSKEY: 48,
  SVCB: 64,
  HTTPS: 65,
  CAA: 257,
};

const AnyType = b.enumOf(b.u16be, { ...recordTypes, IXFR: 251, AXFR: 252, ANY: 255 }, { keepUnknown: true });
const Class = b.withDefault(
  b.enumOf(b.bits(15), { IN: 1, CH: 3, HS: 4, NONE: 254, ANY: 255 }, { keepUnknown: true }),
  'IN',
);
export const Flag = b.withDefault(b.bit, false);

/** Multicast DNS (RFC 6762) takes the high bit of each class for itself. */
export const Question = b.struct(
  b.value('name', Name),
  b.value('type', AnyType),
  b.bitField(b.u16be, b.value('unicastResponse', Flag), b.value('class', Class)),
);

const Text = b.string(b.u8, 'latin1');
const Rest = b.bytes(b.rest);
const Target = b.value('target', Name);
const Exchange = b.alias(b.value('preference', b.u16be), b.value('exchange', Name));
const Service = b.alias(
  b.value('priority', b.u16be),
  Target,
  b.value('parameters', b.array(b.struct(b.value('key', b.u16be), b.value('value', b.bytes(b.u16be))), b.rest)),
);

const Data = b.match('type', {
  A: b.value('address', Ipv4Address),
  NS: Target,
  MD: Target,
  MF: Target,
  CNAME: Target,
  SOA: b.alias(
    b.value('primary', Name),
    b.value('mailbox', Name),
    b.value('serial', b.u32be),
    b.value('refresh', b.u32be),
    b.value('retry', b.u32be),
    b.value('expire', b.u32be),
    b.value('minimum', b.u32be),
  ),
  MB: Target,
  MG: Target,
  MR: Target,
  PTR: Target,
  HINFO: b.alias(b.value('cpu', Text), b.value('os', Text)),
  MINFO: b.alias(b.value('mailbox', Name), b.value('errorMailbox', Name)),
  MX: Exchange,
  TXT: b.value('texts', b.array(Text, b.rest)),
  // RFC 1183 and RFC 2163
  RP: b.alias(b.value('mailbox', Name), b.value('textName', Name)),
  AFSDB: b.alias(b.value('subtype', b.u16be), Target),
  RT: Exchange,
  PX: b.alias(b.value('preference', b.u16be), b.value('map822', Name), b.value('mapX400', Name)),
  // RFC 3596
  AAAA: b.value('address', Ipv6Address),
  // RFC 2782
  SRV: b.alias(b.value('priority', b.u16be), b.value('weight', b.u16be), b.value('port', b.u16be), Target),
  // RFC 3403
  NAPTR: b.alias(
    b.value('order', b.u16be),
    b.value('preference', b.u16be),
    b.value('flags', Text),
    b.value('services', Text),
    b.value('regexp', Text),
    b.value('replacement', Name),
  ),
  // RFC 6672
  DNAME: Target,
  // RFC 4034
  DS: b.alias(
    b.value('keyTag', b.u16be),
    b.value('algorithm', b.u8),
    b.value('digestType', b.u8),
    b.value('digest', Rest),
  ),
  RRSIG: b.alias(
    b.value('typeCovered', AnyType),
    b.value('algorithm', b.u8),
    b.value('labels', b.u8),
    b.value('originalTtl', b.u32be),
    b.value('expiration', b.u32be),
    b.value('inception', b.u32be),
    b.value('keyTag', b.u16be),
    b.value('signer', Name),
    b.value('signature', Rest),
  ),
  NSEC: b.alias(b.value('next', Name), b.value('typeBitmaps', Rest)),
  DNSKEY: b.alias(
    b.value('flags', b.u16be),
    b.value('protocol', b.u8),
    b.value('algorithm', b.u8),
    b.value('publicKey', Rest),
  ),
  // RFC 9460
  SVCB: Service,
  HTTPS: Service,
  // RFC 8659
  CAA: b.alias(b.value('flags', b.u8), b.value('tag', Text), b.value('value', b.string(b.rest, 'latin1'))),
});

const ClassAndTtl = b.alias(
  b.bitField(b.u16be, b.value('cacheFlush', Flag), b.value('class', Class)),
  b.value('ttl', b.u32be),
);

const KnownRecord = b.struct(
  b.value('name', Name),
  b.value('type', b.enumOf(b.u16be, recordTypes)),
  ClassAndTtl,
  b.sized(b.u16be, Data),
);

const knownCodes = new Set(Object.values(recordTypes));

/** A record of another type, or one without data, as an update has them (RFC 2136). */
const OtherRecord = b.refine(
  b.struct(b.value('name', Name), b.value('type', b.u16be), ClassAndTtl, b.value('data', b.bytes(b.u16be))),
  ({ type, data }) => data.length === 0 || !knownCodes.has(type),
  'expected the name and the fields of this type',
);

export const ResourceRecord = b.oneOf(KnownRecord, OtherRecord);

/** The pseudo-record of EDNS (RFC 6891), which has fields of its own in place of the class and the time to live. */
export const OptRecord = b.struct(
  b.value('name', b.constant(b.enumOf(b.u8, { '.': 0 }), '.')),
  b.value('type', b.enumOf(b.u16be, { OPT: 41 })),
  b.value('udpPayloadSize', b.u16be),
  b.value('extendedResponseCode', b.withDefault(b.u8, 0)),
  b.value('version', b.withDefault(b.u8, 0)),
  b.bitField(b.u16be, b.value('dnssecOk', Flag), b.value('reserved', b.withDefault(b.bits(15), 0))),
  b.value(
    'options',
    b.sized(b.u16be, b.array(b.struct(b.value('code', b.u16be), b.value('data', b.bytes(b.u16be))), b.rest)),
  ),
);
