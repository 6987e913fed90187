import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../../test-support/thrown';
import { encodeError, hex, toHex } from './support/forms';
import { collect } from './support/streams';

const v = b.value;
const failure = (run: () => unknown) => thrownBy(b.DecodeError, run);

const Entry = b.struct(
  v('wide', b.bool),
  v('body', b.deferred(b.u8, b.array(b.match('wide', { false: b.bool, true: b.u16be }), b.rest))),
);
const Entries = b.array(Entry, b.rest);

test('a region is read on demand, once, with the outer fields as they were', async () => {
  const [{ body }, second] = Entries.decode(hex('00 02 0100  01 02 0100'));
  second.wide = false;
  expect([body instanceof b.Deferred, body.offset, body.length, body.get(), second.body.get()]).toEqual([
    true,
    2,
    2,
    [true, false],
    [256],
  ]);
  expect(await body.load()).toBe(body.get());
  expect(await collect(body.stream())).toEqual([hex('0100')]);
});

test('its errors wait too, and keep their whole path and offset', async () => {
  const Outer = b.struct(b.padding(1), v('entries', b.deferred(b.rest, Entries)));
  const [, { body }] = Outer.decode(hex('00  00 00  00 02 0107')).entries.get();
  expect(failure(() => body.get()).message).toBe(
    'out-of-range at entries[1].body[1], byte 6: expected 0 or 1, found 7',
  );
  await expect(body.load()).rejects.toMatchObject({ path: ['entries', 1, 'body', 1] });
});

describe('on encode', () => {
  test('it is copied as it is, even where it would not decode', () => {
    expect(toHex(Entries.encode(Entries.decode(hex('00 01 07')).concat(Entries.decode(hex('01 00')))))).toBe(
      '0001070100',
    );
  });

  test('it is written anew if it was edited, or a field that it refers to was', () => {
    const [entry] = Entries.decode(hex('00 00'));
    entry.body.get().push(true);
    expect(toHex(Entry.encode(entry))).toBe('000101');
    expect(encodeError(Entry, { ...Entries.decode(hex('00 01 01'))[0], wide: true })).toMatchObject({
      code: 'wrong-type',
      path: ['body', 0],
    });
    expect(toHex(Entry.encode({ wide: true, body: [1] }))).toBe('01020001');
  });

  test('a length inside it is kept', () => {
    const Counted = b.struct(v('n', b.u8), v('body', b.deferred(b.rest, b.array(b.u16be, 'n'))));
    expect(toHex(Counted.encode({ body: Counted.decode(hex('01 0007')).body }))).toBe('010007');
  });

  test('an address moves with it', () => {
    const Indexed = b.struct(
      v('at', b.array(b.address(b.u8), 2)),
      v('name', b.cstring),
      v('data', b.deferred(b.rest, b.bytes(b.rest))),
    );
    const indexed = Indexed.decode(hex('04 00 00 0708'));
    expect(toHex(Indexed.encode({ ...indexed, name: 'a' }))).toBe('050061000708');
    expect(encodeError(Indexed, { ...indexed, name: 'a'.repeat(255) })).toMatchObject({
      code: 'out-of-range',
      path: ['at', 0],
    });
  });
});

test('a checksum over it is verified when it is loaded, or copied', () => {
  const Summed = b.struct(v('data', b.deferred(b.u8, b.bytes(b.rest))), b.checksum('sum', b.u8, b.modularSum(1)));
  expect(Summed.decode(hex('01 05 06')).data.get()).toEqual(hex('05'));
  const damaged = Summed.decode(hex('01 05 07'));
  expect(failure(() => damaged.data.get())).toMatchObject({ code: 'checksum', offset: 2 });
  expect(encodeError(Summed, damaged).message).toContain('checksum');
  expect(Summed.decode(hex('01 05 07'), { checksums: false }).data.get()).toEqual(hex('05'));
});

test('a field that is derived from it gets its value, and is verified and kept without it', () => {
  let calls = 0;
  const first = b.derived(b.u8, ['data'], (data: Uint8Array) => (calls++, data[0]), { verify: true });
  const File = b.struct(
    v('first', first),
    v('data', b.pointer(b.u8, b.deferred(1, b.bytes(b.rest)), { base: 'input' })),
  );
  const [good, bad] = [File.decode(hex('05 02 05')), File.decode(hex('06 02 05'))];
  expect([toHex(File.encode({ data: good.data })), calls]).toEqual(['050205', 0]);
  expect(failure(() => bad.data.get())).toMatchObject({ code: 'checksum', offset: 0 });
  good.data.get()[0] = 9;
  expect([good, { data: hex('08') }].map((file) => toHex(File.encode(file)))).toEqual(['090209', '080208']);
});

test('limits count across the whole input, and only the first read of a region', () => {
  const Blanks = b.array(b.deferred(1, b.array(b.struct(), b.u8)), b.rest);
  const [first, second] = Blanks.decode(hex('c8 c8'), { maxEmptyItems: 300 });
  expect([first.get().length, first.get().length, failure(() => second.get()).code]).toEqual([200, 200, 'limit']);
});

test('inspect shows what is inside, if that decodes', () => {
  expect(String(b.inspect(Entries, hex('01 02 0102')))).toMatch(/^0002 {2}01 02 .*body: \[258\]$/m);
  const inspection = b.inspect(Entries, hex('00 01 07'));
  expect([inspection.ok, inspection.undescribed]).toEqual([true, []]);
  expect(String(inspection)).toContain('1 byte that do');
});

test('in a stream its offset counts from the start of that', async () => {
  const entries = await collect(b.decodeStream(Entry, [hex('00 01 01 00'), hex('01 00')]));
  expect(entries.map(({ body }) => [body.offset, body.get()])).toEqual([
    [2, [true]],
    [5, [false]],
  ]);
});

test('a wrong derived value in a bit field of a region has its own path', () => {
  const check = b.derived(b.u8, ['digit'], (n: number) => n, { verify: true });
  const Inner = b.struct(b.bitField(b.u16be, v('check', check), v('digit', b.u8)));
  const { body } = b.struct(v('body', b.deferred(b.u8, b.struct(v('inner', Inner))))).decode(hex('02 09 07'));
  expect(failure(() => body.get())).toMatchObject({ code: 'checksum', path: ['body', 'inner', 'check'] });
});

test('compile() knows that a length whose width varies may take a second pass', () => {
  const isOneRun = b.compile(b.sized(b.u8, b.cstring));
  expect([b.u8, b.varuint].map((length) => b.compile(b.deferred(length, b.cstring)))).toEqual([isOneRun, false]);
});
