// The blocks of pcapng: sections 3.1 and 4 of the specification.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { Ipv4Address, Ipv6Address } from '../pcap/addresses';
import { Frame, type LinkType, linkTypes } from '../pcap/link';
import { optionsIn, timestampIn } from './options';

export const SECTION_HEADER = 0x0a0d0d0a;

const blockTypes = {
  interfaceDescription: 1,
  obsoletePacket: 2,
  simplePacket: 3,
  nameResolution: 4,
  interfaceStatistics: 5,
  enhancedPacket: 6,
  decryptionSecrets: 10,
};

/** The total length counts the type and both copies of itself. */
export const BodyLength = b.from('totalLength', { offset: -12 });

export const lengthAgainIn = ({ u32 }: b.Numbers) =>
  b.value(
    'totalLengthAgain',
    b.derived(u32, ['totalLength'], (length) => length, { verify: true }),
  );

/** Packets of an interface that no block has described stay bytes. */
const linkTypeOf = (interfaces: readonly LinkType[], id = 0): LinkType | null => interfaces.at(id) ?? null;

const Names = b.value('names', b.array(b.cstring, b.rest));

/** Any block but a section header. `interfaces`, a field around it, has the link type of each interface. */
export function blockIn(numbers: b.Numbers) {
  const { u16, u32 } = numbers;
  const options = optionsIn(numbers);
  const Timestamp = b.value('timestamp', timestampIn(numbers));

  const Packet = b.alias(
    b.value('linkType', b.computed(['interfaces', 'interfaceId'], linkTypeOf)),
    Timestamp,
    b.value('capturedLength', u32),
    b.value('originalLength', u32),
    b.sized('capturedLength', Frame),
    b.align(4),
    options.ofPacket,
  );

  const NameRecord = b.struct(
    b.value('type', b.enumOf(u16, { end: 0, ipv4: 1, ipv6: 2 }, { keepUnknown: true })),
    b.sized(
      u16,
      b.match(
        'type',
        {
          end: b.alias(),
          ipv4: b.alias(b.value('address', Ipv4Address), Names),
          ipv6: b.alias(b.value('address', Ipv6Address), Names),
        },
        b.value('data', b.bytes(b.rest)),
      ),
    ),
    b.align(4),
  );

  const Body = b.match(
    'type',
    {
      interfaceDescription: b.alias(
        b.value('linkType', b.enumOf(u16, linkTypes, { keepUnknown: true })),
        b.value('reserved', b.withDefault(u16, 0)),
        b.value('snapshotLength', u32),
        options.ofInterface,
      ),
      enhancedPacket: b.alias(b.value('interfaceId', u32), Packet),
      obsoletePacket: b.alias(b.value('interfaceId', u16), b.value('dropCount', u16), Packet),
      simplePacket: b.alias(
        b.value(
          'linkType',
          b.computed(['interfaces'], (interfaces: readonly LinkType[]) => linkTypeOf(interfaces)),
        ),
        b.value('originalLength', u32),
        b.sized('originalLength', Frame, { shortfall: 'missingBytes' }),
        b.align(4),
      ),
      nameResolution: b.alias(
        b.value(
          'records',
          b.array(
            NameRecord,
            b.through(({ type }: { type: string | number }) => type === 'end'),
          ),
        ),
        options.ofNames,
      ),
      interfaceStatistics: b.alias(b.value('interfaceId', u32), Timestamp, options.ofStatistics),
      decryptionSecrets: b.alias(
        b.value('secretsType', u32),
        b.value('secrets', b.bytes(u32)),
        b.align(4),
        options.ofSecrets,
      ),
    },
    b.value(
      'body',
      b.refine(b.bytes(b.rest), ({ length }) => length % 4 === 0, 'expected a multiple of four bytes'),
    ),
  );

  return b.alias(
    b.value('type', b.enumOf(u32, blockTypes, { keepUnknown: true })),
    b.value('totalLength', u32),
    b.sized(BodyLength, Body),
    lengthAgainIn(numbers),
  );
}
