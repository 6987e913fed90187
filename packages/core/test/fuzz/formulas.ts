// Random uses of computed and derived values, and of the pieces that look ahead.
import type * as b from '@bitloom/core';
import { counter, leaf } from './leaves';
import type { Random } from './random';
import { call, callback, type Generated, named, type Objects, type Place, Term } from './terms';

/** What these generators need of the struct that they add parts to. */
export interface Builder {
  name(mayBeAwkward?: boolean, prefix?: string): string;
  set(objects: Objects, name: string, value: unknown): void;
  schema(place: Place): Generated;
}

export interface GeneratedPart {
  term: Term;
  fill: (objects: Objects) => void;
}

const list = (...terms: unknown[]) =>
  new Term(
    terms.map((term) => (term instanceof Term ? term.built : term)),
    `[${terms.map((term) => (term instanceof Term ? term.text : JSON.stringify(term))).join(', ')}]`,
  );
const small = callback((...values: unknown[]) => values.reduce((sum: number, n) => sum + Number(n ?? 7), 0) % 200);
const flip = callback((bytes: Uint8Array) => bytes.map((byte) => byte ^ 0x55).reverse());

/** A small given number, and parts that follow from it. */
function computedParts(random: Random, builder: Builder, place: Place): GeneratedPart {
  const [name, data, area] = [builder.name(false, 'd'), builder.name(), builder.name(false, 'd')];
  const same = call('computed', list(name), small);
  const isField = random.chance(0.4);
  const amount = isField ? area : same;
  const other = builder.schema({ ...place, isLast: false });
  const field = (term: Term) => call('value', data, term);
  const [part, make] = random.pick<() => [Term, (n: number, objects: Objects) => unknown]>([
    () => [field(call('bytes', amount)), (n) => new Uint8Array(n).fill(n)],
    () => [field(call('array', named('u16le'), amount)), (n) => random.times(n, () => n)],
    () => [field(call('paddedString', amount)), () => 'a'],
    () => [call(random.pick(['padding', 'align'] as const), amount), () => undefined],
    () => [
      call('match', amount, { 1: field(other.term) }, field(named('cstring'))),
      (n, all) => (n === 1 ? other.make(all) : 'a'),
    ],
    () => [
      field(call('match', amount, { 1: other.term }, named('cstring'))),
      (n, all) => (n === 1 ? other.make(all) : 'a'),
    ],
    () => [
      call(
        'when',
        call(
          'computed',
          list(amount),
          callback((n: number) => n === 1),
        ),
        field(other.term),
      ),
      (n, all) => (n === 1 ? other.make(all) : undefined),
    ],
    () => [
      call(
        'variant',
        name,
        { 1: named('u8'), 2: named('u16be'), 3: named('vlq') },
        new Term((word: Term) => field(new Term(word, '')).built, `(word) => b.value(${JSON.stringify(data)}, word)`),
      ),
      (n) => n,
    ],
  ])();
  // The number itself may be known only once a later field is written.
  const isLate = random.chance(0.4) && !place.inBits;
  const tail = builder.name(false);
  const number = isLate ? call('derived', counter(random, place), list(call('sizeOf', tail)), small) : named('u8');
  const isWide = isLate && number.text.includes('u64');
  const parts = [
    call('value', name, isWide ? named('u8') : number),
    ...(isField ? [call('value', area, same)] : []),
    part,
  ];
  return {
    term: call('alias', ...parts, call('value', tail, named('cstring'))),
    fill(objects) {
      const n = 1 + random.below(3);
      if (!isLate || isWide) builder.set(objects, name, n);
      builder.set(objects, tail, 'z'.repeat(n - 1));
      const value = make(n, objects);
      if (value !== undefined) builder.set(objects, data, value);
    },
  };
}

/** A field, and one that is derived from its place or its value, before or after it. */
function derivedParts(random: Random, builder: Builder, place: Place): GeneratedPart {
  const [name, own] = [builder.name(false), builder.name(false, 'd')];
  const other = builder.schema({ ...place, isLast: false });
  const lengths = place.earlier.filter(({ use }) => use !== 'tag').map(({ steps }) => steps.join('.'));
  const references = random.times(1 + random.below(2), () =>
    random.pick<unknown>([
      call('startOf', name),
      call('endOf', name),
      call('sizeOf', name),
      named('position'),
      named(place.isLast ? 'regionSize' : 'position'),
      named(place.inArray ? 'index' : 'position'),
      lengths.at(0) ?? call('sizeOf', name),
    ]),
  );
  const stored = named(random.pick(['u8', 'u16be', 'varuint', 'f32le', 'sleb128'] as const));
  const parts = [
    call('value', own, call('derived', stored, list(...references), small, { verify: random.chance(0.6) })),
    call('value', name, other.term),
  ];
  return {
    term: call('alias', ...(random.chance(0.6) ? parts : parts.reverse())),
    fill: (objects) => builder.set(objects, name, other.make(objects)),
  };
}

function areaParts(random: Random, builder: Builder, place: Place): GeneratedPart {
  const [area, name] = [builder.name(false), builder.name()];
  const target = builder.schema({ ...place, isLast: false });
  const options = { base: random.pick(['input', 'region']), area, align: random.pick([1, 1, 4]) };
  const parts = [
    call('area', area, counter(random, place)),
    call('value', name, call('array', call('pointer', named('u16le'), target.term, options), named('u8'))),
  ];
  return {
    term: call('alias', ...(random.chance(0.5) ? parts : parts.reverse())),
    fill: (objects) =>
      builder.set(
        objects,
        name,
        random.times(random.below(3), () => target.make(objects)),
      ),
  };
}

function markedParts(random: Random, builder: Builder, place: Place): GeneratedPart {
  const name = builder.name();
  const marker = random.pick([0xfe, call('struct', call('magic', list(0xfe)), call('value', 'on', named('bool')))]);
  const before = call(
    'before',
    marker,
    place.isLast ? { last: random.chance(0.3), optionalAtEnd: random.chance(0.3) } : {},
  );
  const content = builder.schema({ ...place, isLast: true });
  const item = builder.schema({ ...place, isLast: false });
  const { term, make } = random.favour<() => Generated>('contents', [
    () => ({ term: call('sized', before, content.term), make: content.make }),
    () => ({
      term: call('array', item.term, call('before', marker)),
      make: (objects) => random.times(random.below(3), () => item.make(objects)),
    }),
  ])();
  return {
    term: call('alias', call('value', name, term), call('magic', list(0xfe, 1))),
    fill: (objects) => builder.set(objects, name, make(objects)),
  };
}

function peekedParts(random: Random, builder: Builder, place: Place): GeneratedPart {
  const [next, name, last] = [builder.name(false, 'd'), builder.name(), builder.name()];
  const other = leaf(random, { ...place, isLast: false });
  const isHigh = { field: next, test: callback((byte: number) => byte > 127) };
  return {
    term: call(
      'alias',
      call('value', next, call('peek', named('u8'))),
      call('when', isHigh, call('magic', list(200)), call('value', name, other.term)),
      call('value', last, named('bool')),
    ),
    fill(objects) {
      if (random.chance(0.5)) builder.set(objects, name, other.make(objects));
      builder.set(objects, last, true);
    },
  };
}

export function formulaParts(random: Random, builder: Builder, place: Place): GeneratedPart {
  const makers = place.inBits
    ? [computedParts]
    : [computedParts, computedParts, derivedParts, derivedParts, areaParts, markedParts, peekedParts];
  return random.pick(makers)(random, builder, place);
}

export function formulaSchema(random: Random, place: Place, schema: (place: Place) => Generated): Generated {
  const closed = { ...place, isLast: false, earlier: [] };
  return random.favour<() => Generated>('formula schemas', [
    () => {
      const others = random.times(2 + random.below(2), (i) => ({
        i,
        ...schema({ ...place, isLast: false, earlier: place.earlier.filter(({ use }) => use === 'tag') }),
      }));
      return {
        term: call(
          'oneOf',
          ...others.map(({ i, term }) => call('tuple', term, call('constant', named('u8'), 0xa0 + i))),
        ),
        make: (objects) => ((chosen) => [chosen.make(objects), 0xa0 + chosen.i])(random.pick(others)),
      };
    },
    () => {
      const { term, make } = schema({ ...place, inBits: false, isLast: true });
      return { term: call('converted', counter(random, place), { decode: flip, encode: flip }, term), make };
    },
    () => {
      const { term, make } = schema({ ...place, inBits: false, isLast: true });
      const loaded = {
        decode: callback((later: b.Deferred<unknown>) => ({ inner: later.get() })),
        encode: callback(({ inner }: { inner: unknown }) => inner),
      };
      return {
        term: call('transform', call('deferred', counter(random, place), term), loaded),
        make: (objects) => ({ inner: make(objects) }),
      };
    },
    () => {
      const { term, make } = schema(closed);
      const build = (self: unknown) => call('tuple', term, call('array', new Term(self, ''), named('u8'))).built;
      const grow = (objects: Objects, depth: number): unknown => [
        make(objects),
        random.times(random.below(3 - depth), () => grow(objects, depth + 1)),
      ];
      return {
        term: call('recursive', new Term(build, `(self) => b.tuple(${term.text}, b.array(self, b.u8))`)),
        make: (objects) => grow(objects, 0),
      };
    },
    () => {
      const { term, make } = schema({ ...closed, inArray: true });
      const total = call('computed', list('n', call('previous', 'total'), named('index')), small);
      const item = call(
        'struct',
        call('value', 'n', named('u8')),
        call('value', 'total', total),
        call(
          'value',
          'echo',
          call('derived', named('u8'), list('total', call('previous', 'n')), small, { verify: true }),
        ),
        call('value', 'data', call('array', term, 'n')),
      );
      return {
        term: call('array', item, counter(random, place)),
        make: (objects) =>
          random.times(random.below(4), () => ({ data: random.times(random.below(3), () => make(objects)) })),
      };
    },
    () => {
      const { term, make } = leaf(random, closed);
      const fallback = make(new Map());
      return fallback === undefined
        ? { term, make }
        : {
            term: call('withDefault', term, fallback),
            make: (objects) => (random.chance(0.5) ? make(objects) : undefined),
          };
    },
  ])();
}
