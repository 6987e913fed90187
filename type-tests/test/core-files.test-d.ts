import { BitReader, BitWriter } from '@bitloom/bitstream';
import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

const v = b.value;
const n = v('n', b.u8);
const Note = b.struct(n, v('text', b.string('n')));
type Note = { n: number; text: string };
type GivenNote = { n?: number; text: string };

// Numbers.
expectType<[number, number, bigint]>(output(b.tuple(b.vlq, b.sleb128, b.bigSleb128)));
expectType<[number, number, bigint]>(output(b.tuple(b.safeInteger(b.u64be), b.numeral(b.cstring), b.address(b.u64be))));
expectError(b.safeInteger(b.u32be));
expectError(b.numeral(b.u8));
expectError(b.address(b.cstring));

// A deferred region encodes from a value or from what was decoded.
const File = b.struct(v('size', b.u8), v('note', b.deferred('size', Note)));
const file = File.decode(bytes);
expectType<{ size: number; note: b.Deferred<Note> }>(file);
expectType<{ size?: number; note: GivenNote | b.Deferred<GivenNote> }>(input(File));
expectType<Note>(file.note.get());
expectType<Promise<Note>>(file.note.load());
File.encode(file);
expectError(b.deferred(b.rest, b.bytes('n')).decode(bytes));

// `derived` is given it loaded, and `computed` is not.
const lengthOf = (note: Note) => note.text.length;
const later = v('note', b.deferred(b.u8, Note));
expectType<number>(b.struct(v('length', b.derived(b.u8, ['note'], lengthOf)), later).decode(bytes).length);
expectError(b.struct(later, v('length', b.computed(['note'], lengthOf))));

// Converted bytes have the type of their schema, and the references of all three arguments.
const plain: b.Conversion = { decode: (stored) => stored, encode: (given) => given };
const Keyed = b.converted(
  'size',
  b.computed(['key'], () => plain),
  Note,
);
expectType<{ size?: number; key: number; note: GivenNote }>(
  input(b.struct(v('size', b.u8), v('key', b.u8), v('note', Keyed))),
);
expectError(b.struct(v('size', b.u8), v('note', Keyed)).decode(bytes));

// A length inside a `transform` stays required through what wraps it.
const Boxed = b.transform(b.u8, { decode: (n) => ({ n }), encode: ({ n }) => n });
const data = v('data', b.bytes('head.n'));
expectType<{ n: number }>(input(b.struct(v('head', b.converted(1, plain, Boxed)), data)).head);
expectType<{ n?: number }>(input(b.struct(v('head', b.converted(1, plain, b.struct(n))), data)).head);
expectType<{ n: number } | undefined>(input(b.struct(v('head', b.withDefault(Boxed, { n: 0 })), data)).head);

// An area adds no field, though it has a length and a place.
const HeapStart = b.derived(b.u8, [b.startOf('heap')], (start) => start);
const Heap = b.struct(n, v('start', HeapStart), b.area('heap', 'n'));
expectType<{ n: number; start: number }>(Heap.decode(bytes));
expectType<{ n?: number; start?: number }>(input(Heap));

// A pseudo-header names earlier fields.
const sum = b.checksum('sum', b.u16be, b.internetChecksum, { pseudoHeader: ['n', bytes], none: 0 });
expectType<{ n: number; sum?: number }>(input(b.struct(n, sum)));
expectError(b.struct(sum).decode(bytes));

// The functions that take a schema.
expectType<Uint8Array<ArrayBuffer>>(b.patch(Note, bytes, { text: 'a' }));
expectType<Promise<Note>>(b.decodeFrom(Note, new Blob()));
expectType<Promise<number>>(b.encodeTo(Note, { text: 'a' }, new WritableStream<Uint8Array>()));
expectType<Note>(b.readValue(Note, new BitReader(bytes)));
expectError(b.patch(Note, bytes, { text: 1 }));
expectError(b.decodeFrom(Note, 'file.bin'));
expectError(b.decodeFrom(b.bytes('n'), new Blob()));
expectError(b.encodeTo(Note, {}, new WritableStream<Uint8Array>()));
expectError(() => b.writeValue(Note, { text: 1 }, new BitWriter()));

const Words = b.afterHeader(Note, (header) => {
  expectType<Note>(header);
  return header.n > 1 ? b.u64be : b.u8;
});
expectType<AsyncGenerator<number | bigint, void, undefined>>(b.decodeStream(Words, [bytes]));
new b.PushDecoder(Words, (word) => expectType<number | bigint>(word), {
  onSkipped: (skipped) => expectType<b.Skipped>(skipped),
});
