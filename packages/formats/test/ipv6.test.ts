import { SocketAddress } from 'node:net';
import { describe, expect, it } from 'vitest';
import { hex, toHex } from '../../../test-support/hex';
import { type Ipv6, Pcap } from '../src/pcap';
import { Ipv6Address } from '../src/pcap/addresses';
import { concat } from './support/checks';
import { expectToSurviveDamage, faithful } from './support/faithful';
import { ipv6Addresses, ipv6Frame, summed, tcpdumpOf } from './support/packets';
import { pcapFile, tcpSegment, udpDatagram } from './support/samples';
import { hasTool } from './support/tools';

const [tcp, udp] = [summed(6, tcpSegment, ipv6Addresses), summed(17, udpDatagram, ipv6Addresses)];
const route = (next: string, left: string) => hex(`${next} 02 02 ${left} 00000000 20010db8 00000000 00000000 00000009`);

const chained = ipv6Frame(
  0,
  hex('2b 00 05020000 0100'),
  route('2c', '00'),
  hex('33 00 0000 00000007'),
  hex('3c 02 0000 00000001 00000002 aabbccdd'),
  hex('06 01 010c 00000000 00000000 00000000'),
  tcp,
);

function ipOf({ ethernet }: Pcap['packets'][number]): Ipv6 {
  if (!ethernet?.ipv6) throw new Error('Not an IPv6 packet');
  return ethernet.ipv6;
}

const packetOf = (frame: Uint8Array) => ipOf(faithful(Pcap, pcapFile([frame])).packets[0]);

describe('IPv6', () => {
  it('follows a chain of extension headers', () => {
    expect(packetOf(chained)).toMatchObject({
      extensions: [
        { type: 'hopByHop', data: hex('05020000 0100') },
        { type: 'routing', routingType: 2, segmentsLeft: 0 },
        { type: 'fragment', fragmentOffset: 0, moreFragments: false, identification: 7 },
        { type: 'authentication' },
        { type: 'destinationOptions', next: 'tcp' },
      ],
      tcp: { payload: concat('abc') },
    });
  });

  it('leaves a later fragment as bytes, whatever header it names', () => {
    for (const next of ['06', '3c'])
      expect(packetOf(ipv6Frame(44, hex(`${next} 00 0008 00000007`), tcp))).toMatchObject({
        extensions: [{ fragmentOffset: 1 }],
        payload: tcp,
      });
  });

  it('keeps the checksum of a first fragment, and of a packet that is still on its route', () => {
    expect(packetOf(ipv6Frame(44, hex('06 00 0001 00000007'), tcpSegment)).tcp?.checksum).toBe(1);
    expect(packetOf(ipv6Frame(43, route('06', '01'), tcpSegment)).tcp?.checksum).toBe(1);
  });

  it('survives every snapshot length', () => {
    for (const snapshot of chained.keys()) {
      const [{ ethernet }] = faithful(Pcap, pcapFile([chained], { snapshot })).packets;
      expect(ethernet?.ipv6?.missingBytes).toBe(snapshot < 54 ? undefined : chained.length - snapshot);
    }
  });

  it('survives damage', () => expectToSurviveDamage(Pcap, pcapFile([chained])));

  it('spells an address as the system does, wherever its zeros are', () => {
    for (let zeros = 0; zeros < 256; zeros++) {
      const groups = Array.from({ length: 8 }, (_, i) => ((zeros >> i) & 1 ? '0000' : `0ab${i}`));
      const { address } = new SocketAddress({ address: groups.join(':'), family: 'ipv6' });
      expect(toHex(Ipv6Address.encode(address))).toBe(groups.join(''));
      // The system also has dots for the IPv4-compatible form, which is deprecated.
      if (!address.includes('.')) expect(Ipv6Address.decode(hex(groups.join('')))).toBe(address);
    }
    expect(faithful(Ipv6Address, hex('00000000 00000000 0000ffff c0000201'))).toBe('::ffff:192.0.2.1');
  });

  it.each(['', '1::2::3', '1:2:3:4:5:6:7', '1:2:3:4::5:6:7:8', '12345::', ':1::', '::g', '::1.2.3'])(
    'refuses the address %j',
    (address) => expect(() => Ipv6Address.encode(address)).toThrow('expected an address'),
  );
});

describe.skipIf(!hasTool('tcpdump'))('tcpdump', () => {
  const tcpdump = tcpdumpOf(['-vv']);
  const file = pcapFile([ipv6Frame(17, udp), chained]);

  it('agrees on the header', () => {
    const ip = ipOf(Pcap.decode(file).packets[0]);
    expect(tcpdump(file)[0]).toContain(
      `(class 0x${(ip.dscp * 4 + ip.ecn).toString(16)}, flowlabel 0x${ip.flowLabel.toString(16)}, hlim ${ip.hopLimit}, ` +
        `next-header UDP (17) payload length: ${ip.payloadLength}) ${ip.source}.40000 > ${ip.destination}.40001: [udp sum ok]`,
    );
  });

  it('accepts the checksums of edited packets', () => {
    const capture = Pcap.decode(pcapFile([ipv6Frame(17, udp), ipv6Frame(0, hex('06 00 05020000 0100'), tcp)]));
    for (const packet of capture.packets) {
      const ip = Object.assign(ipOf(packet), { source: 'fe80::abcd' });
      const holder = ip.udp ?? ip.tcp ?? ip;
      holder.payload = concat(holder.payload, 'more!');
      packet.originalLength += 5;
    }
    const [first, second] = tcpdump(Pcap.encode(capture));
    expect(first).toContain('fe80::abcd.40000 > 2001:db8::2.40001: [udp sum ok] UDP, length 7');
    expect(second).toMatch(/HBH \(rtalert.*cksum \w+ \(correct\).* length 8/);
  });
});
