// What encodes decodes to the same value, and what decodes encodes.
import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { canCompile, decodeError, encodeError, hex, roundTrip, toHex } from './support/forms';

const v = b.value;

describe('an absent ifValid', () => {
  const Marked = b.struct(b.ifValid('m', b.constant(b.u8, 1)), v('t', b.bytes(b.rest)));

  test('refuses bytes that would be read back as it', () => {
    expect(encodeError(Marked, { t: hex('0102') })).toMatchObject({ code: 'ambiguous', path: ['m'] });
    roundTrip(Marked, { t: hex('0201') }, '0201');
    roundTrip(Marked, { m: 1, t: hex('01') }, '0101');
  });

  test('sees later items, final lengths, and no further than its region', () => {
    const Item = b.struct(v('id', b.u8), b.ifValid('more', b.constant(b.u8, 9)));
    expect(encodeError(b.array(Item, b.rest), [{ id: 1 }, { id: 9 }]).path).toEqual([0, 'more']);
    roundTrip(b.array(b.sized(1, Item), b.rest), [{ id: 1 }, { id: 9 }], '01 09');
    const Counted = b.struct(b.ifValid('m', b.constant(b.u8, 1)), v('n', b.u8), v('d', b.bytes('n')));
    expect(encodeError(Counted, { d: hex('07') }).code).toBe('ambiguous');
  });
});

describe('a choice holds for the rounded value', () => {
  test('in match and when', () => {
    const Tagged = b.struct(v('v', b.f32be), b.match('v', { 1.1: v('a', b.u8) }, v('z', b.u8)));
    expect(encodeError(Tagged, { v: 1.1, a: 1 }).code).toBe('ambiguous');
    const Tested = b.struct(v('v', b.f16be), b.when({ field: 'v', test: (x) => x > 1 }, v('a', b.u8)));
    expect(encodeError(Tested, { v: 1.0001, a: 1 }).code).toBe('ambiguous');
    roundTrip(Tested, { v: 2, a: 1 }, '4000 01');
  });

  test('in a terminator', () => {
    const Samples = b.array(b.f32be, b.until(-999.9));
    roundTrip(Samples, [1, 2], '3f800000 40000000 c479f99a');
    expect(encodeError(Samples, [-999.90001]).code).toBe('ambiguous');
  });

  test('in refine, through and keys', () => {
    const atMost = b.refine(b.f32be, (x) => x <= 1.1);
    expect(encodeError(atMost, 1.1).code).toBe('invalid-value');
    const toOne = b.through((x: number) => x >= 1);
    expect(encodeError(b.array(b.f16be, toOne), [0.9999, 1]).code).toBe('ambiguous');
    expect(encodeError(b.setOf(b.f32be, b.u8), new Set([1.1, 1.1000000001])).code).toBe('ambiguous');
  });
});

test('an error that a custom schema catches leaves no state behind', () => {
  const lenient = b.custom({
    read: (input) => input.byte(),
    write(output, value: number) {
      try {
        output.write(b.bitField(b.u8, v('a', b.bits(3)), v('z', b.bits(2))), { a: 1, z: value });
      } catch {
        output.byte(0xff);
      }
    },
  });
  expect(toHex(b.tuple(lenient, b.u8).encode([9, 1]))).toBe('ff01');
  roundTrip(b.struct(v('a', b.u8), b.align(4), v('z', b.u8)), { a: 1, z: 2 }, '01000000 02');
});

describe('what decodes encodes', () => {
  const reencoded = <Value>(schema: b.Schema<Value>, digits: string) => {
    const value = schema.decode(hex(digits));
    const bytes = schema.encode(value);
    expect(schema.decode(bytes)).toEqual(value);
    return toHex(bytes);
  };
  const at = b.pointer(b.u8, b.u8, { base: 'region' });

  test('in a region of fixed size', () => {
    expect(reencoded(b.sized(4, b.struct(v('p', at))), '03 00 00 07')).toBe('03000007');
    expect(reencoded(b.sized(3, b.tuple(at, at)), '02 02 07')).toBe('020207');
    expect(reencoded(b.sized(3, b.varuint), '81 80 00')).toBe('818000');
    expect(reencoded(b.sized(b.from(b.u8, { scale: 4 }), at), '01 03 00 00 07')).toBe('0103000007');
  });

  test('where a tag is a length too', () => {
    const Either = b.struct(v('n', b.u8), b.match('n', { 1: v('big', b.u16be) }, v('data', b.bytes('n'))));
    roundTrip(Either, { n: 1, big: 3 }, '01 0003', { input: { big: 3 } });
    roundTrip(Either, { n: 2, data: hex('0708') }, '02 0708', { input: { data: hex('0708') } });
    expect(encodeError(Either, { data: hex('07') }).message).toBe(
      'ambiguous: "n" comes to 1, which is another case than the one with "data"',
    );
  });

  test('where a condition is a length too', () => {
    const Maybe = b.struct(v('n', b.u8), b.when('n', v('d', b.bytes('n'))));
    roundTrip(Maybe, { n: 1, d: hex('07') }, '01 07', { input: { n: 0, d: hex('07') } });
    roundTrip(Maybe, { n: 0 }, '00', { input: {} });
  });
});

test('short failures of ifValid do not add up to a limit', () => {
  const Item = b.struct(v('id', b.u8), b.ifValid('e', b.struct(b.magic('EX'), v('x', b.u8))));
  for (const length of [1500, 300_000])
    expect(b.array(Item, b.rest).decode(new Uint8Array(length))).toHaveLength(length);
});

test('both zeros of the Internet checksum are valid (RFC 1071, section 1)', () => {
  const Summed = b.struct(v('word', b.u16be), b.checksum('sum', b.u16be, b.internetChecksum));
  expect(Summed.decode(hex('ffff ffff')).sum).toBe(0xffff);
  expect(Summed.decode(hex('ffff 0000')).sum).toBe(0);
  expect(decodeError(Summed, 'fffe ffff').code).toBe('checksum');
});

test('a stream counts the bytes of a target once, however they arrive', async () => {
  const Far = b.pointer(b.u8, b.array(b.u8, b.until(0)), { base: 'region' });
  const bytes = Uint8Array.of(1, ...Array<number>(199).fill(7), 0);
  const chunks = Array.from(bytes, (byte) => Uint8Array.of(byte));
  const lengths = [];
  for await (const items of b.decodeStream(Far, chunks, { maxRereadBytes: 1000 })) lengths.push(items.length);
  expect(lengths).toEqual([199]);
});

describe('the two forms agree', () => {
  test('on a path into a string', () => {
    const text = b.transform(b.u8, { decode: (n) => 'x'.repeat(n), encode: (s: string) => s.length });
    const Sized = b.struct(v('s', text), b.when('s.length' as 's', v('z', b.u8)) as b.Part<{ z?: number }>);
    roundTrip(Sized, { s: 'xx', z: 7 }, '02 07');
    roundTrip(Sized, { s: '' }, '00');
  });

  test('on a struct of 8,000 strings', () => {
    const Wide = b.struct(...Array.from({ length: 8000 }, (_, i) => v(`f${i}`, b.string(16, 'ascii'))));
    const result = Wide.safeDecode(new Uint8Array(8000 * 16).fill(0x61));
    expect(result.ok && result.value.f7999).toBe('a'.repeat(16));
  });

  test('and compile() says where a value may be written twice', () => {
    let writes = 0;
    const counted = b.refine(b.u8, () => ++writes > 0);
    const Header = b.struct(v('n', b.u8), b.checksum('sum', b.u8, b.modularSum(1)));
    const Summed = b.struct(v('header', Header), v('data', b.array(counted, 'header.n')));
    expect(toHex(Summed.encode({ header: {}, data: [5] }))).toBe('010105');
    expect([writes, b.compile(Summed)]).toEqual([1, canCompile]);

    const Aligned = b.struct(v('n', b.varuint), v('data', b.bytes('n')), b.align(4));
    expect(Aligned.encode({ data: new Uint8Array(200) })).toHaveLength(204);
    expect(b.compile(Aligned)).toBe(false);
  });
});
