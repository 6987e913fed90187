import * as b from '@bitloom/core';
import { describe, expect, test } from 'vitest';
import { hex, untyped } from './support/forms';
import { Chunk, IEND, piecesOf, Tree } from './support/samples';
import { collect, Note, noteBytes, notes, settle, untilError } from './support/streams';

const x = b.value('x', b.u8);
const Byte = b.custom({ read: (input) => input.byte(), write: (output, n) => output.byte(n) });
const Sized = b.struct(b.value('n', b.u8), b.value('data', b.sized('n', b.array(b.u16be, b.rest))));

describe.each<[string, b.AnySchema<unknown, never>, string[]]>([
  ['prefixed text', Note, ['0001 03 6ec3a9', '0002 00']],
  ['a checksum', Chunk, [IEND, IEND]],
  ['varints', b.tuple(b.varuint, b.bigVarint), ['ac02 01', '00 808001']],
  ['lines', b.string(b.until('\r\n')), ['610d 0d0a', '0d0a', 'f09f9880 0d0a']],
  ['wide text', b.string(b.until(0), 'utf-16le'), ['4100 0001 0000', '0000']],
  ['items up to a terminator', b.array(b.u16be, b.until(0)), ['0001 0100 0000', '0000']],
  ['items up to a byte', b.array(b.string(b.u8), b.until(0)), ['0161 026263 00', '00']],
  [
    'items through a last one',
    b.array(
      b.u8,
      b.through((n) => n < 0x80),
    ),
    ['818205', '06'],
  ],
  ['a map', b.mapOf(b.cstring, b.u8, b.u8), ['02 6100 01 6200 02', '00']],
  ['a typed array', b.typedArray(b.u16le, b.u8), ['02 0100 0200', '00']],
  ['a region', Sized, ['04 0001 0002', '00']],
  ['a union', b.struct(x, b.match('x', { 1: b.value('n', b.u32be), 2: b.alias() })), ['01 00000007', '02']],
  ['optional values', b.optionalField(b.u8, b.optionalValue(1, 'n', b.u16be)), ['01 0007', '00']],
  ['bits', b.bitField(b.u16le, b.value('all', b.array(b.bits(5), b.bits(3)))), ['ff7f 00c0', '0000']],
  ['magic and alignment', b.struct(b.magic('AB'), x, b.align(4)), ['4142 01 00', '4142 02 00']],
  ['a tree', Tree, ['02 01 00 00', '00']],
  ['pointers', b.array(b.pointer(b.u8, b.cstring, { base: 'region' }), 2), ['04 02 6100 6200', '02 02 00']],
  ['a custom schema', b.tuple(Byte, Byte), ['0102', '0304']],
])('records with %s', (_, schema, digits) => {
  const records = digits.map(hex);
  const values = records.map((record) => (schema as b.Schema<unknown>).decode(record));
  const bytes = hex(digits.join(''));

  test('are the same in any chunks', async () => {
    for (let size = 1; size <= bytes.length; size++) {
      for (const chunks of [piecesOf(bytes, size), [bytes.subarray(0, size), hex(''), bytes.subarray(size)]]) {
        expect(await collect(b.decodeStream(schema, chunks))).toStrictEqual(values);
      }
    }
  });

  test('are each delivered with their last byte', async () => {
    let sent = 0;
    function* oneByOne() {
      while (sent < bytes.length) yield bytes.subarray(sent, ++sent);
    }
    const stream = b.decodeStream(schema, oneByOne());
    for (const record of records) {
      const end = sent + record.length;
      await stream.next();
      expect(sent).toBe(end);
    }
  });

  test('are an error when the last is cut off, at an offset from the start of the stream', async () => {
    for (let length = 1; length < records[0].length; length++) {
      const cut = records[0].subarray(0, length);
      const alone = (schema as b.Schema<unknown>).safeDecode(cut);
      if (alone.ok) throw new Error('expected a cut-off record to fail');
      const { path, offset } = alone.error;
      expect(await untilError(b.decodeStream(schema, [bytes, ...piecesOf(cut, 1)]))).toMatchObject({
        values,
        error: { code: 'end-of-input', path, offset: bytes.length + offset },
      });
    }
  });
});

test('an empty stream has no records', async () => {
  expect(await collect(b.decodeStream(Note, []))).toEqual([]);
  expect(await collect(b.decodeStream(Note, [hex('')]))).toEqual([]);
});

test('chunks may be any view or buffer, but not text', async () => {
  const chunks = [
    new DataView(noteBytes.buffer, 0, 2),
    new Uint16Array(noteBytes.buffer, 2, 2),
    noteBytes.buffer.slice(6),
  ];
  expect(await untilError(b.decodeStream(Note, [...chunks, untyped('text')]))).toMatchObject({
    values: notes,
    error: { code: 'wrong-type', offset: 13 },
  });
});

test('values stay whole when the source reuses its buffer', async () => {
  function* reusing() {
    const buffer = new Uint8Array(1000);
    for (let i = 0; i < 200; i++) yield buffer.fill(i);
  }
  const records = await collect(b.decodeStream(b.bytes(500), reusing()));
  expect(records.map((record) => [...new Set(record)])).toEqual(Array.from({ length: 400 }, (_, i) => [i >> 1]));
});

describe('a source without end', () => {
  function endless(first = noteBytes, others = first) {
    const state = { pulls: 0, isClosed: false };
    async function* chunks() {
      try {
        while (true) yield await Promise.resolve(state.pulls++ === 0 ? first : others);
      } finally {
        state.isClosed = true;
      }
    }
    return { state, source: chunks() };
  }

  test('is read only as fast as the records are, and closed when the loop is left', async () => {
    const { state, source } = endless();
    const stream = b.decodeStream(Note, source);
    await settle();
    expect(state.pulls).toBe(0);
    for await (const note of stream) {
      await settle();
      if (note.id === 3) break;
    }
    expect(state).toEqual({ pulls: 1, isClosed: true });
  });

  test('is closed at a bad record, after the good ones of the same chunk', async () => {
    const { state, source } = endless(hex('0001 00 0002 01 ff'));
    expect(await untilError(b.decodeStream(Note, source))).toMatchObject({
      values: [{ id: 1, text: '' }],
      error: { code: 'invalid-text', path: ['text'], offset: 6 },
    });
    expect(state).toEqual({ pulls: 1, isClosed: true });
  });

  test('is not waited for by a length past the limit', async () => {
    for (const schema of [b.bytes(b.u32be), b.array(b.u8, b.u32be), b.sized(b.u32be, b.cstring)]) {
      const { state, source } = endless(hex('04000001'));
      expect(await untilError(b.decodeStream(schema, source))).toMatchObject({ error: { code: 'limit' } });
      expect(state.pulls).toBe(1);
    }
  });

  test('is not waited for by a region that is too short for its content', async () => {
    const { state, source } = endless(hex('03 000100'));
    expect(await untilError(b.decodeStream(Sized, source))).toMatchObject({ error: { code: 'end-of-input' } });
    expect(state.pulls).toBe(1);
  });

  test('is given up when a terminator does not come within maxRecordBytes', async () => {
    const { source } = endless(hex('61616100'), hex('61'));
    const result = await untilError(b.decodeStream(b.cstring, source, { maxRecordBytes: 4 }));
    expect(result).toMatchObject({ values: ['aaa'], error: { code: 'limit' } });
  });
});

test('maxRecordBytes holds however the bytes arrive', async () => {
  for (const size of [1, 13]) {
    const limited = (maxRecordBytes: number) => b.decodeStream(Note, piecesOf(noteBytes, size), { maxRecordBytes });
    expect(await collect(limited(6))).toEqual(notes);
    expect(await untilError(limited(5))).toMatchObject({ values: [], error: { code: 'limit' } });
  }
});

test('the other options apply to each record', async () => {
  expect(await collect(b.decodeStream(Chunk, [hex('00000000 49454e44 00000007')], { checksums: false }))).toMatchObject(
    [{ crc: 7 }],
  );
  const Empties = b.array(b.struct(), b.u8);
  const result = await untilError(b.decodeStream(Empties, [hex('02 02 03')], { maxEmptyItems: 2 }));
  expect(result).toMatchObject({ values: { length: 2 }, error: { code: 'limit' } });
});

test("a source's own error comes through as it is", async () => {
  const error = new Error('connection reset');
  function* failing() {
    yield noteBytes.subarray(0, 7);
    throw error;
  }
  expect(await untilError(b.decodeStream(Note, failing()))).toEqual({ values: [notes[0]], error });
});

test('a record of no bytes is not repeated without end', async () => {
  expect(await untilError(b.decodeStream(b.struct(), [hex('00')]))).toMatchObject({ error: { code: 'limit' } });
});

test('a record that depends on the end of the input is refused at once', () => {
  for (const schema of [b.bytes(b.rest), b.struct(b.ifRoom(x)), b.pointer(b.u8, b.u8, { base: 'input' })]) {
    expect(() => b.decodeStream(schema, [])).toThrow(b.SchemaError);
  }
});

test('bytes in place of a source of chunks are refused at once', () => {
  for (const source of [noteBytes, undefined])
    expect(() => b.decodeStream(Note, untyped(source))).toThrow(b.SchemaError);
});
