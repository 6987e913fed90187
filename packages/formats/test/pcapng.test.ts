import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { Pcapng, pcapngBlock } from '../src/pcapng';
import { concat, uint32 } from './support/checks';
import { expectToSurviveDamage, faithful, streamed } from './support/faithful';
import { ipv6Addresses, ipv6Frame, summed, tcpdumpOf, uint16 } from './support/packets';
import { ipv4Frame, tcpSegment, udpDatagram } from './support/samples';
import { hasTool } from './support/tools';

const tcpFrame = ipv4Frame(6, summed(6, tcpSegment));
const udpFrame = ipv6Frame(17, summed(17, udpDatagram, ipv6Addresses));
const TIME = 1_700_000_000_123_456_789n;
const END = hex('00000000');

/** Blocks built from the specification. */
function writerIn(order: 'BE' | 'LE') {
  const [u16, u32] = [(n: number) => uint16(n, order), (n: number) => uint32(n, order)];
  const u64 = (n: number) => concat(...(order === 'BE' ? [u32(0), u32(n)] : [u32(n), u32(0)]));
  const time = concat(u32(Number(TIME >> 32n)), u32(Number(TIME % 2n ** 32n)));
  const padded = (data: Uint8Array | string) => concat(data, new Uint8Array(-data.length & 3));
  const option = (code: number, value: Uint8Array | string) => concat(u16(code), u16(value.length), padded(value));
  const block = (type: number, ...pieces: Uint8Array[]) => {
    const length = u32(12 + concat(...pieces).length);
    return concat(u32(type), length, ...pieces, length);
  };
  const header = (length = hex('ffffffffffffffff'), ...options: Uint8Array[]) =>
    block(0x0a0d0d0a, u32(0x1a2b3c4d), u16(1), u16(0), length, ...options);
  const link = (type: number, ...options: Uint8Array[]) => block(1, u16(type), u16(0), u32(65535), ...options);
  const packet = (id: number, frame: Uint8Array, ...options: Uint8Array[]) =>
    block(6, u32(id), time, u32(frame.length), u32(frame.length), padded(frame), ...options);
  const sample = concat(
    header(undefined, option(4, 'dumpcap'), END),
    link(1, option(2, 'eth0'), option(9, hex('09')), option(4, hex('c0000201 ffffff00')), option(8, u64(1e9)), END),
    packet(0, tcpFrame, option(1, 'caf\xc3\xa9'), option(2, u32(1)), END),
    block(4, option(1, concat(hex('c0000201'), 'host\0')), END),
    block(10, u32(0x544c534b), u32(3), padded('key')),
    block(0x40000bad, u32(32473)),
    block(3, u32(tcpFrame.length), padded(tcpFrame)),
    block(2, u16(0), u16(5), time, u32(tcpFrame.length), u32(tcpFrame.length), padded(tcpFrame)),
    packet(0, udpFrame),
    block(5, u32(0), time, option(2, time), option(4, u64(4)), END),
  );
  return { u64, option, header, link, packet, sample };
}

const [big, little] = [writerIn('BE'), writerIn('LE')];
const orders = [
  ['big', big],
  ['little', little],
] as const;

const { u64, option, header, link, packet } = little;
const blocksOf = (...blocks: Uint8Array[]) => faithful(Pcapng, concat(header(), ...blocks)).sections[0].blocks;

describe('pcapng', () => {
  it.each(orders)('reads and writes every block, %s-endian', (byteOrder, { sample }) => {
    const ethernet = { ipv4: { tcp: { payload: concat('abc') } } };
    expect(faithful(Pcapng, sample).sections).toMatchObject([
      {
        byteOrder,
        sectionLength: -1n,
        options: [{ code: 'application', value: 'dumpcap' }],
        blocks: [
          {
            type: 'interfaceDescription',
            linkType: 'ethernet',
            options: [
              { code: 'name', value: 'eth0' },
              { code: 'timestampResolution', value: 9 },
              { code: 'ipv4Address', value: '192.0.2.1', netmask: '255.255.255.0' },
              { code: 'speed', value: 1_000_000_000n },
            ],
          },
          {
            type: 'enhancedPacket',
            timestamp: TIME,
            ethernet,
            options: [{ value: 'café' }, { code: 'flags', value: 1 }],
          },
          { type: 'nameResolution', records: [{ address: '192.0.2.1', names: ['host'] }, { type: 'end' }] },
          { type: 'decryptionSecrets', secrets: concat('key') },
          { type: 0x40000bad },
          { type: 'simplePacket', ethernet },
          { type: 'obsoletePacket', dropCount: 5, ethernet },
          { ethernet: { ipv6: { udp: { payload: concat('hi') } } }, options: [] },
          {
            type: 'interfaceStatistics',
            options: [
              { code: 'startTime', value: TIME },
              { code: 'received', value: 4n },
            ],
          },
        ],
      },
    ]);
  });

  it('gives each section its own byte order and interfaces', () => {
    const file = concat(big.sample, header(), link(101), packet(0, tcpFrame));
    expect(faithful(Pcapng, file).sections).toMatchObject([
      { byteOrder: 'big' },
      { byteOrder: 'little', blocks: [{}, { linkType: 'raw', remainder: tcpFrame }] },
    ]);
  });

  it('finds an interface that is described between packets', () => {
    const blocks = blocksOf(link(147), packet(0, tcpFrame), packet(1, tcpFrame), link(1), packet(1, tcpFrame));
    expect(blocks).toMatchObject([{}, { linkType: 147 }, { linkType: null }, {}, { ethernet: { etherType: 'ipv4' } }]);
    expect(blocks[4]).not.toHaveProperty('interfaces');
  });

  it('keeps odd options, and odd ends of them', () => {
    const blocks = blocksOf(link(1, option(3, '\xe9'), option(9, 'ab'), option(0x8001, 'x'), END), link(1, END));
    expect(blocks).toMatchObject([
      { options: [3, 9, 0x8001].map((code, i) => ({ code, value: concat(['\xe9', 'ab', 'x'][i]) })) },
      { options: [], endOfOptions: END },
    ]);
    faithful(Pcapng, concat(header(), link(1, option(2, 'a'))), concat(header(), link(1, option(2, 'a'), END)));
  });

  it('derives a section length that is stated', () => {
    const capture = faithful(Pcapng, concat(header(u64(20)), link(1)));
    capture.sections[0].blocks.push(capture.sections[0].blocks[0]);
    expect(Pcapng.encode(capture)).toEqual(concat(header(u64(40)), link(1), link(1)));
  });

  it('writes a new file from a few fields', () => {
    const blocks = [{ type: 'interfaceDescription', linkType: 'ethernet', snapshotLength: 65535 }] as const;
    expect(Pcapng.encode({ sections: [{ byteOrder: 'little', blocks }] })).toEqual(concat(header(), link(1)));
  });

  it('keeps a last block that was cut, and other trailing bytes', () => {
    const cuts = [packet(0, tcpFrame), big.header()].flatMap((last) =>
      Array.from(last.keys(), (n) => last.subarray(0, n)),
    );
    for (const trailing of [...cuts, new Uint8Array(64)])
      expect(faithful(Pcapng, concat(header(), link(1), trailing))).toMatchObject({
        sections: [{ blocks: [{}] }],
        trailing,
      });
  });

  it('says where a file is damaged', () => {
    const file = concat(header(), link(1), packet(0, tcpFrame));
    const errorOf = (bytes: Uint8Array) => Pcapng.safeDecode(bytes);
    expect(errorOf(file.with(44, 24))).toMatchObject({
      error: { path: ['sections', 0, 'blocks', 0, 'totalLengthAgain'], offset: 44 },
    });
    expect(errorOf(file.with(68, 255))).toMatchObject({ error: { code: 'end-of-input', offset: 76 } });
    expect(errorOf(file.with(8, 0))).toMatchObject({ error: { code: 'unknown-tag', offset: 8 } });
    expect(errorOf(hex(''))).toMatchObject({ error: { code: 'end-of-input', path: ['sections', 0] } });
  });

  it('survives damage', () =>
    expectToSurviveDamage(Pcapng, concat(header(), link(1, option(2, 'a'), END), packet(0, udpFrame))));

  it('streams blocks', async () => {
    const [first, ...others] = await streamed(pcapngBlock('big', ['ethernet']), big.sample);
    expect(first.type).toBe(0x0a0d0d0a);
    expect(others).toMatchObject(Pcapng.decode(big.sample).sections[0].blocks);
  });
});

describe.skipIf(!hasTool('tcpdump'))('tcpdump', () => {
  const tcpdump = tcpdumpOf(['-vv', '--time-stamp-precision=nano']);

  it.each(orders)('agrees on the packets, %s-endian', (_, { sample }) => {
    const packets = Pcapng.decode(sample).sections[0].blocks.filter((block) => 'remainder' in block);
    const printed = tcpdump(sample);
    expect(printed).toHaveLength(packets.length);
    packets.forEach((each, i) => {
      const ip = each.ethernet?.ipv4 ?? each.ethernet?.ipv6;
      expect(printed[i]).toContain(`${String(ip?.source)}.${String((ip?.tcp ?? ip?.udp)?.sourcePort)} >`);
      if ('timestamp' in each) expect(printed[i].replace('.', '')).toContain(`${each.timestamp} IP`);
    });
  });

  it('accepts an edited capture in the other byte order', () => {
    const capture = Pcapng.decode(little.sample);
    const [section] = capture.sections;
    const last = section.blocks.filter((block) => b.isCase(block, 'type', 'enhancedPacket'))[1];
    Object.assign(last.ethernet?.ipv6?.udp ?? {}, { payload: concat('hello') });
    last.originalLength += 3;
    last.options.push({ code: 'comment', value: 'edited' });
    section.byteOrder = 'big';
    const edited = Pcapng.encode(capture);
    expect(edited.subarray(8, 12)).toEqual(hex('1a2b3c4d'));
    expect(tcpdump(edited)[3]).toContain('[udp sum ok] UDP, length 5');
  });
});
