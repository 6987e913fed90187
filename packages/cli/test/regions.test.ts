import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as b from '@bitloom/core';
import { describe, expect, it, vi } from 'vitest';
import { hex } from '../../../test-support/hex';
import { concat } from '../../formats/test/support/checks';
import { scratchFolder } from '../../formats/test/support/tools';
import type * as inputs from '../src/io/input';
import { bitloom } from './support/fake-terminal';

const deflate = {
  decode: (stored: Uint8Array) => inflateRawSync(stored),
  encode: (bytes: Uint8Array) => deflateRawSync(bytes),
};
const Note = b.struct(b.value('text', b.string(b.rest)));
const Entry = b.struct(b.value('id', b.u8), b.value('body', b.deferred(b.u32be, b.converted(b.rest, deflate, Note))));
const Padded = b.struct(b.value('id', b.u8), b.padding(5000), b.value('last', b.u8));
const schemas = {
  Archive: b.array(Entry, b.rest),
  Large: b.struct(b.value('bulk', b.deferred(b.u32be, b.bytes(b.rest))), b.value('tail', b.deferred(b.rest, Padded))),
  Pointing: b.struct(b.value('target', b.pointer(b.u8, b.u8, { base: 'input' }))),
};
vi.mock('../src/schemas/load-module', () => ({ loadModule: () => Promise.resolve(schemas) }));

let bytesRead = 0;
vi.mock('../src/io/input', async (original) => {
  const actual = await original<typeof inputs>();
  const openInput: typeof actual.openInput = (...args) => {
    const input = actual.openInput(...args);
    const counted = (bytes: Uint8Array) => ((bytesRead += bytes.length), bytes);
    return { ...input, read: (at, length) => counted(input.read(at, length)), whole: () => counted(input.whole()) };
  };
  return { ...actual, openInput };
});

const scratch = scratchFolder();
const module = scratch.save('schemas.ts', new Uint8Array());
const run = (name: keyof typeof schemas, ...args: string[]) => bitloom(...args, '--schema', `${module}#${name}`);

const entry = (id: number, stored: Uint8Array) => concat(Uint8Array.of(id, 0, 0, 0, stored.length), stored);
/** Level 0 gives other bytes than the schema's own compressor would. */
const stored = (id: number, text: string) => entry(id, deflateRawSync(text, { level: 0 }));
const broken = entry(9, hex('ffff'));

interface Item {
  id: number;
  body: unknown;
}

async function edit(file: string, change: (items: Item[]) => Item[], over = ['--over', file]) {
  const items = JSON.parse((await run('Archive', 'decode', file)).text) as Item[];
  const json = scratch.save('edited.json', Buffer.from(JSON.stringify(change(items))));
  return run('Archive', 'encode', json, '--out', '-', ...over);
}

describe('deferred regions', () => {
  const [one, two, three, four] = ['one', 'two', 'three', 'four'].map((text, nth) => stored(nth + 1, text));
  const file = scratch.save('archive', concat(one, two, three, four));

  it('are in the JSON as their values', async () => {
    expect(JSON.parse((await run('Archive', 'decode', file, '--path', '[1]')).text)).toEqual({
      id: 2,
      body: { text: 'two' },
    });
  });

  it('keep their compressed bytes beside an edit', async () => {
    const { bytes } = await edit(file, (items) =>
      items.with(1, { id: 2, body: { text: 'deux' } }).with(2, { ...items[2], id: 7 }),
    );
    expect(bytes).toEqual(concat(one, entry(2, deflateRawSync('deux')), stored(7, 'three'), four));
  });

  it('keep them where items are removed and moved', async () => {
    expect((await edit(file, (items) => [items[3], items[1]])).bytes).toEqual(concat(four, two));
  });
});

describe('a region that does not decode', () => {
  const file = scratch.save('damaged', concat(stored(1, 'one'), broken));

  it('is in the JSON as its bytes, and is reported', async () => {
    const { status, text, said } = await run('Archive', 'decode', file);
    expect(JSON.parse(text)).toEqual([
      { id: 1, body: { text: 'one' } },
      { id: 9, body: { $undecoded: 'ffff' } },
    ]);
    expect([status, said[0]]).toEqual([1, expect.stringContaining('at [1].body')]);
  });

  it('is copied by --over, also to another place', async () => {
    expect((await edit(file, (items) => items.toReversed())).bytes).toEqual(concat(broken, stored(1, 'one')));
  });

  it('can be replaced by a value', async () => {
    const { bytes } = await edit(file, (items) => items.with(1, { id: 9, body: { text: 'new' } }));
    expect(bytes).toEqual(concat(stored(1, 'one'), entry(9, deflateRawSync('new'))));
  });

  it('is refused without its original, and with other bytes', async () => {
    const refusal = {
      status: 1,
      text: '',
      said: [expect.stringContaining('[1].body is a region that did not'), expect.any(String)],
    };
    expect(await edit(file, (items) => items, [])).toMatchObject(refusal);
    expect(await edit(file, (items) => items.with(1, { id: 9, body: { $undecoded: 'fffe' } }))).toMatchObject(refusal);
  });

  it.each([[[]], [['--path', '[1]']], [['--path', '[1].body.text']]])('fails inspect %j', async (args) => {
    expect(await run('Archive', file, ...args)).toMatchObject({
      status: 1,
      said: [expect.stringContaining('at [1].body')],
    });
  });

  it('does not matter to a path that leads elsewhere', async () => {
    expect((await run('Archive', 'decode', file, '--path', '[0]')).status).toBe(0);
    expect((await run('Archive', file, '--path', '[0]')).status).toBe(0);
  });
});

describe('--path', () => {
  const file = scratch.save(
    'large',
    concat(hex('00100000'), new Uint8Array(2 ** 20), hex('07'), new Uint8Array(5000).fill(0xee), hex('08')),
  );

  it.each([
    ['decode', /"id": 7,\s+"last": 8/],
    ['inspect', /100004 {2}07 .*id: 7\n100005 {2}ee ee .*padding[^]*last: 8/],
  ])('of %s reads only its part', async (command, expected) => {
    bytesRead = 0;
    expect((await run('Large', command, file, '--path', 'tail')).text).toMatch(expected);
    expect(bytesRead).toBeLessThan(20_000);
  });
});

it('the dump ends with the bytes that no field describes', async () => {
  expect((await run('Pointing', scratch.save('gap', hex('03aabb07')))).text).toMatch(/0001 {2}aa bb .*not described/);
});
