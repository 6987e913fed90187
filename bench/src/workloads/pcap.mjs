import { randomBytes, seededRandom } from '../random.mjs';

const random = seededRandom(13);
const data = (length) => randomBytes(random, length);
const mac = () => `00:00:5e:00:53:${(16 + random(240)).toString(16)}`;
const ports = () => ({ sourcePort: random(65536), destinationPort: random(1024), checksum: random(65536) });

const tcp = (payload) => ({
  ...ports(),
  sequence: random(),
  acknowledgment: random(),
  reserved: 0,
  flags: { ack: true, psh: random(2) === 1 },
  window: random(65536),
  urgentPointer: 0,
  options: data(12 * random(2)),
  payload,
});

function contentOf(i) {
  if (i % 20 === 5) return { protocol: 'icmp', payload: data(64) };
  if (i % 4 === 2) return { protocol: 'udp', udp: { ...ports(), payload: data(30 + random(100)) }, payload: data(0) };
  if (i % 20 === 7) return { protocol: 'tcp', tcp: tcp(data(200)), payload: data(0), missingBytes: 1000 };
  return { protocol: 'tcp', tcp: tcp(data(random(2) * random(300))), payload: data(0) };
}

function packetOf(i) {
  const record = { seconds: 1_700_000_000 + i, fraction: random(1e6), originalLength: 60 + random(1400) };
  const link = { destination: mac(), source: mac() };
  if (i % 20 === 3) return { ...record, ethernet: { ...link, etherType: 'arp' }, remainder: data(46) };
  const ipv4 = {
    version: 4,
    dscp: 0,
    ecn: 0,
    identification: random(65536),
    reserved: false,
    dontFragment: true,
    moreFragments: false,
    fragmentOffset: 0,
    timeToLive: 64,
    source: `192.0.2.${random(256)}`,
    destination: `198.51.100.${random(256)}`,
    options: data(i % 20 === 1 ? 4 : 0),
    ...contentOf(i),
  };
  return { ...record, ethernet: { ...link, etherType: 'ipv4', ipv4 }, remainder: data(0) };
}

/** Mostly TCP and UDP. Every twenty packets also hold ICMP, ARP, IP options and a packet that was cut short. */
export function sampleCapture(count) {
  return {
    magic: 'microseconds-le',
    majorVersion: 2,
    minorVersion: 4,
    reserved: new Uint8Array(8),
    snapshotLength: 65535,
    linkType: 'ethernet',
    packets: Array.from({ length: count }, (_, i) => packetOf(i)),
  };
}
