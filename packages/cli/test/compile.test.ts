import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import * as b from '@bitloom/core';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { hex } from '../../../test-support/hex';
import { scratchFolder } from '../../formats/test/support/tools';
import { digestOf } from '../src/precompiled/register';
import { bitloom } from './support/fake-terminal';

let exported: Record<string, unknown> = {};
vi.mock('../src/schemas/load-module', () => ({ loadModule: () => Promise.resolve(exported) }));

const scratch = scratchFolder();
const module = scratch.save('schemas.ts', new Uint8Array());
const out = join(scratch.path, 'compiled.js');
const KEY = Symbol.for('bitloom.code');
const host = globalThis as Record<symbol, ((source: string) => unknown) | undefined>;

function compile(exports: Record<string, unknown>, ...args: string[]) {
  exported = exports;
  return bitloom('compile', module, '--out', out, ...args);
}

async function precompile(exports: Record<string, unknown>): Promise<void> {
  expect(await compile(exports)).toMatchObject({ status: 0, said: [] });
  runInThisContext(readFileSync(out, 'utf8'));
}

const newPoint = (y: b.Schema<number> = b.u16be) => b.struct(b.value('x', b.u8), b.value('y', y));

const attempts = vi.fn((target: FunctionConstructor, args: string[]) => new target(...args));
beforeEach(() => {
  attempts.mockClear();
  vi.stubGlobal('Function', new Proxy(Function, { construct: attempts }));
});
afterEach(() => {
  vi.unstubAllGlobals();
  host[KEY] = undefined;
});

it('the digest is SHA-256, at every length of padding', () => {
  const agrees = (text: string) => {
    expect(digestOf(text)).toBe(createHash('sha256').update(Buffer.from(text, 'utf16le').swap16()).digest('hex'));
  };
  for (let length = 0; length < 70; length++) agrees('\ud800'.repeat(length));
  fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), agrees));
});

describe('a precompiled module', () => {
  it('holds every function that its schemas come to use', async () => {
    const newSchemas = () => ({
      Point: newPoint(),
      Points: b.struct(b.value('all', b.array(newPoint(b.u16le), b.rest))),
      Later: b.deferred(
        b.u8,
        b.lazy(() => newPoint(b.i16be)),
      ),
      Stream: b.afterHeader(b.struct(b.value('version', b.u8)), () => newPoint()),
    });
    await precompile(newSchemas());
    const find = vi.fn(host[KEY]);
    host[KEY] = find;
    const { Point, Points, Later, Stream } = newSchemas();
    const [bytes, point] = [hex('010002'), { x: 1, y: 2 }];
    const streamed: unknown[] = [];
    for (const [use, expected] of [
      [() => Point.decode(bytes), point],
      [() => Point.encode(point), bytes],
      [() => Point.decodePrefix(bytes).value, point],
      [() => Point.sizeOf(point), 3],
      [() => b.decodeFrom(Point, new Blob([bytes])), point],
      [() => Later.decode(hex('03010002')).get(), point],
      [() => (new b.PushDecoder(Stream, (record) => streamed.push(record)).push(hex('09010002')), streamed), [point]],
    ] as const) {
      find.mockClear();
      expect(await use()).toEqual(expected);
      expect(new Set(find.mock.results.map(({ value }) => typeof value)), String(use)).toEqual(new Set(['function']));
    }
    // It reads the whole, the array and an item. The array alone is left to the plain form.
    find.mockClear();
    expect(b.patch(Points, hex('010200'), { all: [point, point] })).toEqual(hex('010200 010200'));
    expect(find.mock.results.filter(({ value }) => !value)).toHaveLength(1);
    expect(attempts).not.toHaveBeenCalled();
  });

  it('is passed by once a layout has changed, and nothing is generated in its place', async () => {
    await precompile({ Point: newPoint() });
    const Changed = newPoint(b.u16le);
    expect([b.compile(newPoint()), b.compile(Changed)]).toEqual([true, false]);
    expect(Changed.decode(hex('010002'))).toEqual({ x: 1, y: 512 });
    expect(attempts).not.toHaveBeenCalled();
  });

  it('calls the callbacks of the running program, and not those that it was written with', async () => {
    const scaled = (by: number) => b.transform(b.u8, { decode: (n) => n * by, encode: (n: number) => n / by });
    await precompile({ Scaled: scaled(2) });
    expect([b.compile(scaled(3)), scaled(3).decode(hex('05'))]).toEqual([true, 15]);
  });

  it('takes any name of a field', async () => {
    const names = ['__proto__', '*/ `${a}` "\\', '\n\r\u2028\ud800'];
    const newOdd = () => b.struct(...names.map((name) => b.value(name as 'a', b.u8)));
    await precompile({ Odd: newOdd() });
    expect([b.compile(newOdd()), Object.keys(newOdd().decode(hex('010203')))]).toEqual([true, names]);
  });

  it('is said to be in use also for a layout that may be encoded twice', async () => {
    const newTarget = () => b.struct(b.value('name', b.pointer(b.varuint, b.cstring, { base: 'input' })));
    expect(b.compile(newTarget())).toBe(false);
    await precompile({ Target: newTarget() });
    expect(b.compile(newTarget())).toBe(true);
  });

  it('works beside another', async () => {
    await precompile({ Point: newPoint() });
    await precompile({ Point: newPoint(b.u16le) });
    expect([b.compile(newPoint()), b.compile(newPoint(b.u16le))]).toEqual([true, true]);
  });
});

describe('the command', () => {
  it('finds a module missing, fresh and stale, and writes nothing meanwhile', async () => {
    const gone = join(scratch.path, 'gone.js');
    expect((await compile({ Point: newPoint() }, '--check', '--out', gone)).said[0]).toBe(`${gone} is missing`);
    expect(existsSync(gone)).toBe(false);
    await compile({ Point: newPoint() });
    writeFileSync(out, readFileSync(out, 'utf8').replaceAll('\n', '\r\n'));
    const stale = await compile({ Point: newPoint(b.u16le) }, '--check');
    expect([stale.status, stale.said[0]]).toEqual([1, `${out} is stale`]);
    expect(await compile({ Point: newPoint() }, '--check')).toMatchObject({ status: 0, said: [] });
  });

  it('names a schema that it leaves out', async () => {
    const { status, said } = await compile({ Point: newPoint(), Body: b.bytes('length'), size: 5, part: b.padding(1) });
    expect([status, said]).toEqual([0, [expect.stringContaining('Body is left out')]]);
  });

  it('refuses a module without schemas, and to replace its input', async () => {
    expect(await compile({ size: 5 })).toMatchObject({
      status: 2,
      said: [expect.stringContaining('exports no schema')],
    });
    expect(await compile({ Point: newPoint() }, '--out', module)).toMatchObject({ status: 2 });
  });
});

// This comes last, since the setting cannot be left open again.
it('other schemas are generated beside a module where that is allowed', async () => {
  await precompile({ Point: newPoint() });
  b.configure({ generate: true });
  expect([b.compile(newPoint()), attempts.mock.calls.length]).toEqual([true, 0]);
  expect([b.compile(newPoint(b.u16le)), attempts.mock.calls.length]).toEqual([true, 2]);
});
