import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import * as b from '../src';

describe('the dump of one field', () => {
  const Point = b.struct(b.value('x', b.u8), b.value('y', b.u8));
  const Line = b.struct(b.value('from', Point), b.value('to', Point));

  it('has its rows alone', () => {
    const inspection = b.inspect(Line, hex('01020304'));
    const dump = inspection.format({ field: inspection.root.children[1] });
    expect(dump).toMatch(/^ +to\n0002 {2}03 .*│ x: 3\n0003 {2}04 .*│ y: 4$/);
    expect(inspection.format({ field: inspection.root })).toBe(inspection.format());
  });

  it('tells of an error only if that lies in it', () => {
    const inspection = b.inspect(Line, hex('010203'));
    const [from, to] = inspection.root.children.map((field) => inspection.format({ field }));
    expect(from).not.toContain('✗');
    expect(to).toContain('✗ end-of-input at to.y');
  });

  it('refuses a field of another inspection', () => {
    const [one, other] = [b.inspect(Point, hex('0102')), b.inspect(Point, hex('0102'))];
    expect(() => one.format({ field: other.root.children[0] })).toThrow(b.SchemaError);
  });
});

it('a field of a bit field tells the bytes and masks of its bits', () => {
  const fields = b.bitField({ block: b.u8, order: 'lsb' }, b.value('low', b.bits(3)), b.value('high', b.bits(13)));
  const { root } = b.inspect(b.struct(b.value('id', b.u8), b.value('word', fields)), hex('000000'));
  const [id, word] = root.children;
  expect(id.bitMasks).toBeUndefined();
  expect(word.children.map(({ bitMasks }) => bitMasks)).toEqual([
    [{ offset: 1, mask: 0x07 }],
    [
      { offset: 1, mask: 0xf8 },
      { offset: 2, mask: 0xff },
    ],
  ]);
});

it('only the deferred regions that are chosen are entered', () => {
  const asked: b.ByteRange[] = [];
  const enters = (region: b.ByteRange) => asked.push(region) > 1;
  const dump = b.inspect(b.array(b.deferred(b.u8, b.cstring), 2), hex('026100 03626300'), { enters }).format();
  expect(asked).toEqual([
    { offset: 1, length: 2 },
    { offset: 4, length: 3 },
  ]);
  expect(dump).toMatch(/\[0\]: not read\n[^]*\[1\]: "bc"/);
});
