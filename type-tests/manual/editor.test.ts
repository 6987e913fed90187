import { describe, expect, it } from 'vitest';
import { OpenFile } from './editor';

const open = (code: string) => new OpenFile(`import * as b from '@bitloom/core';\n${code}`);

// Neither alphabetical nor in the order in which these names and schemas first appear.
const schemas = `
  const Crc = b.checksum('crc', b.u32be, b.crc32);
  const Body = b.alias(b.value('text', b.string('size')), b.value('at', b.struct(b.value('y', b.i8), b.value('x', b.i8))));
  const Packet = b.struct(
    b.magic('BL'),
    b.value('size', b.u8),
    b.bitField(b.u8, b.value('urgent', b.bit), b.skipBits(3), b.value('channel', b.bits(4))),
    b.when('urgent', b.value('deadline', b.u64be)),
    Body,
    b.padding(1),
    Crc,
  );
  const Shape = b.struct(
    b.value('kind', b.enumOf(b.u8, { square: 1, circle: 2 })),
    b.match('kind', { square: b.value('side', b.u8), circle: b.value('radius', b.f32le) }),
    b.value('filled', b.bool),
  );
  const Open = b.struct(b.value('tag', b.u8), b.match('tag', { 1: b.value('id', b.u8) }, b.value('raw', b.cstring)));
  const input = new Uint8Array();
  const packet = Packet.decode(input);
  const shape = Shape.decode(input);
  const open = Open.decode(input);
`;
const packetFields = ['at', 'channel', 'crc', 'deadline', 'size', 'text', 'urgent'];

describe('completion offers exactly', () => {
  for (const [title, before, after, names] of [
    ['the fields of a decoded value', 'packet.', '', packetFields],
    ['the fields of a nested struct', 'packet.at.', '', ['x', 'y']],
    ['the fields to encode', 'Packet.encode({', '})', packetFields],
    ['the shared fields of a union', 'shape.', '', ['filled', 'kind']],
    ['the fields of a narrowed union', "if (shape.kind === 'circle') shape.", '', ['filled', 'kind', 'radius']],
    ['the fields of a case beside a fallback', "if (b.isCase(open, 'tag', 1)) open.", '', ['id', 'tag']],
    ['the names of an enum', "shape.kind === '", "'", ['circle', 'square']],
  ] as const) {
    const file = open(schemas + before + after);
    it(title, () => {
      expect(file.completions(file.after(before))).toEqual(names);
    });
  }
});

describe('hovering shows a flat type in wire order', () => {
  const names = Array.from({ length: 12 }, (_, index) => `f${(index * 5) % 12}`);
  const file = open(`${schemas}
    type Decoded = b.Infer<typeof Packet>;
    type Given = b.Input<typeof Packet>;
    const Last = b.value('last', b.u8);
    b.struct(b.value('older', b.u8), Last);
    const reusing = b.struct(b.value('newer', b.u8), Last).decode(input);
    const long = b.struct(${names.map((name) => `b.value('${name}', b.u8)`).join()}).decode(input);
  `);
  const hover = (snippet: string) => file.hover(file.after(snippet));
  const middle = 'urgent: boolean; channel: number; deadline?: bigint; text: string; at: { y: number; x: number; };';

  it('of a decoded value', () => {
    expect(hover('const packet')).toBe(`const packet: { size: number; ${middle} crc: number; }`);
  });

  it('of Infer', () => {
    expect(hover('type Decoded')).toBe(`type Decoded = { size: number; ${middle} crc: number; }`);
  });

  it('of Input, with derived fields optional', () => {
    expect(hover('type Given')).toBe(`type Given = { size?: number; ${middle} crc?: number; }`);
  });

  it('of more than ten fields', () => {
    expect(hover('const long')).toBe(`const long: { ${names.map((name) => `${name}: number;`).join(' ')} }`);
  });

  it('of a struct that shares a part with an earlier one', () => {
    expect(hover('const reusing')).toBe('const reusing: { newer: number; last: number; }');
  });

  it('of each case of a union', () => {
    expect(hover('const shape').replace('const shape: ', '').split(' | ').sort()).toEqual([
      '{ kind: "circle"; radius: number; filled: boolean; }',
      '{ kind: "square"; side: number; filled: boolean; }',
    ]);
  });
});

describe('hovering shows no helper type', () => {
  const kind = 'b.enumOf(b.u8, { ping: 1, pong: 2 })';
  const id = "b.value('id', b.u8)";
  const cases = "b.match('id', { 1: b.value('x', b.u8), 2: b.value('y', b.cstring) }, b.alias())";

  for (const [title, code, shown] of [
    ['for an enum', kind, 'b.Schema<"ping" | "pong", "ping" | "pong", never>'],
    ['for its value', `b.struct(b.value('kind', ${kind})).decode(input)`, '{ kind: "ping" | "pong"; }'],
    ['for an open enum', 'b.enumOf(b.u8, { ping: 1 }, { keepUnknown: true }).decode(input)', 'number | "ping"'],
    ['for flags', 'b.flags(b.u8, { on: 1 })', 'b.Schema<{ on: boolean; }, { on?: boolean; }, never>'],
    ['for a field', id, 'b.Part<{ id: number; }, { id: number; }, never>'],
    ['for a computed value', "b.computed(['n'], (n) => n > 0)", 'b.Computed<boolean, b.Need<"n", "value", number>>'],
    [
      'for a derived one',
      "b.derived(b.u8, [b.endOf('data')], (end) => end)",
      'b.Produced<number, number, b.Need<"data", "source", unknown>>',
    ],
    ['for the value of oneOf', 'b.oneOf(b.u8, b.cstring).decode(input)', 'string | number'],
    ['for a deferred value', `b.deferred(b.u8, b.struct(${id})).decode(input)`, 'b.Deferred<{ id: number; }>'],
    [
      'beside a local field',
      `b.struct(b.ifRoom(b.local('next', b.peek(b.u8)), ${id})).decode(input)`,
      '{ id?: number; }',
    ],
    [
      'for the value of a variant',
      `b.struct(${id}, b.variant('id', { 1: b.bigEndian }, ({ u64 }) => b.value('at', u64))).decode(input)`,
      '{ id: number; at: bigint; }',
    ],
    ['for a field of text', "b.value('s', b.cstring)", 'b.Part<{ s: string; }, { s: string; }, never>'],
  ]) {
    const file = open(`const input = new Uint8Array();\nconst it = ${code};`);
    it(title, () => {
      expect(file.hover(file.after('const it'))).toBe(`const it: ${shown}`);
    });
  }

  for (const code of [
    cases,
    `b.struct(${id}, ${cases})`,
    `b.when('on', ${id})`,
    `b.sized(b.u8, ${id}, { shortfall: 'missing' })`,
    `b.checksum('sum', b.u32be, b.crc32, { from: 'id', to: 'x' })`,
    `b.optionalValue(1, 'kind', ${kind})`,
    `b.ifValid('kind', ${kind})`,
    `b.refine(${kind}, (name) => name !== 'ping')`,
    `b.lazy(() => ${kind})`,
    `b.alias(...[${id}])`,
    `b.local('next', b.peek(${kind}))`,
    `b.withDefault(${kind}, 'ping')`,
    `b.match('id', { 1: ${kind} }, b.u8)`,
    `b.match(b.index, { 1: ${id} })`,
    `b.variant('id', { 1: b.bigEndian }, () => ${id})`,
    `b.area('heap', 'id')`,
    `b.array(b.computed([b.previous()], (before = 0) => before + 1), 2)`,
    `b.recursive((self) => b.struct(b.value('children', b.array(self, b.u8))))`,
  ]) {
    const file = open(`const it = ${code};`);
    it(`for ${code}`, () => {
      // Exported names are shown with their namespace.
      expect(file.hover(file.after('const it'))).not.toMatch(/(?<!b\.)\b[A-Z]\w+/);
    });
  }
});

describe('one short message names the field and marks its place', () => {
  const size = "b.value('size', b.u8)";
  const data = (length: string) => `b.value('data', b.bytes('${length}'))`;
  const misspelt = `b.struct(${size}, ${data('szie')})`;
  const crc = "b.checksum('crc', b.u32be, b.crc32, { from: 'szie' })";
  const unknown = "No earlier field is named 'szie'";
  const formula = (reference: string, parameters = 'n') =>
    `b.value('x', b.computed([${reference}], (${parameters}) => n))`;
  const copy = formula("'size'");
  const items = (part: string) => `b.array(b.struct(${size}, ${part}), 2).decode(input)`;
  const inner = "b.recursive((inner) => b.struct(b.value('in', b.array(inner, 1)), b.value('out', b.array(outer, 1))))";

  for (const [title, code, underlined, words] of [
    ['a misspelt length, on decode', `${misspelt}.decode(input)`, 'input', unknown],
    [
      'a misspelt length, on encode',
      `${misspelt}.encode({ size: 0, data: input })`,
      '{ size: 0, data: input }',
      unknown,
    ],
    ['a misspelt length, deep down', `b.array(b.struct(b.value('x', ${misspelt})), 2).decode(input)`, 'input', unknown],
    ['a misspelt length, in inspect', `b.inspect(${misspelt}, input)`, 'input', unknown],
    ['a misspelt tag', `b.struct(${size}, b.match('szie', { 1: b.alias() })).decode(input)`, 'input', unknown],
    ['a misspelt condition', `b.struct(${size}, b.when('szie', b.padding(1))).decode(input)`, 'input', unknown],
    ['a misspelt checksum range', `b.struct(${size}, ${crc})`, crc, "No field is named 'szie'"],
    ['a later field', `b.struct(${data('size')}, ${size})`, data('size'), "The field 'size' must come before its use"],
    ['no number', `b.struct(b.value('id', b.cstring), ${data('id')})`, data('id'), "The field 'id' is not a number"],
    [
      'a field of one alternative',
      `b.struct(input.length ? ${size} : b.alias(), ${data('size')})`,
      data('size'),
      "The field 'size' is missing from one of the alternatives",
    ],
    ['a misspelt reference', items(formula("'szie'")), 'input', unknown],
    ['a misspelt place', items(formula("b.sizeOf('szie')")), 'input', unknown],
    ['a misspelt source', "b.derived(b.u8, ['szie'], (n) => n).decode(input)", 'input', "No field is named 'szie'"],
    ['a misspelt length, in decodeFrom', `void b.decodeFrom(${misspelt}, input)`, 'input', unknown],
    [
      'a wrong parameter',
      `b.struct(b.value('size', b.bool), ${copy})`,
      copy,
      "The field 'size' has another type than its parameter",
    ],
    [
      'an absent field',
      `b.struct(b.ifRoom(${size}), ${copy})`,
      copy,
      "The field 'size' may be absent, so its parameter must take undefined",
    ],
    ['a parameter too many', items(formula("'size'", 'n, more')), 'input', 'more parameters than references'],
    [
      'an index outside an array',
      `b.struct(${formula('b.index')}).decode(input)`,
      'input',
      'index and previous() must be inside an array',
    ],
    [
      'an index as text',
      items(formula('b.index', 'n: string')),
      'input',
      'The parameter for a place or an index has the wrong type',
    ],
    [
      'a computed value of another type',
      items(formula('b.computed([], () => 1)', 'n: string')),
      'input',
      'The parameter for a computed value has the wrong type',
    ],
    [
      'a misspelt field of the item before',
      items(formula("b.previous('szie')")),
      'input',
      "The items have no field named 'szie'",
    ],
    [
      'no allowance for the first item',
      items(formula("b.previous('size')", 'n: number')),
      'input',
      "The parameter for previous('size') must take its type and undefined",
    ],
    [
      'a look into self',
      'b.recursive((self) => b.array(self, b.through((item) => item.size > 0)))',
      'size',
      'use lazy()',
    ],
    [
      'a self that an inner one took',
      `b.recursive((outer) => b.tuple(${inner})).decode(input)`,
      'input',
      "give each self a name, as in (self: Self<'name'>) => …, or use lazy()",
    ],
    ['a repeated name', `b.struct(b.value('size', b.i8), ${size})`, size, "The name 'size' is used twice"],
  ]) {
    const file = open(`const input = new Uint8Array();\n${code};`);
    it(title, () => {
      const problems = file.problems();
      expect(problems).toMatchObject([{ underlined, message: expect.stringContaining(words) as string }]);
      // The compiler's own sentence around the words takes about 60 characters, and the argument's type the rest.
      expect(problems[0].message).toMatch(/^.{0,260}$/);
    });
  }
});
