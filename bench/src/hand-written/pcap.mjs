import { putMac, readMac } from './addresses.mjs';
import { fail, outView, putBytes, takeOutput, uint32, upTo } from './basics.mjs';
import { flag, putIpv4Packet, readIpv4Packet, slice } from './ipv4.mjs';

function twoWay(codes) {
  const byName = new Map(Object.entries(codes));
  const byCode = new Map([...byName].map(([name, code]) => [code, name]));
  return {
    nameOf: (code) => byCode.get(code) ?? code,
    codeOf: (name) => byName.get(name) ?? (byCode.has(name) ? fail() : uint32(name)),
  };
}

const magics = twoWay({
  'microseconds-be': 0xa1b2c3d4,
  'microseconds-le': 0xd4c3b2a1,
  'nanoseconds-be': 0xa1b23c4d,
  'nanoseconds-le': 0x4d3cb2a1,
});
const linkTypes = twoWay({ loopback: 0, ethernet: 1, raw: 101, wifi: 105, linuxCooked: 113, linuxCooked2: 276 });
const etherTypes = twoWay({ ipv4: 0x0800, arp: 0x0806, vlan: 0x8100, ipv6: 0x86dd });

function readEthernet(input, at, end) {
  const destination = readMac(input.bytes, at);
  const source = readMac(input.bytes, at + 6);
  const code = input.view.getUint16(at + 12);
  const ipv4 = code === 0x0800 && at + 34 <= end ? readIpv4Packet(input, at + 14, end) : undefined;
  if (ipv4 === undefined) return { destination, source, etherType: etherTypes.nameOf(code) };
  return { destination, source, etherType: 'ipv4', ipv4 };
}

function readPackets(input, isLittle, isEthernet) {
  const { bytes, view } = input;
  const packets = [];
  let at = 24;
  while (at + 16 <= bytes.length) {
    const seconds = view.getUint32(at, isLittle);
    const fraction = view.getUint32(at + 4, isLittle);
    const capturedLength = view.getUint32(at + 8, isLittle);
    const originalLength = view.getUint32(at + 12, isLittle);
    at += 16;
    if (capturedLength > 2 ** 27) fail();
    const end = Math.min(at + capturedLength, bytes.length);
    const missingBytes = at + capturedLength - end;
    if (isEthernet && at + 14 <= end) {
      const ethernet = readEthernet(input, at, end);
      const { ipv4 } = ethernet;
      const remainder = slice(input, at + 14 + (ipv4 ? ipv4.totalLength - ipv4.missingBytes : 0), end);
      packets.push({ seconds, fraction, capturedLength, originalLength, ethernet, remainder, missingBytes });
    } else
      packets.push({
        seconds,
        fraction,
        capturedLength,
        originalLength,
        remainder: slice(input, at, end),
        missingBytes,
      });
    at = end;
  }
  return { packets, trailing: slice(input, at, bytes.length) };
}

function putEthernet({ destination, source, etherType, ipv4 }, at) {
  putMac(destination, at);
  putMac(source, at + 6);
  outView.setUint16(at + 12, etherType === 'ipv4' ? 0x0800 : upTo(etherTypes.codeOf(etherType), 65535));
  if (ipv4 === undefined) return at + 14;
  return etherType === 'ipv4' ? putIpv4Packet(ipv4, at + 14) : fail();
}

export const pcap = {
  decode(bytes) {
    const { buffer, byteOffset: base } = bytes;
    const view = new DataView(buffer, base, bytes.length);
    const input = { bytes, view, buffer, base };
    const magic = magics.nameOf(view.getUint32(0));
    if (typeof magic !== 'string') fail();
    const isLittle = magic.endsWith('le');
    const link = view.getUint32(20, isLittle);
    const linkType = linkTypes.nameOf(link & 0xffff);
    return {
      magic,
      majorVersion: view.getUint16(4, isLittle),
      minorVersion: view.getUint16(6, isLittle),
      reserved: slice(input, 8, 16),
      snapshotLength: view.getUint32(16, isLittle),
      fcsWords: link >>> 28,
      reservedFlag: (link & (1 << 27)) !== 0,
      hasFcs: (link & (1 << 26)) !== 0,
      reservedBits: (link >> 16) & 1023,
      linkType,
      ...readPackets(input, isLittle, linkType === 'ethernet'),
    };
  },
  encode(capture) {
    const { magic, majorVersion, minorVersion, reserved, snapshotLength, linkType, packets } = capture;
    const { fcsWords = 0, reservedFlag, hasFcs, reservedBits = 0, trailing } = capture;
    if (typeof magic !== 'string' || !Array.isArray(packets) || putBytes(reserved, 8) !== 16) fail();
    const isLittle = magic.endsWith('le');
    outView.setUint32(0, magics.codeOf(magic));
    outView.setUint16(4, upTo(majorVersion, 65535), isLittle);
    outView.setUint16(6, upTo(minorVersion, 65535), isLittle);
    outView.setUint32(16, uint32(snapshotLength), isLittle);
    const linkFlags =
      (upTo(fcsWords, 15) << 12) | (flag(reservedFlag) << 11) | (flag(hasFcs) << 10) | upTo(reservedBits, 1023);
    outView.setUint32(20, (linkFlags << 16) | upTo(linkTypes.codeOf(linkType), 65535), isLittle);
    let at = 24;
    for (const { seconds, fraction, originalLength, ethernet, remainder, missingBytes = 0 } of packets) {
      let end = at + 16;
      if (ethernet !== undefined) end = linkType === 'ethernet' ? putEthernet(ethernet, end) : fail();
      end = putBytes(remainder, end);
      outView.setUint32(at, uint32(seconds), isLittle);
      outView.setUint32(at + 4, uint32(fraction), isLittle);
      outView.setUint32(at + 8, end - at - 16 + upTo(missingBytes, 2 ** 27 - 1), isLittle);
      outView.setUint32(at + 12, uint32(originalLength), isLittle);
      at = end;
    }
    if (trailing?.length >= 16) fail();
    return takeOutput(trailing === undefined ? at : putBytes(trailing, at));
  },
};
