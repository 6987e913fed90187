import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { hasSharedFiles, readShared } from '../../../test-support/shared-files';
import { Dns, DnsOverTcp } from '../src/dns';
import { Pcap } from '../src/pcap';
import { concat, cutsThatDecode } from './support/checks';
import { expectToSurviveDamage, faithful, streamed } from './support/faithful';
import { tcpdumpOf, udpTo, uint16 } from './support/packets';
import { ipv4Frame, pcapFile } from './support/samples';
import { hasTool } from './support/tools';

const text = (...texts: string[]) => concat(...texts.flatMap((each) => [Uint8Array.of(each.length), each]));
const example = text('example', 'com', '');
const query = (name: Uint8Array) => concat(hex('1234 0100 0001 0000 0000 0000'), name, hex('0001 0001'));

type Row = [type: number, data: Uint8Array, fields: object, printed?: string];

/** `origin` is how the records spell example.com: in full, or as a pointer to the question. */
const rowsWith = (origin: Uint8Array): Row[] => [
  [1, hex('c0000201'), { type: 'A', address: '192.0.2.1' }, 'A 192.0.2.1'],
  [2, concat(text('ns'), origin), { type: 'NS', target: 'ns.example.com' }, 'NS ns.example.com.'],
  [5, origin, { type: 'CNAME', target: 'example.com' }, 'CNAME example.com.'],
  [
    6,
    concat(origin, text('admin'), origin, hex('00000001 00000002 00000003 00000004 00000005')),
    {
      type: 'SOA',
      primary: 'example.com',
      mailbox: 'admin.example.com',
      serial: 1,
      refresh: 2,
      retry: 3,
      expire: 4,
      minimum: 5,
    },
    'SOA example.com. admin.example.com. 1 2 3 4 5',
  ],
  [12, origin, { type: 'PTR', target: 'example.com' }, 'PTR example.com.'],
  [13, text('x', 'y'), { type: 'HINFO', cpu: 'x', os: 'y' }, 'HINFO'],
  [15, concat(hex('000a'), origin), { type: 'MX', preference: 10, exchange: 'example.com' }, 'MX example.com. 10'],
  [16, text('a=1', 'b'), { type: 'TXT', texts: ['a=1', 'b'] }, 'TXT "a=1" "b"'],
  [28, hex('20010db8 00000000 00000000 00000001'), { type: 'AAAA', address: '2001:db8::1' }, 'AAAA 2001:db8::1'],
  [
    33,
    concat(hex('0001 0002 13c4'), origin),
    { type: 'SRV', priority: 1, weight: 2, port: 5060, target: 'example.com' },
    'SRV example.com.:5060 1 2',
  ],
  [
    35,
    concat(hex('0064 0032'), text('s', 'SIP+D2U', ''), origin),
    {
      type: 'NAPTR',
      order: 100,
      preference: 50,
      flags: 's',
      services: 'SIP+D2U',
      regexp: '',
      replacement: 'example.com',
    },
    'NAPTR',
  ],
  [39, origin, { type: 'DNAME', target: 'example.com' }, 'DNAME'],
  [43, hex('ec45 05 01 2bb1'), { type: 'DS', keyTag: 60485, algorithm: 5, digestType: 1, digest: hex('2bb1') }, 'DS'],
  [
    46,
    concat(hex('0001 05 03 00015180 00000009 00000008 0a52'), origin, hex('aa')),
    { type: 'RRSIG', typeCovered: 'A', labels: 3, expiration: 9, inception: 8, keyTag: 2642, signature: hex('aa') },
    'RRSIG',
  ],
  [47, concat(origin, hex('000140')), { type: 'NSEC', next: 'example.com', typeBitmaps: hex('000140') }, 'NSEC'],
  [48, hex('0100 03 05 bb'), { type: 'DNSKEY', flags: 256, protocol: 3, algorithm: 5, publicKey: hex('bb') }, 'DNSKEY'],
  [65, hex('0001 00 0003 0002 01bb'), { type: 'HTTPS', target: '.', parameters: [{ key: 3, value: hex('01bb') }] }],
  [257, concat('\0', text('issue'), 'ca.example'), { type: 'CAA', flags: 0, tag: 'issue', value: 'ca.example' }],
  [65280, hex('c00c'), { type: 65280, data: hex('c00c') }, 'Type65280'],
];

function response(origin: Uint8Array): Uint8Array {
  const records = rowsWith(origin).map(([type, data]) =>
    concat(origin, uint16(type), hex('0001 0000003c'), uint16(data.length), data),
  );
  const opt = hex('00 0029 04d0 00 00 8000 0006 000c 0002 0000');
  return concat(
    hex('1234 8580 0001'),
    uint16(records.length),
    hex('0000 0001'),
    example,
    hex('00ff 0001'),
    ...records,
    opt,
  );
}

const [compressed, spelt] = [response(hex('c00c')), response(example)];

describe('DNS', () => {
  it('reads compressed names in the common records, and writes them out', () => {
    expect(faithful(Dns, compressed, spelt)).toMatchObject({
      id: 0x1234,
      response: true,
      authoritative: true,
      truncated: false,
      responseCode: 'noError',
      questions: [{ name: 'example.com', type: 'ANY', class: 'IN' }],
      answers: rowsWith(example).map(([, , fields]) => ({ name: 'example.com', class: 'IN', ttl: 60, ...fields })),
      additionals: [{ type: 'OPT', udpPayloadSize: 1232, dnssecOk: true, options: [{ code: 12, data: hex('0000') }] }],
    });
  });

  it('follows a pointer to a name that ends in a pointer', () => {
    const names = [example, concat(text('b'), hex('c014')), concat(text('a'), hex('c01d'))];
    const message = concat(hex('0000 0000 0003 0000 0000 0000'), ...names.flatMap((name) => [name, hex('0001 0001')]));
    expect(Dns.decode(message).questions.map(({ name }) => name)).toEqual(['example.com', 'b.com', 'a.b.com']);
  });

  it('writes a query from a name and a type', () => {
    for (const name of ['example.com', 'example.com.'])
      expect(Dns.encode({ id: 0x1234, recursionDesired: true, questions: [{ name, type: 'A' }] })).toEqual(
        query(example),
      );
  });

  it.each([
    ['.', text('')],
    ['a\\.b.c\\\\', text('a.b', 'c\\', '')],
    ['My Printer\\255\\0001.local', text('My Printer\xff\x001', 'local', '')],
  ])('keeps the name %s', (name, stored) => expect(faithful(Dns, query(stored)).questions[0].name).toBe(name));

  it.each(['', 'a..b', '.a', 'a\\', 'a\\256', 'é.fr', 'a'.repeat(64), `${'a.'.repeat(127)}a`])('refuses %j', (name) => {
    expect(() => Dns.encode({ id: 0, questions: [{ name, type: 'A' }] })).toThrow(
      /^invalid-value at questions\[0].name/,
    );
  });

  it('takes names of up to 255 bytes', () => {
    const ofLength = (last: number) => query(text(...Array<string>(126).fill('a'), 'b'.repeat(last), ''));
    expect(faithful(Dns, ofLength(1)).questions[0].name).toHaveLength(253);
    expect(Dns.safeDecode(ofLength(2))).toMatchObject({ error: { code: 'invalid-value', offset: 12 } });
  });

  it.each(['c00c', '0161 c00c', 'c00e c00c'])('ends the loop %s with a limit', (name) => {
    expect(Dns.safeDecode(query(hex(name)))).toMatchObject({ error: { code: 'limit' } });
  });

  it('does not go round a loop that is longer than a name', () => {
    expect(Dns.safeDecode(query(hex(`${'0161'.repeat(1000)} c00c`)))).toMatchObject({
      error: { code: 'invalid-value', path: ['questions', 0, 'name', 128] },
    });
  });

  it('says where a message is damaged', () => {
    expect(Dns.safeDecode(query(hex('c0ff')))).toMatchObject({
      error: { path: ['questions', 0, 'name', 0], offset: 12 },
    });
    expect(Dns.safeDecode(query(hex('4161 00')))).toMatchObject({ error: { code: 'invalid-value', offset: 12 } });
    const shortAddress = hex('0000 8000 0000 0001 0000 0000  00 0001 0001 00000000 0003 c00002');
    expect(Dns.safeDecode(shortAddress)).toMatchObject({ error: { path: ['answers', 0, 'address'], offset: 23 } });
    expect(cutsThatDecode(Dns, compressed)).toEqual([]);
  });

  it('keeps an update without data, the bits of multicast DNS, and trailing bytes', () => {
    const message = hex('0000 2800 0001 0000 0001 0000  00 0006 8001  00 0001 80ff 00000000 0000  abcd');
    expect(faithful(Dns, message)).toMatchObject({
      opcode: 'update',
      questions: [{ unicastResponse: true, class: 'IN' }],
      authorities: [{ type: 1, cacheFlush: true, class: 'ANY', data: hex('') }],
      trailing: hex('abcd'),
    });
  });

  it('survives damage', () => expectToSurviveDamage(Dns, compressed.with(7, 4).with(11, 0).subarray(0, 130)));

  it('streams messages over TCP', async () => {
    const bytes = concat(...[query(example), compressed].flatMap((message) => [uint16(message.length), message]));
    expect(await streamed(DnsOverTcp, bytes)).toEqual([Dns.decode(query(example)), Dns.decode(compressed)]);
    expect(DnsOverTcp.encode(Dns.decode(compressed))).toEqual(concat(uint16(spelt.length), spelt));
  });
});

describe.skipIf(!hasTool('tcpdump'))('tcpdump', () => {
  const tcpdump = tcpdumpOf(['-vv']);
  const printed = (message: Uint8Array) => tcpdump(pcapFile([ipv4Frame(17, udpTo(53, message))]))[0];

  it('agrees on the records, and accepts an edited message', () => {
    const message = Dns.decode(compressed);
    message.answers.unshift({
      name: 'new.example.com',
      type: 'AAAA',
      cacheFlush: false,
      class: 'IN',
      ttl: 1,
      address: '::ffff:192.0.2.9',
    });
    const [before, after] = [compressed, Dns.encode(message)].map(printed);
    for (const [, , , fact = ''] of rowsWith(example))
      for (const output of [before, after]) expect(output).toContain(` example.com. ${fact}`);
    expect(after).toContain('20/0/1 new.example.com. AAAA ::ffff:192.0.2.9, example.com. A 192.0.2.1');
    expect(after).toContain('OPT UDPsize=1232 DO');
    expect(after).not.toMatch(/\[\||invalid|bad/i);
  });

  it.skipIf(!hasSharedFiles)('agrees on the corpus', () => {
    const file = readShared('corpus/pcap/test_dns.pcap');
    const lines = tcpdump(file);
    expect(lines).toHaveLength(10);
    Pcap.decode(file).packets.forEach(({ ethernet }, i) => {
      const { id, questions } = faithful(Dns, ethernet?.ipv4?.udp?.payload ?? hex(''));
      expect(lines[i]).toContain(` ${id}`);
      expect(lines[i]).toContain(`${questions[0].type}? ${questions[0].name}.`);
    });
  });
});
