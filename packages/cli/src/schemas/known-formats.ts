import { Glb, Ico, Pcap, Png, transportChecksum, Wav } from '@bitloom/formats';
import { count } from '../wording';
import type { Format } from './format';

const wav: Format<Wav> = {
  name: 'WAV',
  signature: /^RIFF.{4}WAVE/s,
  schema: Wav,
  notes: ({ size }, length) =>
    size === length - 8
      ? []
      : [`The RIFF size is ${size}, but ${count(length - 8, 'byte')} follow it. Encoding corrects it.`],
};

const pcap: Format<Pcap> = {
  name: 'pcap',
  signature: /^(\xa1\xb2(\xc3\xd4|\x3c\x4d)|(\xd4\xc3|\x4d\x3c)\xb2\xa1)/,
  schema: Pcap,
  // A network card that computes checksums does so after the packet was captured.
  toleratesChecksums: true,
  notes({ packets }) {
    const wrong = packets.filter(({ ethernet }) => {
      const ip = ethernet?.ipv4;
      if (!ip || ip.udp?.checksum === 0) return false;
      const sum = transportChecksum(ip);
      return sum !== undefined && sum !== (ip.udp ?? ip.tcp)?.checksum;
    });
    if (wrong.length === 0) return [];
    return [
      `The UDP or TCP checksum is wrong in ${count(wrong.length, 'packet')}, as it is where checksums are offloaded.`,
    ];
  },
};

/** The first whose signature fits a file is taken. */
export const knownFormats: readonly Format[] = [
  { name: 'PNG', signature: /^\x89PNG/, schema: Png },
  wav,
  pcap,
  { name: 'GLB', signature: /^glTF/, schema: Glb },
  { name: 'ICO', signature: /^\0\0[\x01\x02]\0(?!\0\0)/, schema: Ico },
];
