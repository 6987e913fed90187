import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

// Lengths and checksums are optional in the input.
const Chunk = b.struct(
  b.value('length', b.u32be),
  b.value('type', b.string(4, 'ascii')),
  b.value('data', b.bytes('length')),
  b.checksum('crc', b.u32be, b.crc32, { from: 'type', to: 'data' }),
);
expectType<{ length: number; type: string; data: Uint8Array; crc: number }>(output(Chunk));
expectType<{ length?: number; type: string; data: Uint8Array; crc?: number }>(input(Chunk));
expectError(Chunk.encode({ type: 'IEND' }));
expectError(Chunk.encode({ type: 4, data: bytes }));
expectError(Chunk.encode({ type: 'IEND', data: bytes, lenght: 0 }));

// A nested length, an outer one, a scaled one and one in a bit field
const Nested = b.struct(
  b.value('header', b.struct(b.value('kind', b.u8), b.value('count', b.u8))),
  b.value('width', b.u64le),
  b.bitField(b.u8, b.value('words', b.bits(7)), b.value('last', b.bit)),
  b.value('rows', b.array(b.struct(b.value('cells', b.bytes('width'))), 'header.count')),
  b.value('tail', b.bytes(b.from('words', { scale: 4 }))),
);
expectType<{
  header: { kind: number; count?: number };
  width?: bigint;
  words?: number;
  last: boolean;
  rows: readonly { cells: Uint8Array }[];
  tail: Uint8Array;
}>(input(Nested));

// Fillers and constants
const Filled = b.struct(b.magic('BL'), b.padding(2), b.align(4), b.value('version', b.constant(b.u8, 2)));
expectType<{ version: 2 }>(output(Filled));
expectType<{ version?: 2 }>(input(Filled));

// An alias is flattened, and is a schema by itself.
const Header = b.alias(b.value('id', b.u16be), b.value('size', b.u8));
const Packet = b.struct(Header, b.value('body', b.bytes('size')));
expectType<{ id: number; size: number }>(input(Header));
expectType<{ id: number; size: number; body: Uint8Array }>(output(Packet));
expectType<{ id: number; size?: number; body: Uint8Array }>(input(Packet));
Header.write(Packet.decode(bytes), b.internetChecksum());
declare const target: { own: boolean };
expectType<{ own: boolean } & { id: number; size: number }>(Header.decodeInto(target, bytes));
expectType<{ head: { id: number; size: number } }>(output(b.struct(b.value('head', Header))));
expectType<{ head: { id: number; size: number } }>(output(b.struct(b.value('head', b.sized(b.u8, Header)))));

// Regions as parts
const Cut = b.struct(
  b.value('total', b.u8),
  b.sized('total', b.value('data', b.bytes(b.rest)), { shortfall: 'missing' }),
);
expectType<{ total: number; data: Uint8Array; missing: number }>(output(Cut));
expectType<{ total?: number; data: Uint8Array; missing?: number }>(input(Cut));
expectType<{ id: number; size: number }>(output(b.struct(b.sized(b.u32le, Header, { enforce: false }))));

// Optional fields
const Optional = b.struct(
  b.value('named', b.bool),
  b.value('version', b.u8),
  b.value('tag', b.cstring),
  b.when('named', b.value('name', b.cstring)),
  b.when({ field: 'version', test: (version) => version > 1 }, b.value('extra', b.u8)),
  b.when({ field: 'tag', test: (tag: string) => tag === 'x' }, b.value('x', b.u8)),
  b.optionalField(b.u8, b.optionalValue(1, 'size', b.u16be), b.value('always', b.u8)),
  b.ifRoom(b.value('late', b.u8)),
  b.ifValid('text', b.cstring),
);
expectType<{
  named: boolean;
  version: number;
  tag: string;
  name?: string;
  extra?: number;
  x?: number;
  size?: number;
  always: number;
  late?: number;
  text?: string;
}>(output(Optional));

// Unions
const Shape = b.struct(
  b.value('kind', b.u8),
  b.match('kind', {
    1: b.value('radius', b.u8),
    2: b.alias(b.value('n', b.u8), b.value('name', b.string('n'))),
    3: b.alias(),
  }),
);
expectType<{ kind: 1; radius: number } | { kind: 2; n: number; name: string } | { kind: 3 }>(output(Shape));
expectType<{ kind: 1; radius: number } | { kind: 2; n?: number; name: string } | { kind: 3 }>(input(Shape));
const shape = Shape.decode(bytes);
if (shape.kind === 1) expectType<number>(shape.radius);
expectError(Shape.encode({ kind: 1, name: 'a' }));
expectError(Shape.encode({ kind: 4 }));

const Kind = b.enumOf(b.u8, { ping: 0, text: 1, other: 2 });
const Closed = b.struct(
  b.value('kind', Kind),
  b.match('kind', { text: b.value('text', b.cstring) }, b.value('raw', b.u8)),
);
expectType<{ kind: 'text'; text: string } | { kind: 'ping' | 'other'; raw: number }>(output(Closed));

const Open = b.struct(
  b.value('type', b.string(4)),
  b.value('size', b.u8),
  b.sized('size', b.match('type', { IHDR: b.value('width', b.u8) }, b.value('data', b.bytes(b.rest)))),
);
expectType<{ type: 'IHDR'; size: number; width: number } | { type: string; size: number; data: Uint8Array }>(
  output(Open),
);
expectType<{ type: 'IHDR'; size?: number; width: number } | { type: string; size?: number; data: Uint8Array }>(
  input(Open),
);
const open = Open.decode(bytes);
if (b.isCase(open, 'type', 'IHDR')) expectType<number>(open.width);

const Flagged = b.struct(b.value('on', b.bool), b.match('on', { true: b.value('a', b.u8), false: b.alias() }));
expectType<{ on: true; a: number } | { on: false }>(output(Flagged));
const Wide = b.struct(b.value('tag', b.u64be), b.match('tag', { 7: b.value('a', b.u8) }));
expectType<{ tag: 7n; a: number }>(output(Wide));

// A generic combinator passes references on.
function named<const L extends b.Length>(length: L) {
  return b.transform(b.string(length), { decode: (text) => ({ text }), encode: ({ text }) => text });
}
expectType<{ n?: number; name: { text: string } }>(input(b.struct(b.value('n', b.u8), b.value('name', named('n')))));

// Schemas that must not compile
const count = b.value('count', b.u8);
expectError(b.struct(count, b.value('data', b.bytes('cuont'))).decode(bytes));
expectError(b.struct(b.value('data', b.bytes('count')), count));
expectError(b.struct(b.value('count', b.cstring), b.value('data', b.bytes('count'))));
expectError(b.struct(b.value('header', b.struct(count)), b.value('data', b.bytes('header.cuont'))));
expectError(b.struct(count, count));
expectError(b.struct(count, b.alias(count)));
expectError(b.struct(count, b.checksum('sum', b.u32be, b.crc32, { from: 'cuont' })));
expectError(b.struct(b.value('name', b.cstring), b.when('name', count)));
expectError(b.struct(b.value('name', b.cstring), b.when({ field: 'name', test: (n: number) => n > 0 }, count)));
expectError(b.struct(b.value('kind', Kind), b.match('kind', { txet: count })));
expectError(b.struct(b.u8));
expectError(b.value('a', count));
expectError(b.bitField(b.i16be, count));

// A union that may be absent, and one inside another
const Maybe = b.struct(
  b.value('tag', b.u8),
  b.when('tag', b.match('tag', { 1: count, 2: b.value('text', b.cstring) })),
);
expectType<{ tag: 1; count: number } | { tag: 2; text: string } | { tag: number; count?: never; text?: never }>(
  output(Maybe),
);
const Inner = b.alias(b.value('minor', b.u8), b.match('minor', { 5: count, 6: b.alias() }));
const Outer = b.struct(b.value('major', b.u8), b.match('major', { 1: Inner, 2: b.alias() }));
expectType<{ major: 1; minor: 5; count: number } | { major: 1; minor: 6 } | { major: 2 }>(output(Outer));

// Names that are known only at run time
declare const names: string[];
expectType<{ [name: string]: number }>(output(b.struct(...names.map((name) => b.value(name, b.u8)))));
