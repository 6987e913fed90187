import {
  Elf,
  type Ethernet,
  Glb,
  Ico,
  Jpeg,
  Midi,
  Mp4,
  Pcap,
  Pcapng,
  Png,
  Tar,
  Tiff,
  transportChecksum,
  Wasm,
  Wav,
  Zip,
} from '@bitloom/formats';
import { count } from '../wording';
import type { Format } from './format';

const wav: Format<Wav> = {
  name: 'WAV',
  signature: /^(RIF[FX]|RF64|BW64).{4}WAVE/s,
  schema: Wav,
  notes({ size, ds64, trailer = [] }, length) {
    const [declared, actual] = [ds64?.riffSize ?? size, length - 8 - trailer.length];
    return declared === actual
      ? []
      : [`The RIFF size is ${declared}, but ${count(actual, 'byte')} follow it. Encoding corrects it.`];
  },
};

function checksumNotes(frames: readonly (Ethernet | undefined)[]): string[] {
  const wrong = frames.filter((ethernet) => {
    const ip = ethernet?.ipv4 ?? ethernet?.ipv6;
    const stored = (ip?.udp ?? ip?.tcp)?.checksum;
    return ip && stored !== undefined && transportChecksum(ip) !== stored;
  });
  if (wrong.length === 0) return [];
  return [
    `The UDP or TCP checksum is wrong in ${count(wrong.length, 'packet')}, as it is where checksums are offloaded.`,
  ];
}

const pcap: Format<Pcap> = {
  name: 'pcap',
  signature: /^(\xa1\xb2(\xc3\xd4|\x3c\x4d)|(\xd4\xc3|\x4d\x3c)\xb2\xa1)/,
  schema: Pcap,
  // A network card that computes checksums does so after the packet was captured.
  toleratesChecksums: true,
  notes: ({ packets, trailing }) => [
    ...checksumNotes(packets.map(({ ethernet }) => ethernet)),
    ...(trailing.length > 0 || packets.at(-1)?.missingBytes ? ['The file is cut in its last packet.'] : []),
  ],
};

const pcapng: Format<Pcapng> = {
  name: 'pcapng',
  signature: /^\n\r\r\n.{4}(\x1a\x2b\x3c\x4d|\x4d\x3c\x2b\x1a)/s,
  schema: Pcapng,
  toleratesChecksums: true,
  notes: ({ sections, trailing }) => [
    ...checksumNotes(
      sections.flatMap(({ blocks }) => blocks.map((block) => ('ethernet' in block ? block.ethernet : undefined))),
    ),
    ...(trailing.length > 0 ? [`The file ends in ${count(trailing.length, 'byte')} of no whole block.`] : []),
  ],
};

/** The first whose signature fits a file is taken. */
export const knownFormats: readonly Format[] = [
  { name: 'PNG', signature: /^\x89PNG/, schema: Png },
  wav,
  pcap,
  pcapng,
  { name: 'MIDI', signature: /^MThd/, schema: Midi },
  { name: 'Wasm', signature: /^\0asm/, schema: Wasm },
  { name: 'GLB', signature: /^glTF/, schema: Glb },
  { name: 'ELF', signature: /^\x7fELF/, schema: Elf },
  { name: 'JPEG', signature: /^\xff\xd8\xff/, schema: Jpeg },
  { name: 'TIFF', signature: /^(II[*+]\0|MM\0[*+])/, schema: Tiff },
  // Before ICO, whose signature is also the size of a box of 256 bytes.
  { name: 'MP4', signature: /^.{4}(ftyp|styp|moov|moof|sidx|mdat|wide|free|skip)/s, schema: Mp4 },
  { name: 'ICO', signature: /^\0\0[\x01\x02]\0(?!\0\0)/, schema: Ico },
  { name: 'ZIP', signature: /^PK(\x03\x04|\x05\x06|\x07\x08)/, schema: Zip },
  // Version 7 has no magic, so this looks for the five numbers and the checksum.
  { name: 'tar', signature: /^.{257}ustar|^[^\0].{99}[0-7 \0]{48}[0-7 ]{5}[0-7][0-7 \0]{2}/s, schema: Tar },
];
