import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files';
import { type Ipv4, Pcap, PcapHeader, pcapPacket, TcpHeader, transportChecksum, Udp } from '../src/pcap';
import { concat, flipBit } from './support/checks';
import { expectToSurviveDamage, faithful, streamed } from './support/faithful';
import { summed, tcpdumpOf } from './support/packets';
import { ethernetHeader, ipv4Frame, pcapFile, tcpSegment, udpDatagram } from './support/samples';
import { hasTool } from './support/tools';

const udpFrame = concat(ipv4Frame(17, udpDatagram), new Uint8Array(16));
const tcpFrame = ipv4Frame(6, summed(6, tcpSegment), { options: hex('94040000') });
const corpus = listShared('corpus/pcap');

const variants = [
  ['microseconds-le', { order: 'LE', magic: 0xa1b2c3d4 }],
  ['microseconds-be', { order: 'BE', magic: 0xa1b2c3d4 }],
  ['nanoseconds-le', { order: 'LE', magic: 0xa1b23c4d }],
  ['nanoseconds-be', { order: 'BE', magic: 0xa1b23c4d }],
] as const;

function ipOf({ ethernet }: Pcap['packets'][number]): Ipv4 {
  if (!ethernet?.ipv4) throw new Error('Not an IPv4 packet');
  return ethernet.ipv4;
}

const packetOf = (frame: Uint8Array) => faithful(Pcap, pcapFile([frame])).packets[0];

describe('pcap', () => {
  it.each(variants)('reads and writes %s', (magic, options) => {
    expect(faithful(Pcap, pcapFile([udpFrame], options))).toMatchObject({
      magic,
      majorVersion: 2,
      minorVersion: 4,
      snapshotLength: 65535,
      linkType: 'ethernet',
      packets: [{ seconds: 1_700_000_000, fraction: 123_456, capturedLength: 60, originalLength: 60 }],
    });
  });

  it('reads UDP, and keeps the padding of a short frame', () => {
    expect(packetOf(udpFrame)).toMatchObject({
      ethernet: {
        destination: '00:00:5e:00:53:01',
        ipv4: { source: '192.0.2.1', dontFragment: true, udp: { destinationPort: 40001, payload: concat('hi') } },
      },
      remainder: new Uint8Array(16),
    });
  });

  it('reads TCP, and the options of both headers', () => {
    expect(ipOf(packetOf(tcpFrame))).toMatchObject({
      options: hex('94040000'),
      tcp: { sequence: 100, flags: { syn: true, ack: false }, options: hex('020405b4'), payload: concat('abc') },
      payload: hex(''),
    });
  });

  it('keeps unknown protocols, link types and later fragments as bytes', () => {
    const data = tcpSegment;
    expect(ipOf(packetOf(ipv4Frame(253, data)))).toMatchObject({ protocol: 253, payload: data });
    expect(ipOf(packetOf(ipv4Frame(6, data, { fragment: 3 })))).toMatchObject({ fragmentOffset: 3, payload: data });
    expect(packetOf(concat(ethernetHeader('88b5'), data))).toMatchObject({
      ethernet: { etherType: 0x88b5 },
      remainder: data,
    });
    expect(faithful(Pcap, pcapFile([data], { linkType: 147 })).packets[0].remainder).toEqual(data);
  });

  it('keeps a header with an impossible length as bytes', () => {
    // Segmentation offload leaves a total length of 0.
    const offloaded = Uint8Array.from(tcpFrame).fill(0, 16, 18);
    const packet = packetOf(offloaded);
    expect(packet.ethernet).not.toHaveProperty('ipv4');
    expect(packet.remainder).toEqual(offloaded.subarray(14));
    const datagram = Uint8Array.from(udpDatagram).fill(0, 4, 6);
    const ip = ipOf(packetOf(ipv4Frame(17, datagram)));
    expect([ip.udp, ip.payload]).toEqual([undefined, datagram]);
  });

  it('reads the first fragment of a datagram', () => {
    const first = ipv4Frame(17, udpDatagram.subarray(0, 8), { fragment: 0x2000 });
    expect(ipOf(packetOf(first))).toMatchObject({ missingBytes: 0, udp: { length: 10, missingBytes: 2 } });
  });

  it('survives every snapshot length', () => {
    for (const snapshot of tcpFrame.keys()) {
      const [tcp] = faithful(Pcap, pcapFile([tcpFrame, udpFrame], { snapshot })).packets;
      expect(tcp.ethernet?.ipv4?.missingBytes).toBe(snapshot < 34 ? undefined : tcpFrame.length - snapshot);
    }
  });

  it('derives the lengths and the checksums after an edit', () => {
    const capture = Pcap.decode(pcapFile([tcpFrame]));
    const ip = ipOf(capture.packets[0]);
    Object.assign(ip, { options: hex(''), tcp: { ...ip.tcp, payload: concat('abcdefg') } });
    expect(Pcap.encode(capture)).toEqual(pcapFile([ipv4Frame(6, summed(6, concat(tcpSegment, 'defg')))]));
  });

  it('opens offloaded checksums, and corrects those of TCP and UDP', () => {
    const datagram = udpDatagram.with(7, 1);
    const fileOf = (tcp: Uint8Array, udp: Uint8Array) => pcapFile([ipv4Frame(6, tcp), ipv4Frame(17, udp)]);
    const [offloaded, right] = [fileOf(tcpSegment, datagram), fileOf(summed(6, tcpSegment), summed(17, datagram))];
    const capture = faithful(Pcap, offloaded, right);
    expect(capture.packets.map(ipOf)).toMatchObject([{ tcp: { checksum: 1 } }, { udp: { checksum: 1 } }]);
    expect(transportChecksum(ipOf(capture.packets[0]))).toBe(Buffer.from(summed(6, tcpSegment)).readUInt16BE(16));
    expect(Pcap.encode(capture, { checksums: false })).toEqual(offloaded);
    expect(ipOf(packetOf(Uint8Array.from(udpFrame).fill(0, 24, 26))).checksum).toBe(0);
  });

  it('writes a UDP checksum that comes to 0 as ffff, since 0 means none', () => {
    const empty = hex('9c40 9c41 000a 0000 0000');
    // With its own checksum as its data, a datagram sums to zero.
    const datagram = concat(empty.subarray(0, 6), hex('ffff'), summed(17, empty).subarray(6, 8));
    faithful(Pcap, pcapFile([ipv4Frame(17, datagram.with(6, 1))]), pcapFile([ipv4Frame(17, datagram)]));
  });

  it('keeps a checksum that covers more than the packet has', () => {
    expect(ipOf(packetOf(ipv4Frame(6, tcpSegment, { fragment: 0x2000 }))).tcp?.checksum).toBe(1);
    expect(ipOf(packetOf(ipv4Frame(6, tcpSegment, { options: hex('01 830704 cb007109') }))).tcp?.checksum).toBe(1);
  });

  it('reads UDP and a TCP header by themselves', () => {
    expect(faithful(Udp, udpDatagram.with(7, 1))).toMatchObject({ checksum: 1, payload: concat('hi') });
    expect(faithful(TcpHeader, tcpSegment.subarray(0, 24))).toMatchObject({ checksum: 1, dataOffset: 6 });
  });

  it.each(variants)('reads Ethernet with a frame check sequence in %s', (_, options) => {
    const file = pcapFile([concat(tcpFrame, hex('01020304'))], { ...options, linkType: 0x24000001 });
    expect(faithful(Pcap, file)).toMatchObject({
      linkType: 'ethernet',
      hasFcs: true,
      fcsWords: 2,
      packets: [{ ethernet: { ipv4: { protocol: 'tcp' } }, remainder: hex('01020304') }],
    });
  });

  it('survives damage', () => expectToSurviveDamage(Pcap, pcapFile([udpFrame, tcpFrame])));

  it('streams packets', async () => {
    const file = pcapFile([udpFrame, tcpFrame], { order: 'BE' });
    expect(await streamed(b.afterHeader(PcapHeader, pcapPacket), file)).toMatchObject(
      Pcap.decode(file).packets.map(({ seconds, ethernet, remainder }) => ({ seconds, ethernet, remainder })),
    );
  });

  it('reports a flipped bit in an IP header, unless checksums are off', () => {
    const damaged = flipBit(pcapFile([udpFrame]), 40 + 22);
    expect(Pcap.safeDecode(damaged)).toMatchObject({
      error: { code: 'checksum', path: ['packets', 0, 'ethernet', 'ipv4', 'checksum'], offset: 40 + 24 },
    });
    expect(Pcap.encode(Pcap.decode(damaged, { checksums: false }), { checksums: false })).toEqual(damaged);
  });

  it.each(['', '192.0.2', '192.0.2.', '192.0..1', '192.0.2.256', '1.2.3.x', '1.2.3.4.', '1.2.3.4.5', '1.2.3.0004'])(
    'refuses the address %s',
    (source) => {
      const capture = Pcap.decode(pcapFile([udpFrame]));
      ipOf(capture.packets[0]).source = source;
      expect(() => Pcap.encode(capture)).toThrow(/invalid-value at packets\[0\].ethernet.ipv4.source/);
    },
  );

  it.each([
    '',
    '00:00:5e:00:53',
    '00:00:5e:00:53:011',
    '00-00-5e-00-53-01',
    '00:00:5g:00:53:01',
    '00:00:5e:00:53:\u0130a',
  ])('refuses the MAC address %s', (source) => {
    const capture = Pcap.decode(pcapFile([udpFrame]));
    Object.assign(capture.packets[0].ethernet as object, { source });
    expect(() => Pcap.encode(capture)).toThrow(/invalid-value at packets\[0\].ethernet.source/);
  });

  it('opens a file that is cut anywhere in its last packet', () => {
    const file = pcapFile([udpFrame, tcpFrame]);
    const start = 24 + 16 + udpFrame.length;
    for (let length = start; length < file.length; length++) {
      const { packets, trailing } = faithful(Pcap, file.subarray(0, length));
      expect([packets.map(({ missingBytes }) => missingBytes), trailing]).toEqual(
        length < start + 16 ? [[0], file.subarray(start, length)] : [[0, file.length - length], hex('')],
      );
    }
  });

  it('does not take an impossible length for a cut', () => {
    expect(Pcap.safeDecode(pcapFile([udpFrame]).with(24 + 11, 0x40))).toMatchObject({
      error: { code: 'invalid-value', path: ['packets', 0, 'capturedLength'], offset: 32 },
    });
  });
});

describe.skipIf(!hasSharedFiles)('the pcap corpus', () => {
  it.each(corpus)('%s', (path) => {
    const { packets } = faithful(Pcap, readShared(path));
    expect(packets).toHaveLength(10);
    for (const ip of packets.map(ipOf)) expect(transportChecksum(ip)).toBe((ip.udp ?? ip.tcp)?.checksum);
  });
});

describe.skipIf(!hasTool('tcpdump'))('tcpdump', () => {
  const tcpdump = tcpdumpOf(['-e', '-vv', '-S', '--time-stamp-precision=nano']);

  function expectAgreement(file: Uint8Array) {
    const { magic, packets } = Pcap.decode(file);
    const printed = tcpdump(file);
    expect(printed).toHaveLength(packets.length);
    packets.forEach((packet, i) => {
      const ip = ipOf(packet);
      const { tcp } = ip;
      const ports = tcp ?? ip.udp;
      const nanoseconds = packet.fraction * (magic.startsWith('nano') ? 1 : 1000);
      const facts = [
        `${packet.seconds}.${String(nanoseconds).padStart(9, '0')} `,
        `${String(packet.ethernet?.source)} > ${String(packet.ethernet?.destination)}`,
        `ttl ${ip.timeToLive}, id ${ip.identification}, offset 0, flags [${ip.dontFragment ? 'DF' : 'none'}]`,
        `length ${ip.totalLength}`,
        `${ip.source}.${String(ports?.sourcePort)} > ${ip.destination}.${String(ports?.destinationPort)}:`,
        ...(tcp ? [`seq ${tcp.sequence}`, `win ${tcp.window}`, `length ${tcp.payload.length}`] : []),
        ...(tcp?.flags.ack ? [`ack ${tcp.acknowledgment}`] : []),
      ];
      for (const fact of facts) expect(printed[i]).toContain(fact);
    });
  }

  it.skipIf(!hasSharedFiles).each(corpus)('agrees on %s', (path) => expectAgreement(readShared(path)));

  it.each(variants)('agrees on %s', (_, options) => expectAgreement(pcapFile([udpFrame, tcpFrame], options)));

  it('accepts an edited capture in the other byte order', () => {
    const capture = Pcap.decode(pcapFile([ipv4Frame(17, summed(17, udpDatagram)), tcpFrame]));
    for (const packet of capture.packets) {
      const ip = ipOf(packet);
      ip.destination = '203.0.113.9';
      const holder = ip.udp ?? ip.tcp ?? ip;
      holder.payload = concat(holder.payload, 'more!');
      packet.originalLength += 5;
    }
    const [udp, tcp] = tcpdump(Pcap.encode({ ...capture, magic: 'microseconds-be' }));
    expect(udp).toContain('203.0.113.9.40001: [udp sum ok] UDP, length 7');
    expect(tcp).toMatch(/203\.0\.113\.9\.40001: Flags \[S\], cksum \w+ \(correct\).* length 8/);
    expect(udp + tcp).not.toMatch(/bad|invalid|truncated/i);
  });
});
