import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as b from '@bitloom/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hex, toHex } from './support/forms';
import { Chunk, piecesOf } from './support/samples';
import { collect, Note, noteBytes, notes, settle, untilError } from './support/streams';

function fileOf(bytes: Uint8Array) {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'notes'), bytes);
  return createReadStream(join(folder, 'notes'), { highWaterMark: 1000 });
}

async function socketPair() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = connect((server.address() as AddressInfo).port, '127.0.0.1');
  const [peer] = (await once(server, 'connection')) as [Socket];
  onTestFinished(() => {
    client.destroy();
    peer.destroy();
    server.close();
  });
  return { client, peer };
}

/** A web stream that takes an item only when it is asked for one. */
function webStreamOf<Item>(items: Iterable<Item>) {
  const iterator = items[Symbol.iterator]();
  const cancel = vi.fn();
  const pull = vi.fn((controller: ReadableStreamDefaultController<Item>) => {
    const next = iterator.next();
    if (next.done) controller.close();
    else controller.enqueue(next.value);
  });
  return { stream: new ReadableStream<Item>({ pull, cancel }, { highWaterMark: 0 }), pull, cancel };
}

describe('a file', () => {
  const many = Buffer.concat(Array<Uint8Array>(2000).fill(noteBytes));

  test('is read to its end', async () => {
    expect(await collect(b.decodeStream(Note, fileOf(many)))).toEqual(Array(2000).fill(notes).flat());
  });

  test('that is cut off gives the place in the file', async () => {
    const { values, error } = await untilError(b.decodeStream(Note, fileOf(many.subarray(0, -3))));
    expect(values).toHaveLength(5999);
    expect(error).toMatchObject({ code: 'end-of-input', path: ['id'], offset: many.length - 4 });
  });

  test('is closed when the loop is left', async () => {
    const file = fileOf(many);
    for await (const note of b.decodeStream(Note, file)) if (note.id === 2) break;
    expect(file.destroyed).toBe(true);
    expect(file.bytesRead).toBeLessThan(many.length);
  });
});

describe('a socket', () => {
  test('gives each record while the peer waits for the answer', async () => {
    const { client, peer } = await socketPair();
    const [requests, answers] = [b.decodeStream(Note, peer), b.decodeStream(b.u16be, client)];
    for (const note of notes) {
      for (const piece of piecesOf(Note.encode(note), 2)) client.write(piece);
      expect((await requests.next()).value).toEqual(note);
      b.u16be.write(note.id, peer);
      expect((await answers.next()).value).toBe(note.id);
    }
    client.end();
    expect((await requests.next()).done).toBe(true);
  });

  test('that closes within a record is an error', async () => {
    const { client, peer } = await socketPair();
    peer.end(noteBytes.subarray(0, 7));
    const result = await untilError(b.decodeStream(Note, client));
    expect(result).toMatchObject({ values: [notes[0]], error: { code: 'end-of-input', offset: 6 } });
  });
});

describe('a web stream as the source', () => {
  test('needs only a reader, and is unlocked at its end', async () => {
    const { stream } = webStreamOf(piecesOf(noteBytes, 2));
    expect(await collect(b.decodeStream(Note, { getReader: () => stream.getReader() }))).toEqual(notes);
    expect(stream.locked).toBe(false);
  });

  test('is cancelled when the loop is left', async () => {
    const { stream, cancel } = webStreamOf([noteBytes, noteBytes]);
    for await (const note of b.decodeStream(Note, stream)) if (note.id === 1) break;
    expect(cancel).toHaveBeenCalledOnce();
  });
});

describe('DecoderStream', () => {
  const decoded = (chunks: Uint8Array[]) => {
    const source = webStreamOf(chunks);
    return { ...source, records: source.stream.pipeThrough(new b.DecoderStream(Note)) };
  };

  test.each([1, 2, 5, 13])('gives the records of chunks of %i bytes', async (size) => {
    expect(await collect(decoded(piecesOf(noteBytes, size)).records)).toEqual(notes);
  });

  test('gives a record before any more is written', async () => {
    const { writable, readable } = new b.DecoderStream(Note);
    void writable.getWriter().write(noteBytes.subarray(0, 6));
    expect((await readable.getReader().read()).value).toEqual(notes[0]);
  });

  test('gives all records before a cut-off one', async () => {
    const result = await untilError(decoded([noteBytes, hex('00')]).records);
    expect(result).toMatchObject({ values: notes, error: { code: 'end-of-input', offset: 13 } });
  });

  test('gives all records before a bad one, and cancels the source', async () => {
    const { records, cancel } = decoded([
      hex(`${toHex(noteBytes)} 0004 01 ff`),
      ...Array<Uint8Array>(99).fill(noteBytes),
    ]);
    const { values, error } = await untilError(records);
    expect({ values, error }).toMatchObject({ values: notes, error: { code: 'invalid-text', offset: 16 } });
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledWith(error));
  });

  test('holds the source back, and passes a cancellation on', async () => {
    const { records, pull, cancel } = decoded(Array<Uint8Array>(99).fill(noteBytes));
    const reader = records.getReader();
    await reader.read();
    await settle();
    expect(pull.mock.calls.length).toBeLessThanOrEqual(3);
    await reader.cancel('enough');
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledWith('enough'));
  });

  test('passes an abort on to a waiting reader', async () => {
    const { writable, readable } = new b.DecoderStream(Note);
    const result = untilError(readable);
    await writable.abort('gone');
    expect(await result).toEqual({ values: [], error: 'gone' });
  });
});

describe('EncoderStream', () => {
  test('gives one chunk for each value, up to a bad one', async () => {
    const { stream } = webStreamOf([...notes, { id: -1, text: '' }]);
    const { values, error } = await untilError(stream.pipeThrough(new b.EncoderStream(Note)));
    expect(values.map(toHex)).toEqual(['0001036ec3a9', '000200', '0003017a']);
    expect(error).toMatchObject({ name: 'EncodeError', code: 'out-of-range', path: ['id'] });
  });

  test('holds the source back, and passes a cancellation on', async () => {
    const { stream, pull, cancel } = webStreamOf(Array<number>(99).fill(7));
    const reader = stream.pipeThrough(new b.EncoderStream(b.u8)).getReader();
    await reader.read();
    await settle();
    expect(pull.mock.calls.length).toBeLessThanOrEqual(3);
    await reader.cancel('enough');
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledWith('enough'));
  });

  test('feeds a DecoderStream, and both take options', async () => {
    const chunk = { length: 0, type: 'IEND', data: hex(''), crc: 7 };
    const options = { checksums: false };
    const bytes = webStreamOf([chunk]).stream.pipeThrough(new b.EncoderStream(Chunk, options));
    expect(await collect(bytes.pipeThrough(new b.DecoderStream(Chunk, options)))).toEqual([chunk]);
  });
});
