import { putIpv4, readIpv4 } from './addresses.mjs';
import { bit, codeOf, fail, out, outView, putBytes, uint32, upTo } from './basics.mjs';

const PROTOCOLS = Object.assign(Array(256).fill(undefined), {
  0: 'hopByHop',
  1: 'icmp',
  2: 'igmp',
  6: 'tcp',
  17: 'udp',
  43: 'routing',
  44: 'fragment',
  51: 'authentication',
  58: 'icmpv6',
  59: 'noNextHeader',
  60: 'destinationOptions',
});

/** `input` holds the bytes, a `DataView` of them, and their `buffer` and `base` offset, which are slow to look up. */
export const slice = (input, at, end) => new Uint8Array(input.buffer, input.base + at, end - at);

function headerSum(view, at, end) {
  let sum = -view.getUint16(at + 10);
  for (; at < end; at += 2) sum += view.getUint16(at);
  return complement(sum);
}

function complement(sum) {
  sum = (sum & 0xffff) + (sum >>> 16);
  return ~(sum + (sum >>> 16)) & 0xffff;
}

/** For the bytes from `at` to `end`, whose own checksum is still 0, in the IP packet at `start`. */
function transportSum(start, at, end) {
  let sum = out[start + 9] + end - at;
  for (let word = start + 12; word < start + 20; word += 2) sum += outView.getUint16(word);
  for (; at < end - 1; at += 2) sum += outView.getUint16(at);
  return complement(at < end ? sum + (out[at] << 8) : sum);
}

function isRouted(options) {
  const first = options.length > 0 && options.find((type) => type !== 1);
  return first === 131 || first === 137;
}

function readTcp(input, at, end) {
  const { bytes, view } = input;
  const dataOffset = bytes[at + 12] >> 4;
  const optionsEnd = Math.min(end, at + 4 * dataOffset);
  const flags = bytes[at + 13];
  return {
    sourcePort: view.getUint16(at),
    destinationPort: view.getUint16(at + 2),
    sequence: view.getUint32(at + 4),
    acknowledgment: view.getUint32(at + 8),
    dataOffset,
    reserved: bytes[at + 12] & 15,
    flags: {
      cwr: (flags & 128) !== 0,
      ece: (flags & 64) !== 0,
      urg: (flags & 32) !== 0,
      ack: (flags & 16) !== 0,
      psh: (flags & 8) !== 0,
      rst: (flags & 4) !== 0,
      syn: (flags & 2) !== 0,
      fin: (flags & 1) !== 0,
    },
    window: view.getUint16(at + 14),
    checksum: view.getUint16(at + 16),
    urgentPointer: view.getUint16(at + 18),
    options: slice(input, at + 20, optionsEnd),
    missingOptionBytes: at + 4 * dataOffset - optionsEnd,
    payload: slice(input, optionsEnd, end),
  };
}

function readUdp(input, at, end) {
  const { view } = input;
  const length = view.getUint16(at + 4);
  const payloadEnd = Math.min(end, at + length);
  return {
    sourcePort: view.getUint16(at),
    destinationPort: view.getUint16(at + 2),
    length,
    checksum: view.getUint16(at + 6),
    payload: slice(input, at + 8, payloadEnd),
    missingBytes: at + length - payloadEnd,
  };
}

export function readIpv4Packet(input, start, limit) {
  const { bytes, view } = input;
  const headerLength = bytes[start] & 15;
  const totalLength = view.getUint16(start + 2);
  if (headerLength < 5 || totalLength < 20) return undefined;
  const end = Math.min(limit, start + totalLength);
  const missingBytes = start + totalLength - end;
  let at = Math.min(end, start + 4 * headerLength);
  const missingOptionBytes = start + 4 * headerLength - at;
  const checksum = view.getUint16(start + 10);
  const isCut = missingOptionBytes > 0 || (missingBytes > 0 && at === end);
  if (!isCut && checksum !== 0 && checksum !== (headerSum(view, start, at) || 0xffff)) fail();
  const fragment = view.getUint16(start + 6);
  const protocol = bytes[start + 9];
  const packet = {
    version: bytes[start] >> 4,
    headerLength,
    dscp: bytes[start + 1] >> 2,
    ecn: bytes[start + 1] & 3,
    totalLength,
    identification: view.getUint16(start + 4),
    reserved: (fragment & 0x8000) !== 0,
    dontFragment: (fragment & 0x4000) !== 0,
    moreFragments: (fragment & 0x2000) !== 0,
    fragmentOffset: fragment & 0x1fff,
    timeToLive: bytes[start + 8],
    protocol: PROTOCOLS[protocol] ?? protocol,
    checksum,
    source: readIpv4(bytes, start + 12),
    destination: readIpv4(bytes, start + 16),
    options: slice(input, start + 20, at),
    missingOptionBytes,
    payload: undefined,
    missingBytes,
  };
  if ((fragment & 0x1fff) === 0) {
    if (protocol === 6 && at + 20 <= end && bytes[at + 12] >= 0x50) {
      packet.tcp = readTcp(input, at, end);
      at = end;
    } else if (protocol === 17 && at + 8 <= end && view.getUint16(at + 4) >= 8) {
      at += 8 + (packet.udp = readUdp(input, at, end)).payload.length;
    }
  }
  packet.payload = slice(input, at, end);
  return packet;
}

export const flag = (value) => (value === undefined ? 0 : bit(value));
const missing = (count) => (count === undefined ? 0 : upTo(count, 65535));

function put16(value, at) {
  outView.setUint16(at, upTo(value, 65535));
}

function wordsIn(size) {
  return size & 3 ? fail() : upTo(size >> 2, 15);
}

function putTcp(tcp, start, at, canSum) {
  const { flags } = tcp;
  if (typeof flags !== 'object') fail();
  put16(tcp.sourcePort, at);
  put16(tcp.destinationPort, at + 2);
  outView.setUint32(at + 4, uint32(tcp.sequence));
  outView.setUint32(at + 8, uint32(tcp.acknowledgment));
  const high = (flag(flags.cwr) << 3) | (flag(flags.ece) << 2) | (flag(flags.urg) << 1) | flag(flags.ack);
  out[at + 13] =
    (high << 4) | (flag(flags.psh) << 3) | (flag(flags.rst) << 2) | (flag(flags.syn) << 1) | flag(flags.fin);
  put16(tcp.window, at + 14);
  put16(canSum ? 0 : tcp.checksum, at + 16);
  put16(tcp.urgentPointer, at + 18);
  const headerEnd = putBytes(tcp.options, at + 20);
  out[at + 12] = (wordsIn(headerEnd - at + missing(tcp.missingOptionBytes)) << 4) | upTo(tcp.reserved, 15);
  const end = putBytes(tcp.payload, headerEnd);
  if (canSum) put16(transportSum(start, at, end), at + 16);
  return end;
}

function putUdp(udp, start, at, canSum) {
  const isSummed = canSum && udp.checksum !== 0 && !udp.missingBytes;
  put16(udp.sourcePort, at);
  put16(udp.destinationPort, at + 2);
  put16(isSummed ? 0 : udp.checksum, at + 6);
  const end = putBytes(udp.payload, at + 8);
  put16(end - at + missing(udp.missingBytes), at + 4);
  if (isSummed) put16(transportSum(start, at, end) || 0xffff, at + 6);
  return end;
}

export function putIpv4Packet(packet, start) {
  const { tcp, udp, protocol, fragmentOffset } = packet;
  const headerEnd = putBytes(packet.options, start + 20);
  const missingOptionBytes = missing(packet.missingOptionBytes);
  const missingBytes = missing(packet.missingBytes);
  out[start] = (upTo(packet.version, 15) << 4) | wordsIn(headerEnd - start + missingOptionBytes);
  out[start + 1] = (upTo(packet.dscp, 63) << 2) | upTo(packet.ecn, 3);
  put16(packet.identification, start + 4);
  const flags = (bit(packet.reserved) << 2) | (bit(packet.dontFragment) << 1) | bit(packet.moreFragments);
  outView.setUint16(start + 6, (flags << 13) | upTo(fragmentOffset, 0x1fff));
  out[start + 8] = upTo(packet.timeToLive, 255);
  out[start + 9] = protocol === 'tcp' ? 6 : protocol === 'udp' ? 17 : codeOf(protocol, PROTOCOLS, 255);
  putIpv4(packet.source, start + 12);
  putIpv4(packet.destination, start + 16);
  const canSum = missingBytes === 0 && !packet.moreFragments && !isRouted(packet.options);
  let end = headerEnd;
  if (tcp !== undefined) end = protocol === 'tcp' && fragmentOffset === 0 ? putTcp(tcp, start, end, canSum) : fail();
  if (udp !== undefined) end = protocol === 'udp' && fragmentOffset === 0 ? putUdp(udp, start, end, canSum) : fail();
  end = putBytes(packet.payload, end);
  put16(end - start + missingBytes, start + 2);
  const isCut = missingOptionBytes > 0 || (missingBytes > 0 && headerEnd === end);
  put16(isCut || packet.checksum === 0 ? packet.checksum : headerSum(outView, start, headerEnd) || 0xffff, start + 10);
  return end;
}
