// Messages of the Domain Name System: RFC 1035, section 4.1.
import * as b from '@bitloom/core';
import { Flag, OptRecord, Question, ResourceRecord } from './dns/records';

const Opcode = b.enumOf(
  b.bits(4),
  { query: 0, inverseQuery: 1, status: 2, notify: 4, update: 5 },
  { keepUnknown: true },
);

const ResponseCode = b.enumOf(
  b.bits(4),
  { noError: 0, formatError: 1, serverFailure: 2, nameError: 3, notImplemented: 4, refused: 5 },
  { keepUnknown: true },
);

/** A DNS message, as a UDP datagram holds it. Decoding follows compressed names, and encoding writes them out. */
export const Dns = b.struct(
  b.value('id', b.u16be),
  b.bitField(
    b.u16be,
    b.value('response', Flag),
    b.value('opcode', b.withDefault(Opcode, 'query')),
    b.value('authoritative', Flag),
    b.value('truncated', Flag),
    b.value('recursionDesired', Flag),
    b.value('recursionAvailable', Flag),
    b.value('reserved', Flag),
    b.value('authenticData', Flag),
    b.value('checkingDisabled', Flag),
    b.value('responseCode', b.withDefault(ResponseCode, 'noError')),
  ),
  b.value('questionCount', b.u16be),
  b.value('answerCount', b.u16be),
  b.value('authorityCount', b.u16be),
  b.value('additionalCount', b.u16be),
  b.value('questions', b.withDefault(b.array(Question, 'questionCount'), [])),
  b.value('answers', b.withDefault(b.array(ResourceRecord, 'answerCount'), [])),
  b.value('authorities', b.withDefault(b.array(ResourceRecord, 'authorityCount'), [])),
  b.value('additionals', b.withDefault(b.array(b.oneOf(OptRecord, ResourceRecord), 'additionalCount'), [])),
  b.value('trailing', b.withDefault(b.bytes(b.rest), new Uint8Array())),
);
export type Dns = b.Infer<typeof Dns>;
/** A name and the type of record that is asked for. */
export type DnsQuestion = b.Infer<typeof Question>;
/** An answer, an authority or an additional record. Its `type` tells its fields. */
export type DnsRecord = b.Infer<typeof ResourceRecord>;

/** Offsets count from the start of the message, so it has to be an input of its own. */
const asOwnInput = { decode: (bytes: Uint8Array) => bytes, encode: (bytes: Uint8Array) => bytes };

/** A message after its length, as TCP and TLS carry it (section 4.2.2): a record for a stream. */
export const DnsOverTcp = b.converted(b.u16be, asOwnInput, Dns);
