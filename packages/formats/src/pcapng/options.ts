// The options of pcapng: section 3.5 of the specification, and the table of each block.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { Ipv4Address, Ipv6Address, MacAddress } from '../pcap/addresses';

const END = new Uint8Array(4);
const Text = b.value('value', b.string(b.rest));
const Bytes = b.value('value', b.bytes(b.rest));

/** A count of the interface's units of time, which is stored as two words, the high one first. */
export const timestampIn = ({ u32 }: b.Numbers) =>
  b.transform(b.tuple(u32, u32), {
    decode: ([high, low]) => (BigInt(high) << 32n) | BigInt(low),
    encode: (time: bigint): [number, number] => [Number(time >> 32n), Number(BigInt.asUintN(32, time))],
  });

/** Some writers leave out the mark after the last option, and others put it after none. Both are kept. */
const EndOfOptions = b.derived(
  b.bytes(b.rest),
  ['options', 'endOfOptions'],
  (options: readonly unknown[], given: unknown) =>
    given instanceof Uint8Array && given.length > 0 ? given : END.subarray(0, options.length > 0 ? 4 : 0),
);

export function optionsIn(numbers: b.Numbers) {
  const { u16, u32, i32, u64, i64 } = numbers;
  const Count = b.value('value', u64);
  const Time = b.value('value', timestampIn(numbers));

  /** An option with another code, or one whose value does not fit its code, such as text that is not UTF-8. */
  const Other = b.struct(b.value('code', u16), b.sized(u16, Bytes), b.align(4));
  const listOf = <Out, In>(known: b.Schema<Out, In>) =>
    b.withDefault(b.array(b.oneOf(known, Other), b.before(END, { optionalAtEnd: true })), []);

  const OfSection = b.struct(
    b.value('code', b.enumOf(u16, { comment: 1, hardware: 2, os: 3, application: 4 })),
    b.sized(u16, Text),
    b.align(4),
  );

  const OfInterface = b.struct(
    b.value(
      'code',
      b.enumOf(u16, {
        comment: 1,
        name: 2,
        description: 3,
        ipv4Address: 4,
        ipv6Address: 5,
        macAddress: 6,
        euiAddress: 7,
        speed: 8,
        timestampResolution: 9,
        timeZone: 10,
        filter: 11,
        os: 12,
        fcsLength: 13,
        timestampOffset: 14,
        hardware: 15,
        transmitSpeed: 16,
        receiveSpeed: 17,
        timeZoneName: 18,
      }),
    ),
    b.sized(
      u16,
      b.match(
        'code',
        {
          ipv4Address: b.alias(b.value('value', Ipv4Address), b.value('netmask', Ipv4Address)),
          ipv6Address: b.alias(b.value('value', Ipv6Address), b.value('prefixLength', b.u8)),
          macAddress: b.value('value', MacAddress),
          euiAddress: Bytes,
          speed: Count,
          timestampResolution: b.value('value', b.u8),
          timeZone: b.value('value', i32),
          filter: b.alias(b.value('filterType', b.u8), Bytes),
          fcsLength: b.value('value', b.u8),
          timestampOffset: b.value('value', i64),
          transmitSpeed: Count,
          receiveSpeed: Count,
        },
        Text,
      ),
    ),
    b.align(4),
  );

  const OfPacket = b.struct(
    b.value('code', b.enumOf(u16, { comment: 1, flags: 2, hash: 3, dropCount: 4, packetId: 5, queue: 6, verdict: 7 })),
    b.sized(
      u16,
      b.match('code', {
        comment: Text,
        flags: b.value('value', u32),
        hash: b.alias(b.value('algorithm', b.u8), Bytes),
        dropCount: Count,
        packetId: Count,
        queue: b.value('value', u32),
        verdict: b.alias(b.value('verdictType', b.u8), Bytes),
      }),
    ),
    b.align(4),
  );

  const OfNames = b.struct(
    b.value('code', b.enumOf(u16, { comment: 1, dnsName: 2, dnsIpv4Address: 3, dnsIpv6Address: 4 })),
    b.sized(
      u16,
      b.match(
        'code',
        { dnsIpv4Address: b.value('value', Ipv4Address), dnsIpv6Address: b.value('value', Ipv6Address) },
        Text,
      ),
    ),
    b.align(4),
  );

  const OfStatistics = b.struct(
    b.value(
      'code',
      b.enumOf(u16, {
        comment: 1,
        startTime: 2,
        endTime: 3,
        received: 4,
        dropped: 5,
        accepted: 6,
        droppedByOs: 7,
        delivered: 8,
      }),
    ),
    b.sized(u16, b.match('code', { comment: Text, startTime: Time, endTime: Time }, Count)),
    b.align(4),
  );

  const OfSecrets = b.struct(b.value('code', b.enumOf(u16, { comment: 1 })), b.sized(u16, Text), b.align(4));

  const End = b.value('endOfOptions', EndOfOptions);
  return {
    ofSection: b.alias(b.value('options', listOf(OfSection)), End),
    ofInterface: b.alias(b.value('options', listOf(OfInterface)), End),
    ofPacket: b.alias(b.value('options', listOf(OfPacket)), End),
    ofNames: b.alias(b.value('options', listOf(OfNames)), End),
    ofStatistics: b.alias(b.value('options', listOf(OfStatistics)), End),
    ofSecrets: b.alias(b.value('options', listOf(OfSecrets)), End),
  };
}
