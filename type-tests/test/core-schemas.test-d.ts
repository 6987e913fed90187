import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

// Numbers
expectType<number>(output(b.u32be));
expectType<bigint>(output(b.i64le));
expectType<number>(output(b.uint(6, 'pdp')));
expectType<bigint>(output(b.int(7, 'big')));
expectType<number>(output(b.varint));
expectType<bigint>(output(b.bigVaruint));
expectType<boolean>(output(b.bool));
expectError(b.u8.encode('7'));
expectError(b.u64be.encode(7));
expectError(b.uint(2, 'middle'));

// Names for numbers
const Protocol = b.enumOf(b.u8, { tcp: 6, udp: 17 });
expectType<'tcp' | 'udp'>(output(Protocol));
expectType<'tcp' | number>(output(b.enumOf(b.u8, { tcp: 6 }, { keepUnknown: true })));
expectError(Protocol.encode('icmp'));
expectError(b.enumOf(b.cstring, { a: 1 }));
const Mode = b.flags(b.u8, { read: 4, write: 2 });
expectType<{ read: boolean; write: boolean }>(output(Mode));
expectType<{ read?: boolean; write?: boolean }>(input(Mode));
expectType<{ read: boolean; unknownBits: bigint }>(output(b.flags(b.u64be, { read: 4 }, { keepUnknown: true })));
expectType<2>(output(b.constant(b.u8, 2)));
expectError(b.constant(b.u8, 'two'));

// Bytes and text
expectType<Uint8Array>(output(b.bytes(b.rest)));
expectType<string>(output(b.string(b.until(0), 'utf-16le')));
expectType<string>(output(b.paddedString(8, { pad: ' ' })));
expectError(b.string(4, 'utf-7'));
expectError(b.bytes(b.cstring));
expectError(b.bytes(b.through(() => true)));

// Collections
const Counted = b.struct(b.value('n', b.u8), b.value('text', b.string('n')));
expectType<{ n: number; text: string }[]>(output(b.array(Counted, b.u16be)));
expectType<readonly { n?: number; text: string }[]>(input(b.array(Counted, b.u16be)));
expectType<[number, string]>(output(b.tuple(b.u8, b.cstring)));
expectType<readonly [number, string]>(input(b.tuple(b.u8, b.cstring)));
expectType<Map<string, bigint>>(output(b.mapOf(b.cstring, b.u64le, b.u8)));
expectType<ReadonlySet<number>>(input(b.setOf(b.u8, b.rest)));
expectType<Int16Array>(output(b.typedArray(b.i16le, b.rest)));
expectType<Uint32Array>(output(b.typedArray(b.u24be, 3)));
expectType<BigUint64Array>(output(b.typedArray(b.u64be, b.u8)));
expectError(b.typedArray(b.varuint, 3));
expectError(b.tuple(b.u8, b.u8).encode([1]));
b.array(
  Counted,
  b.through((item) => {
    expectType<string>(item.text);
    return item.text === '';
  }),
);
expectError(
  b.array(
    b.u8,
    b.through((item: string) => item === ''),
  ),
);

// Structure
expectType<number[]>(output(b.sized(b.u8, b.array(b.u16be, b.rest))));
expectType<string>(output(b.pointer(b.u32le, b.cstring, { base: 'input' })));
expectType<string | null>(output(b.pointer(b.u32le, b.cstring, { base: 'region', nullable: true })));
expectError(b.pointer(b.u32le, b.cstring));
interface Tree {
  children: Tree[];
}
const Tree: b.Schema<Tree> = b.struct(
  b.value(
    'children',
    b.array(
      b.lazy(() => Tree),
      b.u8,
    ),
  ),
);
expectType<Tree>(Tree.decode(bytes));

// Extension
const Time = b.transform(b.u32be, { decode: (seconds) => new Date(seconds), encode: (date) => date.getTime() });
expectType<Date>(output(Time));
expectType<Date>(input(Time));
expectError(b.transform(b.u8, { decode: (n) => n, encode: (n) => String(n) }));
expectType<number>(output(b.refine(b.u8, (n) => n < 9, 'a digit')));
expectType<0 | 1>(output(b.refine(b.u8, (n) => n === 0 || n === 1, 'a bit')));
const Pair = b.custom({
  read: (from) => [from.byte(), from.read(b.cstring)] as const,
  write: (to, [byte, text]) => {
    to.byte(byte);
    to.write(b.cstring, text);
  },
});
expectType<readonly [number, string]>(output(Pair));

// Every schema
const result = Counted.safeDecode(bytes);
if (result.ok) expectType<{ n: number; text: string }>(result.value);
else expectType<b.DecodeError>(result.error);
expectType<{ value: number; bytesRead: number }>(b.u8.decodePrefix(new ArrayBuffer(1)));
expectType<Uint8Array<ArrayBuffer>>(b.u8.encode(1));
expectType<{ n: number; text: string } | undefined>(Counted['~standard'].types?.output);
expectError(b.u8.decode([1]));

// Checksums
expectType<number>(b.crc({ width: 32, poly: 1 })().value);
expectType<bigint>(b.crc({ width: 64, poly: 1n })().value);
expectType<number>(b.modularSum(6, 'big')().value);
expectType<bigint>(b.modularSum(8, 'big')().value);
expectError(b.checksum('sum', b.cstring, b.crc32));

// Streams
for await (const record of b.decodeStream(Counted, [bytes])) expectType<{ n: number; text: string }>(record);
expectType<ReadableStream<number>>(new ReadableStream<Uint8Array>().pipeThrough(new b.DecoderStream(b.u8)));
expectType<WritableStream<{ n?: number; text: string }>>(new b.EncoderStream(Counted).writable);
expectError(b.decodeStream(b.bytes('n'), [bytes]));

// Any length fits a generic helper, and the rest may stop short of the end.
declare const anyLength: b.Length;
expectType<number[]>(b.array(b.u8, anyLength).decode(bytes));
expectType<string>(b.string(b.from(b.rest, { offset: -4 })).decode(bytes));
