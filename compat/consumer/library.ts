// A library built on Bitloom. Nothing has a type annotation, so the compiler has to name every type in the declarations.
import { BitReader, BitWriter } from '@bitloom/bitstream';
import * as b from '@bitloom/core';
import { Json, shape, type Shape } from '@bitloom/json';
import { json } from '@bitloom/json/schema';

export const scalars = {
  word: b.u16be,
  odd: b.uint(3, 'pdp'),
  kind: b.enumOf(b.u8, { ping: 1, text: 2 }),
  openKind: b.enumOf(b.u8, { ping: 1 }, { keepUnknown: true }),
  access: b.flags(b.u8, { read: 1, write: 2 }),
  openAccess: b.flags(b.u8, { read: 1 }, { keepUnknown: true }),
  version: b.constant(b.u8, 2),
  name: b.paddedString(8),
};
export const lengths = [b.rest, b.until(0), b.from('words', { scale: 4 }), b.through((n: number) => n > 9)] as const;
export const algorithms = [b.crc32, b.crc32(), b.modularSum(8, 'big')] as const;
export const collections = {
  list: b.array(b.cstring, 'count'),
  pair: b.tuple(b.u8, b.bool),
  table: b.mapOf(b.cstring, b.varint, b.u8),
  samples: b.typedArray(b.f32le, b.rest),
  target: b.pointer(b.u8, b.cstring, { base: 'input' }),
};

export const parts = {
  field: b.value('data', b.bytes('size')),
  signature: b.magic('BL'),
  packed: b.bitField(b.u8, b.value('urgent', b.bit), b.skipBits(7)),
  optional: b.optionalField(b.u8, b.optionalValue(1, 'time', b.u32be)),
  conditional: b.when('urgent', b.value('reason', b.cstring)),
  sum: b.checksum('sum', b.u16be, b.internetChecksum, { from: 'kind', to: 'size' }),
  trailing: b.ifRoom(b.value('note', b.u8)),
};
export const Header = b.alias(b.value('kind', scalars.kind), b.value('size', b.u8));
export const Body = b.match('kind', { ping: b.value('id', b.u32be), text: b.value('text', b.string(b.rest)) });
export const OpenBody = b.match('code', { 1: b.value('id', b.u8) }, b.value('raw', b.bytes(b.rest)));
export const SizedBody = b.sized('size', Body);
export const Message = b.struct(parts.signature, Header, parts.packed, parts.conditional, parts.sum, SizedBody);
export const OpenMessage = b.struct(b.value('code', b.u8), OpenBody);

export const references = [b.index, b.position, b.sizeOf('data'), b.previous('time'), b.previous()] as const;
export const formulas = {
  stride: b.computed(['width', b.index], (width, index) => width * index),
  end: b.derived(b.u8, [b.endOf('data')], (end) => end, { verify: true }),
  next: b.local('next', b.peek(b.u8)),
  heap: b.area(['files', 'directory'], b.before('END', { last: true })),
  ordered: b.variant('order', { II: b.littleEndian, MM: b.bigEndian }, ({ u16 }) => b.value('version', u16)),
  either: b.oneOf(b.u8, b.cstring),
  later: b.deferred('size', b.cstring),
  headed: b.afterHeader(b.bool, (isWide) => (isWide ? b.u64be : b.u8)),
};

// Cycles through an object, and through each container with no object between.
export const Tree = b.recursive((self) => b.struct(b.value('id', b.u8), b.value('children', b.array(self, b.u8))));
export const Lists = b.recursive((self) => b.oneOf(b.bool, b.array(self, b.u8)));
export const Tables = b.recursive((self) => b.oneOf(b.mapOf(b.cstring, self, b.u8), b.setOf(self, b.u8)));
export const Pairs = b.recursive((self) =>
  b.oneOf(b.bool, b.tuple(self), b.tuple(self, self), b.tuple(b.u8, b.u8, self)),
);
export const Rows = b.recursive((self) => b.oneOf(b.bool, b.tuple(b.u8, b.u8, b.u8, b.u8, self)));
export const Boxes = b.recursive((self) => b.oneOf(b.bool, b.deferred(b.u8, self)));
export const Forest = b.struct(b.value('tree', Tree), b.value('lists', Lists));

export const Document = json(b.u32le);
export const Settings = json('size', { name: 'string', ports: ['u16'], server: { id: 'u64' } });
export const Limits = json(b.u8, { soft: shape.optional('u8'), hard: shape.map('u64') });
export const settingsOf = (text: string) =>
  Json.parse(text).to({ name: 'string', extra: 'json', server: { id: 'u64' } });

export const members = { ...Message };
export const inspection = b.inspect(Message, new Uint8Array());
export const standard = Message['~standard'];
export const records = (chunks: b.ChunkSource) => b.decodeStream(Message, chunks);
export const streams = () => [new b.DecoderStream(Message), new b.EncoderStream(Message)] as const;
export const bitStreams = () => [new BitWriter().finish(), new BitReader().readUpTo(1)] as const;

export const listOf = <S extends b.AnySchema>(item: S) => b.array(item, b.varuint);
export const tableOf = <S extends b.AnySchema>(item: S) => b.mapOf(b.cstring, item, b.varuint);
export const laterOf = <S extends b.AnySchema>(item: S) => b.deferred(b.u8, b.oneOf(item, b.bytes(b.rest)));
export const pairOf = <X extends b.AnySchema, Y extends b.AnySchema>(x: X, y: Y) => b.tuple(x, y);
export const framed = <S extends b.AnySchema>(body: S) => b.sized(b.u16be, body);
export const named = <Name extends string, S extends b.AnySchema>(name: Name, item: S) => b.value(name, item);
export const textOf = <const L extends b.Length>(length: L) => b.string(length, 'utf-16le');
export const boxed = <S extends b.AnySchema>(item: S) =>
  b.transform(item, { decode: (value) => ({ value }), encode: (box: { value: b.Input<S> }) => box.value });
export const envelope = <Out, In>(body: b.Schema<Out, In>) => b.struct(b.value('id', b.u8), b.value('body', body));
export const checked = <Out, In>(body: b.Schema<Out, In>) =>
  b.struct(b.value('size', b.u8), b.value('body', b.sized('size', body)), b.checksum('crc', b.u32be, b.crc32));
export const tagged = <Out, In>(body: b.Schema<Out, In>) =>
  b.struct(b.value('tag', b.u8), b.match('tag', { 1: b.value('body', body) }));
export const maybe = <Out, In>(item: b.Schema<Out, In>) =>
  b.custom({
    read: (input) => (input.byte() === 0 ? null : input.read(item)),
    write(output, value: In | null) {
      output.byte(value === null ? 0 : 1);
      if (value !== null) output.write(item, value);
    },
  });
export const embedded = <const S extends Shape>(shape: S) => json(b.u16be, shape);
