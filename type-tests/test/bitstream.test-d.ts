import {
  bitMask,
  type BitOrder,
  BitReader,
  BitStreamError,
  type BitStreamErrorCode,
  BitWriter,
  type Block,
  type ByteSink,
  type ShortRead,
} from '@bitloom/bitstream';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

const bytes = new Uint8Array(8);
const reader = new BitReader(bytes, { block: 'u16le', order: 'lsb', readAhead: 0 });
const writer = new BitWriter({
  block: 'u64be',
  sink: { write: (piece) => expectType<Uint8Array<ArrayBuffer>>(piece) },
});

// Each read has one result type, whatever the width.
expectType<number>(reader.readBits(53));
expectType<number>(reader.readSigned(5));
expectType<bigint>(reader.readBigBits(1));
expectType<bigint>(reader.readBigSigned(64));
expectType<ShortRead>(reader.peekUpTo(8));
expectType<number>(reader.readUpTo(8).value);
expectType<bigint>(reader.readBigUpTo(64).value);
expectType<number>(reader.readBitsInto(new DataView(bytes.buffer), 12, 'right'));
expectType<number | undefined>(BitReader.framed(bytes).header);
expectType<number>(bitMask(12));
expectType<bigint>(bitMask(64n));

// New arrays can go straight to a Blob or a Response.
expectType<Uint8Array<ArrayBuffer>>(reader.readBytes(2));
expectType<Uint8Array<ArrayBuffer>>(reader.peekBytes(2, 4));
expectType<Uint8Array<ArrayBuffer>>(writer.finish());

// What other code needs to work on a stream.
expectType<BitOrder>(reader.order);
expectType<BitOrder>(writer.order);
expectType<number>(reader.available);
expectAssignable<ByteSink>(writer);
expectError(() => reader.seek(8n));
expectError((writer.order = 'lsb'));

// Sources, and options left undefined under exactOptionalPropertyTypes.
reader.attach(bytes.buffer, { clearBits: undefined });
reader.attach({ read: (into) => into.length });
expectType<BitReader>(new BitReader(undefined, { block: undefined, order: undefined }));
expectError(new BitReader([1, 2]));
expectError(new BitReader({ read: () => Promise.resolve(0) }));

expectAssignable<Block>('u24le');
expectNotAssignable<Block>('u16');
expectNotAssignable<Block>('u8le');
expectError(new BitWriter({ order: 'big' }));
expectError(BitWriter.framed({ block: 'u16le' }));
expectError(BitReader.framed(bytes, { order: 'lsb' }));
expectError(reader.readBitsInto(bytes, 12, 'middle'));
expectError(() => reader.detach(true));
expectError(() => writer.writeBits(1n, 8));
expectError(() => writer.writeBigBits(1, 8));
expectError((reader.position = 0));

declare const error: unknown;
if (error instanceof BitStreamError) {
  expectType<BitStreamErrorCode>(error.code);
  expectType<number | undefined>(error.position);
}
