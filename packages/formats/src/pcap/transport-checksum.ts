import * as b from '@bitloom/core';
import { Addresses, type Ipv4, Protocol, TcpHeader, Udp } from './protocols';

const PseudoHeader = b.struct(Addresses, b.padding(1), b.value('protocol', Protocol), b.value('length', b.u16be));

/**
 * The checksum that a packet's UDP or TCP header should hold, to verify it or to set it after an edit. It covers a
 * header that is never sent, so no schema can derive it.
 * @returns `undefined` for another protocol, a fragment or a packet that was cut short.
 */
export function transportChecksum(packet: Ipv4): number | undefined {
  const { udp, tcp, payload } = packet;
  if (packet.moreFragments || packet.missingBytes > 0) return undefined;
  const pieces = udp
    ? [Udp.encode({ ...udp, checksum: 0 })]
    : tcp && [TcpHeader.encode({ ...tcp, checksum: 0 }), payload];
  if (pieces === undefined) return undefined;
  const sum = b.internetChecksum();
  PseudoHeader.write({ ...packet, length: pieces.reduce((total, piece) => total + piece.length, 0) }, sum);
  for (const piece of pieces) sum.write(piece);
  // In UDP, zero says that there is no checksum.
  return udp && sum.value === 0 ? 0xffff : sum.value;
}
