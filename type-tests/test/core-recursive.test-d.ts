import * as b from '@bitloom/core';
import { expectError, expectType } from 'tsd';
import { bytes, input, output } from './exact.js';

const v = b.value;

const Tree = b.recursive((self) => b.struct(v('count', b.u8), v('children', b.array(self, 'count'))));
type Tree = { count: number; children: Tree[] };
type GivenTree = { count?: number; children: readonly GivenTree[] };
expectType<Tree>(Tree.decode(bytes));
expectType<GivenTree>(input(Tree));
expectType<number>(Tree.decode(bytes).children[0].children[0].children[0].count);
expectType<number>(Tree.decodeInto({}, bytes).count);
expectError(Tree.encode({ children: [{ children: [{ children: [7] }] }] }));

// Other values stay as they are.
const When = b.transform(b.u8, { decode: (time) => new Date(time), encode: (date: Date) => date.getTime() });
const Row = b.tuple(b.u8, b.u8, b.u8, b.u8, b.bytes(1));
const Link = b.recursive((self) =>
  b.struct(v('when', When), v('row', Row), v('next', b.pointer(b.u8, self, { base: 'input', nullable: true }))),
);
type Link = { when: Date; row: [number, number, number, number, Uint8Array]; next: Link | null };
expectType<Link>(Link.decode(bytes));

// `self` as a whole field, and in each container with no object around it.
const Chain = b.recursive((self) => b.struct(b.ifRoom(v('next', self))));
type Chain = { next?: Chain };
expectType<Chain>(Chain.decode(bytes));

type Lists = boolean | Lists[];
expectType<Lists>(b.recursive((self) => b.oneOf(b.bool, b.array(self, b.u8))).decode(bytes));

const Tables = b.recursive((self) => b.mapOf(b.cstring, self, b.u8));
type Tables = Map<string, Tables>;
type GivenTables = ReadonlyMap<string, GivenTables>;
expectType<Tables>(Tables.decode(bytes));
expectType<GivenTables>(input(Tables));

type Sets = Set<Sets>;
expectType<Sets>(b.recursive((self) => b.setOf(self, b.u8)).decode(bytes));

type Boxes = boolean | b.Deferred<Boxes>;
expectType<Boxes>(b.recursive((self) => b.oneOf(b.bool, b.deferred(b.u8, self))).decode(bytes));

const Pairs = b.recursive((self) =>
  b.oneOf(b.bool, b.tuple(self), b.tuple(self, self), b.tuple(b.u8, self, b.cstring)),
);
type Pairs = boolean | [Pairs] | [Pairs, Pairs] | [number, Pairs, string];
expectType<Pairs>(Pairs.decode(bytes));
Pairs.encode([[true], [1, false, 'a']]);

const Rows = b.recursive((self) => b.oneOf(b.bool, b.tuple(b.u8, b.u8, b.u8, b.cstring, self)));
const rows = Rows.decode(bytes);
if (typeof rows !== 'boolean') {
  expectType<string>(rows[3]);
  expectType<5>(rows.length);
  expectType<b.Infer<typeof Rows>>(rows[4]);
}
Rows.encode(rows);
Rows.encode([1, 2, 3, 'a', [1, 2, 3, 'b', true]]);
expectError(Rows.encode([1, 2, 3, 'a', [1, 2, 3, 4, true]]));

// A `match` narrows at every depth.
const Term = b.recursive((self) =>
  b.struct(v('kind', b.u8), b.match('kind', { 0: v('n', b.u8), 1: b.alias(v('left', self), v('right', self)) })),
);
type Term = { kind: 0; n: number } | { kind: 1; left: Term; right: Term };
const term = Term.decode(bytes);
expectType<Term>(term);
if (term.kind === 1 && term.left.kind === 0) expectType<number>(term.left.n);

// References to outer fields pass through.
const Keyed = b.recursive((self) => b.struct(v('key', b.bytes('width')), v('children', b.array(self, b.u8))));
expectType<number | undefined>(input(b.struct(v('width', b.u8), v('root', Keyed))).width);
expectError(Keyed.decode(bytes));

// A finished one inside another needs no name.
const Wood = b.recursive((self) => b.struct(v('tree', Tree), v('more', b.array(self, b.u8))));
type Wood = { tree: Tree; more: Wood[] };
expectType<Wood>(Wood.decode(bytes));

// Two that contain each other do.
const Folder = b.recursive((folder) =>
  b.struct(
    v(
      'note',
      b.recursive((note: b.Self<'note'>) => b.oneOf(b.array(note, b.u8), b.struct(v('folder', folder)))),
    ),
  ),
);
type Folder = { note: Note };
type Note = Note[] | { folder: Folder };
expectType<Folder>(Folder.decode(bytes));

const Unnamed = b.recursive((folder) =>
  b.struct(
    v(
      'note',
      b.recursive((note) => b.oneOf(b.array(note, b.u8), b.struct(v('folder', folder)))),
    ),
  ),
);
expectError(Unnamed.decode(bytes));

// A `self` that lies deep is not taken for a lost one, and a named one may be hidden.
const Deep = b.recursive((self) =>
  b.struct(
    v(
      'a',
      b.array(
        b.struct(
          v(
            'b',
            b.array(b.struct(v('c', b.array(b.struct(v('d', b.array(b.struct(v('e', b.array(self, 1))), 1))), 1))), 1),
          ),
        ),
        1,
      ),
    ),
  ),
);
expectType<b.Infer<typeof Deep>>(Deep.decode(bytes).a[0].b[0].c[0].d[0].e[0]);
const Count = b.recursive((self: b.Self<'hidden'>) =>
  b.transform(b.array(self, b.u8), { decode: (items) => items.length, encode: () => [] }),
);
expectType<number>(output(Count));
Count.decode(bytes);
