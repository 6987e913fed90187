import { Pcap, Png } from '../../../packages/formats/dist/index.js';
import { runOtherSchemas } from '../crowd.mjs';
import { message, messages } from '../hand-written/message.mjs';
import { pcap } from '../hand-written/pcap.mjs';
import { png } from '../hand-written/png.mjs';
import { loadLibrary } from '../libraries/index.mjs';
import { raceCodecs } from '../race-codecs.mjs';
import { assertSameChecks } from '../same-checks.mjs';
import { Message, Messages, sampleMessages } from '../workloads/message.mjs';
import { sampleCapture } from '../workloads/pcap.mjs';
import { largePng, smallPng } from '../workloads/png.mjs';

const workloads = [
  ['One tagged message', Message, message, sampleMessages(2)[1]],
  ['1,000 tagged messages', Messages, messages, sampleMessages(1000)],
  ['Small PNG', Png, png, smallPng],
  ['Large PNG', Png, png, largePng],
  ['pcap of 500 packets', Pcap, pcap, sampleCapture(500)],
];

export default async function run() {
  runOtherSchemas(await loadLibrary('bitloom'));
  const rows = workloads.flatMap(([title, schema, byHand, input]) => {
    const bytes = byHand.encode(input);
    const contestants = [
      { name: 'bitloom', codec: schema },
      { name: 'hand-written', codec: byHand },
    ];
    return raceCodecs(title, contestants, { bytes, value: byHand.decode(bytes) });
  });
  // These come last, because wrong values would teach the optimiser types that the timed work never has.
  assertSameChecks(Messages, messages, messages.encode(sampleMessages(10)));
  assertSameChecks(Png, png, png.encode(smallPng));
  assertSameChecks(Pcap, pcap, pcap.encode(sampleCapture(8)));
  return rows;
}
