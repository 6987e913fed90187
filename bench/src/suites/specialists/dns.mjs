import { deepStrictEqual } from 'node:assert';
import dnsPacket from 'dns-packet';
import { Dns } from '../../../../packages/formats/dist/dns.js';
import { seededRandom } from '../../random.mjs';

const random = seededRandom(19);
const word = (value) => [value >> 8, value & 255];
const labels = (...texts) => texts.flatMap((text) => [text.length, ...Buffer.from(text)]);
const record = (name, type, data) => [...name, ...word(type), 0, 1, 0, 0, ...word(300), ...word(data.length), ...data];

// Neither library compresses names, and every server does, so the messages are put together here.
const [HOST, ZONE] = [word(0xc00c), word(0xc010)];
const OPT = [0, ...word(41), ...word(1232), 0, 0, 0, 0, 0, 0];
const a = () => record(HOST, 1, [192, 0, 2, random(256)]);
const aaaa = () => record(HOST, 28, [0x20, 0x01, 0x0d, 0xb8, ...Array(10).fill(0), ...word(1 + random(65535))]);
const mx = (i) => record(ZONE, 15, [...word(10 * i), ...labels(`mail${i}`), ...ZONE]);
const ns = (i) => record(ZONE, 2, [...labels(`ns${i}`), ...ZONE]);
const cname = () => record(HOST, 5, labels('edge', 'cdn', 'example', 'net', ''));
const txt = () => record(ZONE, 16, labels('v=spf1 include:mail.example.com -all'));
const soa = () => record(ZONE, 6, [...labels('ns1'), ...ZONE, ...labels('admin'), ...ZONE, ...Array(20).fill(1)]);

const responses = [
  () => [[a(), a()], []],
  () => [
    [cname(), a(), a(), a()],
    [ns(1), ns(2)],
  ],
  () => [[aaaa(), aaaa()], []],
  () => [[mx(1), mx(2), txt()], []],
  () => [[], [soa()]],
];

function messageOf(i) {
  const [answers, authorities] = i % 2 === 0 ? [[], []] : responses[i % responses.length]();
  const header = [i, i % 2 === 0 ? 0x0100 : 0x8180, 1, answers.length, authorities.length, 1].flatMap(word);
  const question = [...labels('www', `example${i >> 1}`, 'com', ''), 0, 1, 0, 1];
  return Buffer.from([header, question, ...answers, ...authorities, OPT].flat());
}

const recordsOf = (message) => [
  ...message.questions,
  ...message.answers,
  ...message.authorities,
  ...message.additionals,
];

export default {
  work: '100 DNS queries and responses, decode',
  prepare() {
    const messages = Array.from({ length: 100 }, (_, i) => messageOf(i));
    for (const message of messages) {
      deepStrictEqual(
        recordsOf(Dns.decode(message)).map((r) => [r.name, r.type, r.ttl, r.address ?? r.target]),
        recordsOf(dnsPacket.decode(message)).map((r) => [
          r.name,
          r.type,
          r.ttl,
          typeof r.data === 'string' ? r.data : undefined,
        ]),
      );
    }
    return {
      bitloom: () => messages.map((message) => Dns.decode(message)),
      'dns-packet': () => messages.map((message) => dnsPacket.decode(message)),
    };
  },
};
