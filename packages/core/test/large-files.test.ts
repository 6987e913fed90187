import * as b from '@bitloom/core';
import { createWriteStream } from 'node:fs';
import { appendFile, mkdtemp, open, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { afterAll, describe, expect, test } from 'vitest';
import { hex, toHex } from './support/forms';
import { settle } from './support/streams';

const v = b.value;
const GiB = 2 ** 30;
const wide = b.safeInteger(b.u64be);
const File = b.struct(
  v('title', b.cstring),
  v('data', b.deferred(wide, b.bytes(b.rest))),
  v('index', b.array(b.address(wide), b.u8)),
);

/** A file whose data is `size` zeros, and whose index points to the last of them. */
function virtualFile(size: number) {
  const head = Uint8Array.of(0x61, 0, ...wide.encode(size));
  const tail = Uint8Array.of(1, ...wide.encode(head.length + size - 1));
  return {
    size: head.length + size + tail.length,
    bytesRead: 0,
    async read(offset: number, length: number) {
      const bytes = new Uint8Array(length);
      for (const [part, at] of [
        [head, 0],
        [tail, head.length + size],
      ] as const)
        part.forEach((byte, i) => at + i >= offset && at + i < offset + length && (bytes[at + i - offset] = byte));
      this.bytesRead += length;
      return await Promise.resolve(bytes);
    },
  };
}

const folder = await mkdtemp(join(tmpdir(), 'bitloom-'));
afterAll(() => rm(folder, { recursive: true }));

describe('decodeFrom', () => {
  test('reads the index behind 5 GiB with a few kilobytes', async () => {
    const source = virtualFile(5 * GiB);
    const { data, index } = await b.decodeFrom(File, source);
    expect([data.offset, data.length, index]).toEqual([10, 5 * GiB, [5 * GiB + 9]]);
    expect(source.bytesRead).toBeLessThan(10_000);
    expect(() => data.get()).toThrow('source at data, byte 10: its source gives bytes only by promise; use load()');
  });

  test('takes a Blob, a file handle, a source that answers at once, and bytes', async () => {
    const bytes = File.encode({ title: 'a', data: hex('0708'), index: [] });
    await writeFile(join(folder, 'small'), bytes);
    const handle = await open(join(folder, 'small'));
    const atOnce = {
      size: bytes.length,
      read: (offset: number, length: number) => bytes.subarray(offset, offset + length),
    };
    for (const source of [new Blob([bytes]), handle, atOnce, bytes])
      expect(await (await b.decodeFrom(File, source)).data.load()).toEqual(hex('0708'));
    expect((await b.decodeFrom(File, atOnce)).data.get()).toEqual(hex('0708'));
    await handle.close();
  });

  test('reads many small records once each', async () => {
    let calls = 0;
    const Item = b.struct(
      v(
        'id',
        b.refine(b.u32be, () => ++calls > 0),
      ),
      v('body', b.deferred(b.u8, b.bool)),
    );
    const bytes = b.array(Item, b.rest).encode(Array.from({ length: 20_000 }, (_, id) => ({ id, body: true })));
    bytes[bytes.length - 1] = 7;
    calls = 0;
    const items = await b.decodeFrom(b.array(Item, b.rest), new Blob([bytes]));
    expect([items[19_999].id, calls < 21_000]).toEqual([19_999, true]);
    await expect(items[19_999].body.load()).rejects.toMatchObject({ path: [19_999, 'body'], offset: bytes.length - 1 });
  });

  test('refuses bytes after the value, unless it is a prefix', async () => {
    await expect(b.decodeFrom(b.u8, new Blob(['ab']))).rejects.toMatchObject({ code: 'trailing-bytes' });
    expect(await b.decodeFrom(b.u8, new Blob(['ab']), { prefix: true })).toBe(0x61);
  });

  test('names a source that fails, gives too few bytes or changes its size', async () => {
    const cause = new Error('the disk is gone');
    const good = virtualFile(GiB);
    const after = (fault: (source: { size: number }, bytes: Uint8Array) => Uint8Array) => ({
      size: good.size,
      async read(offset: number, length: number) {
        const bytes = await good.read(offset, length);
        return offset === 0 ? bytes : fault(this, bytes);
      },
    });
    const failing = after(() => {
      throw cause;
    });
    const where = { name: 'DecodeError', code: 'source', path: ['index'], offset: GiB + 10 };
    await expect(b.decodeFrom(File, failing)).rejects.toMatchObject({ ...where, cause });
    await expect(
      b.decodeFrom(
        File,
        after((_, bytes) => bytes.subarray(1)),
      ),
    ).rejects.toThrow('expected 9 bytes at offset 1073741834 from the source, found 8 bytes');
    await expect(
      b.decodeFrom(
        File,
        after((source, bytes) => (source.size++, bytes)),
      ),
    ).rejects.toMatchObject(where);

    await writeFile(join(folder, 'growing'), File.encode({ title: '', data: hex('07'), index: [] }));
    const handle = await open(join(folder, 'growing'));
    const { data } = await b.decodeFrom(File, handle);
    await appendFile(join(folder, 'growing'), 'x');
    await expect(data.load()).rejects.toThrow('source at data, byte 9: the source changed its size from 11 to 12');
    await handle.close();
  });

  test('stops at a signal, also while a read hangs', async () => {
    const stop = new AbortController();
    const reading = b.decodeFrom(
      b.oneOf(b.bool, b.u8),
      { size: 1, read: () => new Promise<never>(() => undefined) },
      { signal: stop.signal },
    );
    await settle();
    stop.abort('enough');
    await expect(reading).rejects.toBe('enough');
  });
});

describe('encodeTo', () => {
  test('copies what was not loaded piece by piece, no faster than the sink takes it', async () => {
    const source = virtualFile(20 * 2 ** 20);
    const file = await b.decodeFrom(File, source);
    const progress: number[][] = [];
    let [written, mostAhead, last] = [0, 0, ''];
    const sink = new WritableStream<Uint8Array>({
      async write(chunk) {
        await settle();
        mostAhead = Math.max(mostAhead, source.bytesRead - written);
        written += chunk.length;
        last = toHex(chunk.subarray(-8));
      },
    });
    const total = await b.encodeTo(File, { ...file, title: 'abc' }, sink, {
      onProgress: (...counts) => progress.push(counts),
    });
    expect([total, written, last]).toEqual([source.size + 2, source.size + 2, toHex(wide.encode(20 * 2 ** 20 + 11))]);
    expect(mostAhead).toBeLessThan(2 ** 21);
    expect([progress.length > 20, progress.at(-1)]).toEqual([true, [total, total]]);
  });

  test('writes to a Node stream, and fetches what a checksum or an edit needs', async () => {
    const Summed = b.struct(
      v('n', b.u8),
      v('data', b.deferred(b.u8, b.paddedString('n'))),
      b.checksum('sum', b.u8, b.modularSum(1)),
    );
    const Files = b.array(Summed, b.rest);
    const [first, second] = await b.decodeFrom(Files, new Blob([hex('01 01 61 63  01 01 62 64')]));
    await b.encodeTo(Files, [first, { ...second, n: 2 }], createWriteStream(join(folder, 'copy')));
    expect(toHex(await readFile(join(folder, 'copy')))).toBe('01016163' + '0202620066');
    expect(() => Files.encode([first])).toThrow('load() them, or use encodeTo()');
  });

  test('lays areas out around what it does not hold', async () => {
    const Entry = b.pointer(wide, b.deferred(wide, b.bytes(b.rest)), { base: 'input', area: 'files' });
    const Archive = b.struct(
      b.area('files', b.before('END', { last: true })),
      b.magic('END'),
      v('entries', b.array(Entry, b.u8)),
    );
    const bytes = Archive.encode({ entries: [hex('0102'), hex('03')] });
    const { entries } = await b.decodeFrom(Archive, new Blob([bytes]));
    const chunks: Uint8Array[] = [];
    await b.encodeTo(Archive, { entries: entries.toReversed() }, { write: (chunk: Uint8Array) => chunks.push(chunk) });
    expect(toHex(Buffer.concat(chunks))).toBe(toHex(Archive.encode({ entries: [hex('03'), hex('0102')] })));
  });

  test('leaves the sink alone for a wrong value, and aborts it on a later failure', async () => {
    const file = await b.decodeFrom(File, virtualFile(GiB));
    const sink = new Writable({ write: (_chunk, _encoding, done) => done() });
    await expect(b.encodeTo(File, { ...file, index: [-1] }, sink)).rejects.toMatchObject({ code: 'out-of-range' });
    expect([sink.destroyed, sink.writableEnded]).toEqual([false, false]);
    const stop = new AbortController();
    await expect(
      b.encodeTo(File, file, sink, { signal: stop.signal, onProgress: () => stop.abort() }),
    ).rejects.toMatchObject({ name: 'AbortError' });
    expect(sink.destroyed).toBe(true);
    const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error('no space')) });
    await expect(b.encodeTo(File, file, full)).rejects.toThrow('no space');
  });
});

test('a repeated key is found in a map that is larger than what is kept of a source', async () => {
  const entries = Array.from({ length: 100 }, (_, i) => [i % 99, new Uint8Array(300_000)] as const);
  const bytes = b.array(b.tuple(b.u8, b.bytes(300_000)), b.u8).encode(entries);
  let reads = 0;
  const read = (offset: number, length: number) =>
    ++reads > 1000 ? Promise.reject(new Error('too many')) : Promise.resolve(bytes.subarray(offset, offset + length));
  const decoding = b.decodeFrom(b.mapOf(b.u8, b.bytes(300_000), b.u8), { size: bytes.length, read });
  await expect(decoding).rejects.toMatchObject({ code: 'duplicate-key', path: [99], offset: 1 + 99 * 300_001 });
});
