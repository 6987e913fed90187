import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { decodeError, hex, roundTrip, schemaError, untyped } from './support/forms';

const raw = b.value('raw', b.bytes(b.rest));

describe('ifValid', () => {
  it('gives back all bytes after a fault deep in regions and bit fields', () => {
    const Inner = b.sized(
      b.u8,
      b.struct(b.bitField(b.u8, b.value('a', b.bits(4)), b.value('text', b.string(b.bits(4))))),
    );
    const Outer = b.struct(
      b.value('n', b.u8),
      b.sized('n', b.alias(b.ifValid('inner', Inner), raw)),
      b.value('last', b.u8),
    );
    roundTrip(Outer, { n: 3, inner: { a: 1, text: 'A' }, raw: hex(''), last: 9 }, '03 02 11 41 09');
    roundTrip(Outer, { n: 3, raw: hex('02 11 ff'), last: 9 }, '03 02 11 ff 09');
    expect(decodeError(Outer, '03 02 11 ff')).toMatchObject({ code: 'end-of-input', path: ['last'], offset: 4 });
  });

  it('does not hide a wrong checksum or a limit', () => {
    const Summed = b.struct(b.value('x', b.u8), b.checksum('sum', b.u8, b.modularSum(1)));
    const error = decodeError(b.struct(b.ifValid('head', Summed), raw), '01 02');
    expect(error).toMatchObject({ code: 'checksum', path: ['head', 'sum'], offset: 1 });
    expect(decodeError(b.struct(b.ifValid('none', b.array(b.bytes(0), b.u32be)), raw), 'ffffffff').code).toBe('limit');
  });

  it('bounds the work of attempts that fail again and again', () => {
    const Self = b.lazy((): b.Schema<object> => Branching);
    const doomed = b.struct(b.padding(1), b.value('next', Self), b.magic('!'));
    const Branching: b.Schema<object> = b.struct(b.ifValid('left', doomed), b.ifValid('right', doomed));
    expect(decodeError(Branching, new Uint8Array(100), { maxRereadBytes: 10_000 }).message).toMatch(
      /^limit.*maxRereadBytes/,
    );
  });

  it('shows in an inspection only what holds', () => {
    const Pair = b.struct(b.ifValid('pair', b.struct(b.value('x', b.u8), b.value('on', b.bool))), raw);
    const paths = (digits: string) => b.inspect(Pair, hex(digits)).root.children.map(({ path }) => path);
    expect(paths('05 01')).toEqual([['pair'], ['raw']]);
    expect(paths('05 02')).toEqual([['raw']]);
  });

  it('refuses a schema that refers to an outer field or holds a pointer', () => {
    expect(schemaError(() => b.ifValid('x', untyped(b.bytes('n')))).code).toBe('invalid-reference');
    expect(schemaError(() => b.ifValid('x', b.pointer(b.u8, b.u8, { base: 'region' }))).code).toBe('invalid-layout');
  });
});
