import { hex } from '../../../../test-support/hex';

/** A description, bytes, and the value that stands for them in both directions. */
export const CASES: Readonly<Record<string, readonly [string, string, object]>> = {
  'numbers, with 64 bits as a bigint': [
    'seq: [{ id: small_one, type: s1 }, { id: big, type: u8 }, { id: real, type: f4le }, { type: u1 }]',
    'ff ffffffffffffffff 0000c03f 07',
    { smallOne: -1, big: 2n ** 64n - 1n, real: 1.5, _unnamed3: 7 },
  ],
  'enums, with codes past 2^53 and labels that YAML takes for booleans': [
    `seq: [{ id: a, type: u8, enum: e }, { id: b, type: u1, enum: e }, { id: c, type: u1, enum: e }]
instances: { code: { value: a.to_i }, label: { value: b.to_i - 7, enum: e } }
enums: { e: { 0x20_0000_0000_0001: very_big, 010: no, 1: { id: on } } }`,
    '0020000000000001 08 02',
    { a: 'veryBig', b: 'no', c: 2, code: 2n ** 53n + 1n, label: 'on' },
  ],
  'bit integers in both orders': [
    'seq: [{ id: a, type: b1 }, { id: b, type: b7, if: a }, { id: c, type: b3le }, { id: d, type: b13le }]',
    '85 0b01',
    { a: true, b: 5, c: 3, d: 33 },
  ],
  'types that share bytes': [
    'seq: [{ id: digits, type: digit, repeat: expr, repeat-expr: 4 }]\ntypes: { digit: { seq: [{ id: n, type: b4 }] } }',
    '1234',
    { digits: [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }] },
  ],
  'terminators, padding and encodings': [
    `seq:
  - { id: a, type: strz, encoding: UTF-16LE }
  - { id: b, type: str, size: 4, pad-right: 0x20, encoding: SJIS }
  - { id: c, terminator: 0x7c, consume: false }
  - { id: d, type: str, size: 2, encoding: IBM437 }`,
    '6100 0001 0000 82a02020 01 7c80',
    { a: 'aĀ', b: 'あ', c: hex('01'), d: '|Ç' },
  ],
  'a sized switch, with the bytes that no case or field takes': [
    `seq: [{ id: chunks, type: chunk, repeat: eos }]
types:
  chunk: { seq: [{ id: tag, size: 1 }, { id: len, type: u1 }, { id: body, size: len, type: { switch-on: tag, cases: { '[1]': one } } }] }
  one: { seq: [{ id: n, type: u1 }] }`,
    '01 02 07ee 02 01 08',
    {
      chunks: [
        { tag: hex('01'), len: 2, body: { n: 7, _rest: hex('ee') } },
        { tag: hex('02'), len: 1, body: hex('08') },
      ],
    },
  ],
  'a switch whose cases are no constants': [
    'seq: [{ id: a, type: u1 }, { id: b, type: { switch-on: 2, cases: { a: u1, a + 1: u2 } } }]',
    '01 0102',
    { a: 1, b: 258 },
  ],
  'repeat-until with _, _index and _io': [
    `seq:
  - { id: a, type: u1, repeat: until, repeat-until: _ == _index }
  - { id: b, type: u1, repeat: until, repeat-until: _ == a.last or _io.eof }`,
    '05 01 07 08',
    { a: [5, 1], b: [7, 8] },
  ],
  'a field that is there if there is room': [
    'seq: [{ id: a, type: u1 }, { id: b, type: u1, if: not _io.eof }]',
    '0102',
    { a: 1, b: 2 },
  ],
  'items that look at those before them': [
    `seq: [{ id: items, type: 'item(_index == 0 ? 0 : items[_index - 1].sum)', repeat: eos }]
types: { item: { params: [{ id: before, type: u4 }], seq: [{ id: n, type: u1 }], instances: { sum: { value: before + n } } } }`,
    '0203',
    {
      items: [
        { before: 0, n: 2, sum: 2 },
        { before: 2, n: 3, sum: 5 },
      ],
    },
  ],
  '_parent and _root past fields of the same name, and of later fields': [
    `seq: [{ id: n, type: u1 }, { id: mid, type: mid }, { id: last, type: u1 }]
types:
  mid: { seq: [{ id: n, type: u1 }, { id: leaf, type: leaf }] }
  leaf:
    seq: [{ id: n, size: _root.n }, { id: m, size: _parent.n }]
    instances: { late: { value: _parent._parent.last }, later: { value: late + 1 }, view: { io: _root._io, pos: later, type: u1 } }`,
    '01 02 aa bbcc 01',
    { n: 1, mid: { n: 2, leaf: { n: hex('aa'), m: hex('bbcc'), late: 1, later: 2, view: 0xaa } }, last: 1 },
  ],
  "the stream of another field, and the outer one in a type's arguments": [
    `seq: [{ id: pad, type: u1 }, { id: slot, size: 2, type: 'slot(_io.pos, _io.size)' }]
instances: { second: { io: slot._io, pos: 1, type: u1 } }
types: { slot: { params: [{ id: end, type: u4 }, { id: total, type: u4 }] } }`,
    '00 0708 09',
    { pad: 0, slot: { end: 3, total: 4, _rest: hex('0708') }, second: 8, _rest: hex('09') },
  ],
  'a calculated byte order, which inner types inherit': [
    `seq: [{ id: mark, type: u1 }, { id: body, type: body }]
types:
  body:
    meta: { endian: { switch-on: _parent.mark, cases: { 1: le, _: be } } }
    seq: [{ id: inner, type: inner }]
    types: { inner: { seq: [{ id: n, type: u2 }] } }`,
    '01 0201',
    { mark: 1, body: { inner: { n: 258 } } },
  ],
  'xor and rotation': [
    'seq: [{ id: key, type: u1 }, { id: a, size: 1, process: xor(key) }, { id: b, size: 1, process: rol(3) }]',
    '0f ff 81',
    { key: 15, a: hex('f0'), b: hex('0c') },
  ],
  'methods, casts and sizes': [
    `seq: [{ id: s, type: str, size: 2, encoding: ASCII }, { id: n, type: s1 }]
instances:
  a: { value: 's.reverse.to_i(16) + s.substring(0, 1).length + sizeof<u4> + _sizeof' }
  b: { value: 'f"{n / 2}:{n % 5}" + [0x41].to_s("UTF-8")' }
  c: { value: '[n, 2.5].max.to_i + [1, 2].as<u8[]>.last' }
  d: { value: 'n == 1 and n == 2 or not (s < "2")' }`,
    '3161 f9',
    { s: '1a', n: -7, a: 0xa1 + 1 + 4 + 3, b: '-4:3A', c: 4n, d: false },
  ],
  'names that JavaScript has a use for': [
    `seq: [{ id: class, type: u1 }, { id: b, type: u1 }, { id: a_1, type: u1 }, { id: a1, type: number }]
instances: { k: { value: class + b + a_1 } }
types: { number: {} }`,
    '010203',
    { class: 1, b: 2, a1: 3, a12: {}, k: 6 },
  ],
};
