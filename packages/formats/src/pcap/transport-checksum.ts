import { Ipv4 } from './ipv4';
import { Ipv6 } from './ipv6';

/**
 * The checksum that encoding gives a packet's UDP or TCP header. Decoding does not verify the stored one, so compare
 * the two to find one that is wrong or was offloaded.
 * @returns `undefined` for another protocol.
 */
export function transportChecksum(packet: Ipv4 | Ipv6): number | undefined {
  const { udp, tcp } = 'hopLimit' in packet ? Ipv6.decode(Ipv6.encode(packet)) : Ipv4.decode(Ipv4.encode(packet));
  return (udp ?? tcp)?.checksum;
}
