import * as b from '@bitloom/core';
import { expect, test } from 'vitest';
import { runInNewContext } from 'node:vm';
import { decodeError, encodeError, hex, roundTrip, schemaError, untyped } from './support/forms';

const v = b.value;

test('methods keep their this', () => {
  class Scale {
    factor = 10;
    field = 'n' as const;
    decode(stored: number) {
      return stored * this.factor;
    }
    encode(value: number) {
      return value / this.factor;
    }
    test(value: number) {
      return value === this.factor;
    }
  }
  roundTrip(b.transform(b.u8, new Scale()), 70, '07');
  roundTrip(b.struct(v('n', b.u8), b.when(new Scale(), v('z', b.u8))), { n: 10, z: 1 }, '0a 01');
});

test.each([
  new RangeError('no such memory bank'),
  new RangeError('the call stack of this device is unknown'),
  runInNewContext('new TypeError("from another realm")') as Error,
])('%s from a callback is the cause of an invalid value', (cause) => {
  const fail = (): never => {
    throw cause;
  };
  const schema = b.transform(b.u8, { decode: fail, encode: fail });
  for (const error of [decodeError(schema, '00'), encodeError(schema, 1)]) {
    expect([error.code, error.cause]).toEqual(['invalid-value', cause]);
    expect(error.message).toContain(cause.message);
  }
});

test('the error of a decode inside a custom schema counts from the outermost value', () => {
  const Inner = b.struct(v('a', b.u8), v('on', b.bool));
  for (const copy of [(bytes: Uint8Array) => bytes, (bytes: Uint8Array) => bytes.slice()]) {
    const nested = b.custom({
      read: (input) => Inner.decode(copy(input.bytes(2))),
      write: (output, value: b.Input<typeof Inner>) => output.bytes(Inner.encode(value)),
    });
    const Outer = b.struct(b.padding(10), v('c', nested));
    expect(decodeError(Outer, `${'00'.repeat(11)} 07`)).toMatchObject({ path: ['c', 'on'], offset: 11 });
    expect(encodeError(Outer, { c: { a: 300, on: true } })).toMatchObject({ code: 'out-of-range', path: ['c', 'a'] });
  }
});

test('a transform to bigint serves as a code and as a length', () => {
  const big = b.transform(b.u8, { decode: (n) => BigInt(n), encode: (n: bigint) => Number(n + 0n) });
  const Kind = b.enumOf(big, { one: 1n }, { keepUnknown: true });
  roundTrip(Kind, 'one', '01');
  roundTrip(Kind, 2n, '02');
  roundTrip(b.bytes(big), hex('07'), '01 07');
});

test('a length inside a converted value is given, and checked', () => {
  const k = b.transform(b.u8, { decode: (n) => ({ n }), encode: ({ n }: { n: number }) => n });
  const Boxed = b.struct(v('k', k), v('d', b.bytes('k.n')));
  roundTrip(Boxed, { k: { n: 1 }, d: hex('07') }, '01 07');
  expect(encodeError(Boxed, { k: { n: 2 }, d: hex('07') })).toMatchObject({ code: 'length-mismatch', path: ['d'] });
});

test('an absent field of an inherited name is undefined', () => {
  const Odd = b.struct(v('has', b.bool), b.when('has', v('constructor', b.u8), v('toString', b.u8)));
  const absent = Odd.decode(hex('00'));
  expect([absent.constructor, Reflect.get(absent, 'toString'), Object.keys(absent)]).toEqual([
    undefined,
    undefined,
    ['has'],
  ]);
  expect(Odd.encode(absent)).toEqual(hex('00'));
});

test('messages name the cause', () => {
  const outward = b.struct(v('n', b.u8), v('d', b.lazy(untyped(() => b.bytes('n')))));
  expect(schemaError(() => outward.decode(hex('00'))).message).toBe(
    'invalid-reference: a schema in lazy() cannot refer to the field "n" outside it',
  );
  const Growing = b.struct(b.ifRoom(v('a', b.u8)), b.ifRoom(v('z', b.u8)));
  expect(encodeError(Growing, { z: 1 }).message).toBe(
    'ambiguous at a: it is absent, but the 1 byte after it would be read back as it',
  );
  expect(schemaError(() => b.sized(untyped(4), v('a', b.u8), { enforce: false })).message).toBe(
    'invalid-argument: enforce: false needs a prefix or a field as the length, but this one is fixed',
  );
  expect(decodeError(b.u8, untyped(new Blob([]))).message).toContain('found a Blob');
});

test('a regular expression that finds no stack to compile in is a limit', () => {
  const Checked = b.refine(b.u8, () => {
    throw new SyntaxError('Invalid regular expression: /a/: Maximum call stack size exceeded');
  });
  expect(decodeError(Checked, '00').code).toBe('limit');
});
