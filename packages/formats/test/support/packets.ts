// Packets built from the specifications, and what tcpdump says of them.
import { hex } from '../../../../test-support/hex';
import { concat } from './checks';
import { ethernetHeader, onesComplement } from './samples';
import { runTool, scratchFolder } from './tools';

export function uint16(value: number, order: 'BE' | 'LE' = 'BE'): Uint8Array {
  return order === 'BE' ? Uint8Array.of(value >> 8, value) : Uint8Array.of(value, value >> 8);
}

/** A datagram without a checksum. */
export function udpTo(port: number, data: Uint8Array): Uint8Array {
  return concat(uint16(40_000), uint16(port), uint16(8 + data.length), uint16(0), data);
}

export const ipv6Addresses = hex('20010db8 00000000 00000000 00000001  20010db8 00000000 00000000 00000002');

/** A TCP segment or a UDP datagram with the right checksum, by default for the addresses of `ipv4Frame`. */
export function summed(protocol: 6 | 17, data: Uint8Array, addresses = hex('c0000201 c6336402')): Uint8Array {
  const at = protocol === 6 ? 16 : 6;
  const result = Uint8Array.from(data).fill(0, at, at + 2);
  result.set(uint16(onesComplement(concat(addresses, uint16(protocol), uint16(data.length), result))), at);
  return result;
}

/** A frame from 2001:db8::1 to 2001:db8::2. */
export function ipv6Frame(nextHeader: number, ...pieces: Uint8Array[]): Uint8Array {
  const data = concat(...pieces);
  return concat(
    ethernetHeader('86dd'),
    hex('6b912345'),
    uint16(data.length),
    Uint8Array.of(nextHeader, 63),
    ipv6Addresses,
    data,
  );
}

/** Returns what reads a capture file with these flags, and gives one text for each packet. */
export function tcpdumpOf(flags: string[]): (file: Uint8Array) => string[] {
  const scratch = scratchFolder();
  return (file) =>
    String(runTool('tcpdump', ['-n', '-tt', ...flags, '-r', scratch.save('capture', file)])).split(/\n(?=\d)/);
}
