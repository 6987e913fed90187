// Random schemas without children, and random lengths.
import type * as b from '@bitloom/core';
import type { Random } from './random';
import { call, callback, type Generated, named, type Place, type Term } from './terms';

export function integer(random: Random, { inBits }: Place): Generated {
  const isSigned = random.chance(0.4);
  const ranged = (term: Term, width: number, isBig: boolean, signed = isSigned): Generated => ({
    term,
    make() {
      const value = signed ? BigInt.asIntN(width, random.bits(width)) : random.bits(width);
      return isBig ? value : Number(value);
    },
  });
  if (inBits && random.chance(0.7)) {
    const width = 1 + random.below(random.pick([7, 7, 33, 53, 70]));
    if (width > 53) return ranged(call('bigBits', width), width, true, false);
    return ranged(call(isSigned ? 'signedBits' : 'bits', width), width, false);
  }
  if (random.chance(0.15)) return ranged(named(isSigned ? 'varint' : 'varuint'), random.pick([9, 33, 53]), false);
  if (random.chance(0.08)) return ranged(named(isSigned ? 'sleb128' : 'vlq'), random.pick([9, 33, 53]), false);
  if (random.chance(0.03)) return ranged(call('safeInteger', named(isSigned ? 'i64le' : 'u64be')), 53, false);
  if (random.chance(0.03)) return ranged(call('numeral', call('string', 9), { radix: 16 }), 32, false);
  if (random.chance(0.02)) return ranged(named('bigSleb128'), 80, true, true);
  if (random.chance(0.04)) return ranged(named(isSigned ? 'bigVarint' : 'bigVaruint'), 80, true);
  const bytes = random.pick([1, 1, 2, 2, 3, 4, 4, 5, 6, 8, 9]);
  const order = random.pick(bytes % 2 ? ['big', 'little'] : ['big', 'little', 'pdp']);
  return ranged(call(isSigned ? 'int' : 'uint', bytes, order), bytes * 8, bytes > 6);
}

export function counter(random: Random, { inBits }: Place) {
  if (inBits && random.chance(0.6)) return call('bits', 3 + random.below(10));
  if (random.chance(0.05))
    return call(
      'refine',
      named('u16le'),
      callback((n: number) => n < 999),
    );
  return named(random.pick(['u8', 'u8', 'u16be', 'u32le', 'i16le', 'u64be', 'varuint', 'varuint', 'varint'] as const));
}

export function length(random: Random, place: Place, terminator: unknown = 0) {
  const any = () => (random.chance(0.03) && place.depth < 3 ? 125 + random.below(6) : random.below(5));
  const fields = place.earlier.filter(({ use }) => use === 'length');
  const scaled = (source: unknown) =>
    random.chance(0.15) ? call('from', source, { offset: -1 - random.below(3) }) : source;
  if (fields.length > 0 && random.chance(0.7)) {
    const field = random.pick(fields);
    if (random.chance(0.9)) field.use = 'flag';
    return { term: scaled(field.steps.join('.')), count: any, isStored: true };
  }
  if (place.isLast && random.chance(0.3)) return { term: named('rest'), count: any };
  const optionalAtEnd = place.isLast && !place.inBits && random.chance(0.3);
  if (random.chance(0.15)) return { term: call('until', terminator, { optionalAtEnd }), count: any };
  if (random.chance(0.03))
    return { term: call('from', counter(random, place), { scale: 2 }), count: () => 2 * random.below(3) };
  const fixed = random.pick([0, 1, 2, 3, 4, 20]);
  if (random.chance(0.3)) return { term: fixed, count: () => fixed, isFixed: true };
  return { term: scaled(counter(random, place)), count: any, isStored: true };
}

function text(random: Random, place: Place): Generated {
  const encoding = random.pick([
    'utf-8',
    'utf-8',
    'utf-8',
    'ascii',
    'latin1',
    'utf-16le',
    'utf-16be',
    'utf-32le',
    'utf-32be',
  ]);
  const unit = encoding.includes('16') ? 2 : encoding.includes('32') ? 4 : 1;
  const others = encoding === 'ascii' ? ['\x7f'] : encoding === 'latin1' ? ['\x80', 'ÿ'] : ['é', '日', '😀', '\ufeff'];
  const characters = (count: number, alphabet: string[]) => random.times(count, () => random.pick(alphabet)).join('');
  if (random.chance(0.15)) {
    const term = call('paddedString', 16, { encoding, pad: random.pick([0, ' ']) });
    return { term, make: () => characters(random.below(4), ['a', 'z', ...others]) };
  }
  const { term, count, isFixed } = length(random, place);
  return {
    term: call('string', term, encoding),
    make: () =>
      isFixed ? characters(count() / unit, ['a', 'z', '\0']) : characters(count(), ['a', 'b', 'z', ...others]),
  };
}

function typedArray(random: Random, place: Place): Generated {
  const [item, kind] = random.pick([
    ['u8', Uint8Array],
    ['i16le', Int16Array],
    ['u32be', Uint32Array],
    ['i24le', Int32Array],
    ['f16be', Float32Array],
    ['f64le', Float64Array],
  ] as const);
  const { term, count } = length(random, place);
  return {
    term: call('typedArray', named(item), term),
    make: () => new kind(random.times(count(), () => 1 + random.below(200))),
  };
}

export function float(random: Random) {
  return named(random.pick(['f16be', 'f32le', 'f64be'] as const));
}

export function tenths() {
  const conversion = { decode: callback((n: number) => n / 10), encode: callback((x: number) => Math.round(x * 10)) };
  return call('transform', named('u8'), conversion);
}

const pair = {
  size: { min: 2 },
  read: callback((input: b.CustomInput) => [input.byte(), input.read(named('cstring').built as never, 'text')]),
  write: callback((output: b.CustomOutput, [byte, text]: [number, string]) => {
    output.byte(byte);
    output.write(named('cstring').built as b.Schema<string>, text, 'text');
  }),
};

export function leaf(random: Random, place: Place): Generated {
  const among = (term: Term, values: unknown[]) => ({ term, make: () => random.pick(values) });
  const keepUnknown = random.chance(0.5);
  return random.pick<() => Generated>([
    () => integer(random, place),
    () => integer(random, place),
    () => integer(random, place),
    () => text(random, place),
    () => text(random, place),
    () => typedArray(random, place),
    () => {
      const { term, count } = length(random, place, random.pick([0, '\r\n']));
      return { term: call('bytes', term), make: () => Uint8Array.from(random.times(count(), () => random.below(256))) };
    },
    () =>
      among(named(random.pick(['f16le', 'f16be', 'f32be', 'f32le', 'f64le', 'f64be'] as const)), [
        0,
        -0,
        1.5,
        1.1,
        -999.9,
        -1024,
        NaN,
        Infinity,
      ]),
    () => {
      const term = call('array', float(random), call('until', random.pick([-999.9, 0])));
      return { term, make: () => random.times(random.below(3), () => random.pick([1.5, 1.1, 1.1, -999.9, -1000])) };
    },
    () => {
      const { term, count } = length(random, place);
      const make = () => new Set([1.1, 2, random.pick([3, 3, 1.1000000001]), 4].slice(0, count()));
      return { term: call('setOf', float(random), term), make };
    },
    () =>
      among(
        call(
          'refine',
          float(random),
          callback((x: number) => x <= 1.1),
        ),
        [0, 1.1],
      ),
    () => among(tenths(), [0, 1.1, 1.1000000001]),
    () => among(named(place.inBits ? 'bit' : 'bool'), [true, false]),
    () => among(call('enumOf', counter(random, place), { a: 0, '"b\n': 5 }, { keepUnknown }), ['a', '"b\n']),
    () => among(call('constant', named('u16be'), 513), [513, undefined]),
    () =>
      among(call('flags', named(random.pick(['u8', 'u32be', 'u64le'] as const)), { a: 1, b: 6 }, { keepUnknown }), [
        {},
        { a: true },
        { a: false, b: true },
      ]),
    () =>
      among(call('custom', pair), [
        [0, ''],
        [200, 'é'],
      ]),
  ])();
}
