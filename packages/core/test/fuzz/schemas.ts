// Random trees of schemas and parts, each with a maker of values that mostly fit it.
import { contextParts } from './context';
import { formulaParts, formulaSchema, type GeneratedPart } from './formulas';
import { counter, float, leaf, length, tenths } from './leaves';
import type { Random } from './random';
import { call, callback, type Earlier, type Generated, named, type Objects, type Place, Term } from './terms';

const AWKWARD_NAMES = [
  '__proto__',
  'constructor',
  'toString',
  '1',
  '',
  'a"b',
  "';throw 1;'",
  'line\nbreak',
  '${x}',
  '\\',
  '\u2028',
  'x.y',
];

export function schema(random: Random, outer: Place): Generated {
  const place = { ...outer, depth: outer.depth + 1 };
  if (random.chance(place.depth / 5 - 0.15)) return leaf(random, place);
  // Lengths inside the items would all have to agree.
  const forItems = { ...place, isLast: false, earlier: place.earlier.filter(({ use }) => use === 'tag') };
  return random.favour<() => Generated>('schemas', [
    () => struct(random, place),
    () => struct(random, place),
    () => struct(random, place),
    () => struct(random, place),
    ...random.times(2, () => () => formulaSchema(random, place, (inner) => schema(random, inner))),
    () => {
      const [{ term, count }, item] = [length(random, place), schema(random, forItems)];
      return {
        term: call('array', item.term, term),
        make: (objects) => random.times(count(), () => item.make(objects)),
      };
    },
    () => {
      const item = schema(random, forItems);
      const term = call(
        'array',
        call('tuple', named('bool'), item.term),
        call(
          'through',
          callback(([last]: [boolean]) => last),
        ),
      );
      return {
        term,
        make: (objects) => random.pick([[true], [false, false, true]]).map((last) => [last, item.make(objects)]),
      };
    },
    () => {
      const [{ term, count }, item] = [length(random, place), schema(random, forItems)];
      const make = (objects: Objects) => new Map(random.times(count(), (i) => [i + 1, item.make(objects)]));
      return { term: call('mapOf', named('u8'), item.term, term), make };
    },
    () => {
      const items = random.times(random.below(4), () => schema(random, { ...place, isLast: false }));
      return {
        term: call('tuple', ...items.map(({ term }) => term)),
        make: (objects) => items.map(({ make }) => make(objects)),
      };
    },
    () => {
      const size = regionLength(random, place).term;
      const { term, make } = schema(random, { ...place, inBits: false, isLast: true });
      return { term: call('sized', size, term), make };
    },
    () => {
      const { term, make } = schema(random, place);
      const conversion = {
        decode: callback((inner: unknown) => ({ inner })),
        encode: callback(({ inner }: { inner: unknown }) => inner),
      };
      return { term: call('transform', term, conversion), make: (objects) => ({ inner: make(objects) }) };
    },
    () => {
      const { term, make } = schema(random, { ...place, earlier: [] });
      return { term: call('lazy', new Term(() => term.built, `() => ${term.text}`)), make };
    },
    () => {
      if (place.inBits) return leaf(random, place);
      const offset = regionLength(random, place);
      const { term, make } = schema(random, { ...place, isLast: false });
      const options = {
        base: random.pick(['input', 'region', 'region', 'struct', 'field']),
        nullable: random.chance(0.3),
      };
      const made = (objects: Objects) => (options.nullable && random.chance(0.3) ? null : make(objects));
      return { term: call('pointer', offset.isStored ? offset.term : named('u16le'), term, options), make: made };
    },
  ])();
}

function regionLength(random: Random, place: Place) {
  const chosen = length(random, place, Uint8Array.of(0xfe, 0xfd));
  return chosen.isFixed && random.chance(0.7) ? { term: counter(random, place), isStored: true } : chosen;
}

function struct(random: Random, place: Place): Generated {
  const builder = new StructBuilder(random);
  const { terms, fill } = builder.sequence({ ...place, earlier: [...place.earlier] }, 5);
  return {
    term: call('struct', ...terms),
    make(objects) {
      const object = {};
      fill(objects.set(builder.id, object));
      return object;
    },
  };
}

let serial = 0;

class StructBuilder {
  readonly id = Symbol();
  private readonly names: string[] = [];
  private hasChecksum = false;

  constructor(private readonly random: Random) {}

  sequence(place: Place, most: number) {
    const count = this.random.below(most) + 1;
    const parts = this.random.times(count, (i) => this.part({ ...place, isLast: place.isLast && i === count - 1 }));
    return {
      terms: parts.map(({ term }) => term),
      fill: (objects: Objects) => parts.forEach(({ fill }) => fill(objects)),
    };
  }

  schema(place: Place) {
    return schema(this.random, place);
  }

  /** A `prefix` marks a field whose value follows from the layout. */
  name(mayBeAwkward = true, prefix = 'f') {
    const awkward = this.random.pick(AWKWARD_NAMES);
    const isFree = mayBeAwkward && !this.names.includes(awkward);
    this.names.push(isFree && this.random.chance(0.15) ? awkward : `${prefix}${serial++ % 1000}`);
    return this.names[this.names.length - 1];
  }

  set(objects: Objects, name: string, value: unknown) {
    Object.defineProperty(objects.get(this.id), name, { value, enumerable: true, writable: true, configurable: true });
  }

  private field({ term, make }: Generated, name = this.name()): GeneratedPart {
    return { term: call('value', name, term), fill: (objects) => this.set(objects, name, make(objects)) };
  }

  private lengthField(place: Place): GeneratedPart {
    const name = this.name(false, 'd');
    const term = counter(this.random, place);
    const isNested = this.random.chance(0.25);
    place.earlier.push({ struct: this.id, steps: isNested ? [name, 'n'] : [name], use: 'length' });
    if (isNested) return this.field({ term: call('struct', call('value', 'n', term)), make: () => ({}) }, name);
    return { term: call('value', name, term), fill: () => undefined };
  }

  private tagField(place: Place): GeneratedPart {
    const [term, tags] = this.random.pick<[Term, unknown[]]>([
      [place.inBits ? call('bits', 2) : named('u8'), [0, 1, 2]],
      [this.random.chance(0.5) ? float(this.random) : tenths(), [1.1, 1.1000000001, 2]],
      [named('i64le'), [0n, -1n, 2n]],
      [named(place.inBits ? 'bit' : 'bool'), [false, true]],
      [call('string', 2, 'ascii'), ['ab', '"\\', '12']],
      [call('enumOf', named('u8'), { a: 1, b: 2 }, { keepUnknown: true }), ['a', 'b', 3]],
    ]);
    const name = this.name(false);
    place.earlier.push({ struct: this.id, steps: [name], use: 'tag', tags });
    return this.field({ term, make: () => this.random.pick(tags) }, name);
  }

  private conditional(place: Place, field: Earlier): GeneratedPart {
    const { random } = this;
    const path = field.steps.join('.');
    const inner = () => this.sequence({ ...place, earlier: [...place.earlier] }, 2);
    const tagIn = (objects: Objects) => objects.get(field.struct)?.[path];
    if (!field.tags) {
      const { terms, fill } = inner();
      if (random.chance(0.3)) {
        const other = inner();
        const term = call('match', path, { 1: call('alias', ...other.terms) }, call('alias', ...terms));
        return {
          term,
          fill: (objects) => (field.use === 'flag' ? random.pick([fill, other.fill])(objects) : undefined),
        };
      }
      return {
        term: call('when', path, ...terms),
        fill: (objects) => (field.use === 'flag' ? fill(objects) : undefined),
      };
    }
    if (random.chance(0.4)) {
      const { terms, fill } = inner();
      const [tag] = field.tags;
      const isText = typeof tag === 'string' || tag === 1.1;
      const condition = isText
        ? { field: path, test: new Term((value: unknown) => value === tag, `(v) => v === ${JSON.stringify(tag)}`) }
        : path;
      const holds = (value: unknown) => (isText ? value === tag : Boolean(value));
      return {
        term: call('when', condition, ...terms),
        fill: (objects) => (holds(tagIn(objects)) ? fill(objects) : undefined),
      };
    }
    const cases = field.tags.map((tag) => ({ tag, ...inner() }));
    const fallback = random.chance(0.5) ? cases.pop() : undefined;
    const table = Object.fromEntries(cases.map(({ tag, terms }) => [String(tag), call('alias', ...terms)]));
    return {
      term: call('match', path, table, fallback && call('alias', ...fallback.terms)),
      fill: (objects) => (cases.find(({ tag }) => tag === tagIn(objects)) ?? fallback)?.fill(objects),
    };
  }

  private checksum(): GeneratedPart {
    const { random } = this;
    const first = this.names.at(0);
    const last = this.names.at(-1);
    const name = this.name(false, 'd');
    const range = {
      ...random.pick([{}, { from: first ?? name, to: name }, { to: last ?? name }]),
      ...random.pick([{}, {}, { ownBytes: 32 }, { ownBytes: 'skip' }]),
      ...(first !== undefined && random.chance(0.3) ? { pseudoHeader: [first, Uint8Array.of(9)] } : {}),
    };
    const algorithm = random.pick([
      named('crc32'),
      named('internetChecksum'),
      named('adler32'),
      call('modularSum', 3, 'little'),
    ]);
    this.hasChecksum = true;
    return {
      term: call('checksum', name, named(random.pick(['u32be', 'u32le', 'u64le'] as const)), algorithm, range),
      fill: () => undefined,
    };
  }

  private optionals(place: Place): GeneratedPart {
    const { random } = this;
    const values = [1, 4, 0x30].map((mask) => ({
      mask,
      name: this.name(),
      ...schema(random, { ...place, isLast: false }),
    }));
    const flags = named(random.pick(['u8', 'u32be', 'varuint'] as const));
    return {
      term: call(
        'optionalField',
        flags,
        ...values.map(({ mask, name, term }) => call('optionalValue', mask, name, term)),
      ),
      fill: (objects) =>
        values.forEach(({ name, make }) => random.chance(0.5) && this.set(objects, name, make(objects))),
    };
  }

  private region(place: Place): GeneratedPart {
    const { random } = this;
    const size = regionLength(random, place);
    const { terms, fill } = this.sequence({ ...place, inBits: false, isLast: true }, 3);
    const content = call('alias', ...terms);
    if (!size.isStored || !place.isLast || random.chance(0.4)) return { term: call('sized', size.term, content), fill };
    if (random.chance(0.3)) return { term: call('sized', size.term, content, { enforce: false }), fill };
    const shortfall = this.name();
    return {
      term: call('sized', size.term, content, { shortfall }),
      fill: (objects) => {
        fill(objects);
        if (!this.hasChecksum && random.chance(0.5)) this.set(objects, shortfall, 3);
      },
    };
  }

  private part(outer: Place): GeneratedPart {
    const { random } = this;
    const place = { ...outer, depth: outer.depth + 1 };
    const filler = (term: Term) => ({ term, fill: () => undefined });
    const ordinary = () => this.field(schema(random, outer));
    if (place.depth > 5 || random.chance(0.35)) return ordinary();
    return random.favour<() => GeneratedPart>('parts', [
      () => this.lengthField(place),
      () => this.lengthField(place),
      () => this.tagField(place),
      () => this.tagField(place),
      ...random.times(4, () => () => {
        const usable = place.earlier.filter(({ use }) => use === 'tag' || random.chance(0.1));
        return usable.length > 0 ? this.conditional(place, random.pick(usable)) : ordinary();
      }),
      () =>
        filler(
          random.pick([
            call('magic', 'OK\xff'),
            call('padding', random.pick([0, 2, 70]), { fill: random.pick([0, 32]) }),
          ]),
        ),
      () =>
        filler(
          place.inBits && random.chance(0.7)
            ? call('skipBits', random.below(12))
            : call('align', random.pick([1, 2, 4])),
        ),
      () => (place.inBits ? ordinary() : this.checksum()),
      () => {
        if (place.inBits) return ordinary();
        const { term, make } = schema(random, { ...place, isLast: false, earlier: [] });
        const name = this.name();
        const content = random.chance(0.5) ? term : call('tuple', call('constant', named('u8'), 7), term);
        const value = (objects: Objects) => (content === term ? (make(objects) ?? 0) : [7, make(objects)]);
        return {
          term: call('ifValid', name, content),
          fill: (objects) => (random.chance(0.7) ? this.set(objects, name, value(objects)) : undefined),
        };
      },
      ...random.times(4, () => () => formulaParts(random, this, place)),
      () => contextParts(random, this, place),
      () => this.optionals(place),
      () => this.region(place),
      ...random.times(2, () => () => {
        const block = named(random.pick(['u8', 'u8', 'u16be', 'u16le', 'u24le', 'u32le', 'u64be'] as const));
        const { terms, fill } = this.sequence({ ...place, depth: place.depth + 1, inBits: true }, 4);
        return { term: call('bitField', { block, order: random.pick(['msb', 'lsb']) }, ...terms), fill };
      }),
      () => {
        if (place.inBits || !place.isLast) return ordinary();
        const length = call('from', named('rest'), { offset: -2 });
        const body = this.field(
          random.pick<Generated>([
            { term: call('string', length), make: () => 'é' },
            { term: call('array', named('varuint'), length), make: () => [1, 300] },
            { term: call('typedArray', named('u16be'), length), make: () => Uint16Array.of(9) },
          ]),
        );
        return { term: call('alias', body.term, call('padding', random.pick([2, 2, 2, 1, 3]))), fill: body.fill };
      },
      () => {
        if (place.inBits || !place.isLast) return ordinary();
        const { term, fill } = this.field(leaf(random, place));
        return {
          term: call('ifRoom', call('magic', '!'), term),
          fill: (objects) => (random.chance(0.5) ? fill(objects) : undefined),
        };
      },
    ])();
  }
}
