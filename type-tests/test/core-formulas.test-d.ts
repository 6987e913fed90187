import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

const v = b.value;
const same = (n: number) => n;
const n = v('n', b.u8);

// A computed length leaves its fields required, and a derived field is optional.
const stride = b.computed(['width', 'depth'], (width, depth) => Math.ceil((width * depth) / 32) * 4);
const FileSize = b.derived(b.u32le, [b.endOf('rows')], (end) => end);
const Bitmap = b.struct(
  v('fileSize', FileSize),
  v('width', b.u16le),
  v('height', b.u16le),
  v('depth', b.u8),
  v('rows', b.array(b.bytes(stride), 'height')),
);
expectType<{ fileSize: number; width: number; height: number; depth: number; rows: Uint8Array[] }>(output(Bitmap));
expectType<{ fileSize?: number; width: number; height?: number; depth: number; rows: readonly Uint8Array[] }>(
  input(Bitmap),
);

const Piece = b.bytes(b.computed(['sizes', b.index], (sizes: number[], i) => sizes[i]));
const Sizes = b.derived(b.array(b.u8, 3), ['pieces'], (pieces: Uint8Array[]) => pieces.map((p) => p.length));
const Pieces = b.struct(v('sizes', Sizes), v('pieces', b.array(Piece, 3)));
expectType<{ sizes: number[]; pieces: Uint8Array[] }>(Pieces.decode(bytes));
expectType<{ sizes?: readonly number[]; pieces: readonly Uint8Array[] }>(input(Pieces));

// Fields that encoding can do without.
const isOdd = b.computed(['n'], (n) => n % 2 === 1);
const Extras = b.struct(n, v('isOdd', isOdd), v('next', b.peek(b.cstring)), v('ttl', b.withDefault(b.u64be, 1n)));
expectType<{ n: number; isOdd: boolean; next: string; ttl: bigint }>(output(Extras));
expectType<{ n: number; isOdd?: boolean; next?: string; ttl?: bigint }>(input(Extras));
expectError(b.withDefault(b.u8, 'a'));

// Parameters that are not annotated.
b.computed(['n', b.sizeOf('n'), b.position, b.regionSize, b.index, b.previous('n'), isOdd], (...values) =>
  expectType<[number, number, number, number, number, number | undefined, boolean]>(values),
);

// Parameters are checked against their fields.
const copy = v('copy', b.computed(['n'], same));
const text = v(
  'text',
  b.computed(['n'], (n: string) => n),
);
expectType<string>(b.struct(v('n', b.cstring), text).decode(bytes).text);
expectError(b.struct(n, text));
expectError(b.struct(v('n', b.u64be), copy));
expectError(b.struct(copy, n));
expectError(b.struct(v('m', b.u8), copy).decode(bytes));
expectError(
  b
    .struct(
      n,
      v(
        'sum',
        b.computed(['n'], (x: number, y: number) => x + y),
      ),
    )
    .decode(bytes),
);
expectError(b.computed([b.position], (at: string) => at).decode(bytes));
expectError(b.struct(n, v('copy', b.computed([isOdd], same))).decode(bytes));
const inner = v('copy', b.computed(['head.n'], same));
expectType<number>(b.struct(v('head', b.struct(n)), inner).decode(bytes).copy);
expectError(b.struct(v('head', b.struct(v('m', b.u8))), inner));

// A field that may be absent.
const orZero = v(
  'copy',
  b.computed(['n'], (n = 0) => n),
);
expectType<{ n?: number; copy: number }>(b.struct(b.ifRoom(n), orZero).decode(bytes));
expectError(b.struct(b.ifRoom(n), copy));
expectError(b.struct(v('on', b.bool), b.match('on', { true: n, false: b.alias() }), copy));

// A derived field may name later fields and itself, and gives what its schema stores.
expectType<{ echo?: number; n: number }>(input(b.struct(v('echo', b.derived(b.u8, ['n'], same)), n)));
expectType<{ n: number }>(b.struct(v('n', b.derived(b.u8, ['n'], same))).decode(bytes));
expectError(b.struct(v('echo', b.derived(b.u8, ['n'], same)), v('n', b.cstring)));
expectError(b.struct(v('echo', b.derived(b.u8, ['m'], same)), n).decode(bytes));
expectError(b.derived(b.u64be, ['n'], same));

// A place may be that of any field, but `computed` knows only earlier ones.
const size = v('size', b.computed([b.sizeOf('text')], same));
expectType<number>(b.struct(v('text', b.cstring), size).decode(bytes).size);
expectError(b.struct(size, v('text', b.cstring)));

// Only a number is a length, and a field that is a length only for `peek`, `padding` or the like is not filled in.
expectError(b.bytes(isOdd));
expectType<{ n: number; next?: Uint8Array }>(input(b.struct(n, v('next', b.peek(b.bytes('n'))))));
expectType<{ n: number; name: string }>(
  input(b.struct(n, b.padding('n'), b.align('n'), v('name', b.paddedString('n')))),
);
expectType<{ n: number; extra?: number }>(b.struct(n, b.when(isOdd, v('extra', b.u8))).decode(bytes));

// `index` and `previous` are met by an array.
const Nth = b.computed([b.index], same);
expectType<number[]>(b.array(Nth, 2).decode(bytes));
expectType<Set<number>>(b.setOf(Nth, 2).decode(bytes));
expectError(Nth.decode(bytes));
expectError(b.struct(v('nth', Nth)).decode(bytes));

const time = b.computed(['n', b.previous('time')], (n, before = 0) => before + n);
const Events = b.array(b.struct(n, v('time', time)), b.rest);
expectType<{ n: number; time: number }[]>(Events.decode(bytes));
expectType<readonly { n: number; time?: number }[]>(input(Events));
expectError(b.array(b.struct(n, v('clock', time)), b.rest).decode(bytes));
expectError(b.array(b.struct(n, v('last', b.computed([b.previous('n')], same))), 2).decode(bytes));
const Growing = b.bytes(b.computed([b.previous()], (before?: Uint8Array) => before?.[0] ?? 1));
expectType<Uint8Array[]>(b.array(Growing, 2).decode(bytes));
expectError(b.array(b.bytes(b.computed([b.previous()], (before = 1) => before)), 2).decode(bytes));

// A local field can be named, and is in neither type.
const next = b.local('next', b.peek(b.u8));
const Local = b.struct(next, v('data', b.bytes('next')));
expectType<{ data: Uint8Array }>(Local.decode(bytes));
expectType<{ data: Uint8Array }>(input(Local));
expectType<{ n: number; copy: number }>(
  b.struct(b.alias(next, n), v('copy', b.computed(['next'], same))).decode(bytes),
);
expectType<{ on: boolean; n?: number }>(b.struct(v('on', b.bool), b.when('on', next, n)).decode(bytes));
expectType<{ on: boolean; n?: number }>(input(b.struct(v('on', b.bool), b.when('on', next, n))));
expectType<{ n: number } | { s: string }>(
  b.struct(next, b.match('next', { 1: n, 2: v('s', b.cstring) })).decode(bytes),
);
expectType<{ n: number }[]>(b.array(b.struct(n, b.local('time', time)), b.rest).decode(bytes));
expectError(b.local('n', b.u8));
expectError(b.struct(next, v('next', b.u8)));
expectError(b.struct(v('head', b.struct(next)), v('data', b.bytes('head.next'))));
