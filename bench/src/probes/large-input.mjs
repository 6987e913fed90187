// Usage: large-input.mjs JOB SIZE [REPEATS]
// Does one large job in a new process. Prints its milliseconds, and how far it raised resident memory at the peak.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import * as b from '@bitloom/core';
import { message } from '../hand-written/message.mjs';
import { Message, sampleMessages } from '../workloads/message.mjs';

const Log = b.array(Message, b.rest);
const Sample = b.struct(b.value('time', b.u32le), b.value('left', b.u16le), b.value('right', b.u16le));

// The inputs repeat one block, so that making them leaves no garbage and no earlier peak.
const block = sampleMessages(1000);
const encodedBlock = block.map((value) => message.encode(value));
const blockBytes = Buffer.concat(encodedBlock);
const logBytes = (count) => Buffer.alloc((count / block.length) * blockBytes.length, blockBytes);

const CHUNK = 1000;

/** One record of `size` bytes after a count of its items. */
const streamed = (schema, itemSize) => (size) => {
  const bytes = Buffer.alloc(4 + size, 'abcdefg');
  bytes.writeUInt32LE(size / itemSize);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += CHUNK) chunks.push(bytes.subarray(at, at + CHUNK));
  return {
    async work() {
      const records = [];
      for await (const record of b.decodeStream(schema, chunks)) records.push(record);
      return records;
    },
    check: (records) => ok(records.length === 1 && bytes.equals(schema.encode(records[0]))),
  };
};

const jobs = {
  decode(count) {
    const bytes = logBytes(count);
    const check = (values) => {
      equal(values.length, count);
      deepStrictEqual(values.slice(-block.length), encodedBlock.map(message.decode));
    };
    return { work: () => Log.decode(bytes), check };
  },
  encode(count) {
    const values = new Array(count);
    for (let i = 0; i < count; i++) values[i] = block[i % block.length];
    return { work: () => Log.encode(values), check: (bytes) => ok(logBytes(count).equals(bytes)) };
  },
  'stream bytes': streamed(b.bytes(b.u32le), 1),
  'stream array': streamed(b.array(Sample, b.u32le), 8),
};

const prepare = jobs[process.argv[2]];
const warmUp = prepare(4000);
for (let i = 0; i < 50; i++) await warmUp.work();

const repeats = Number(process.argv[4] ?? 1);
const { work, check } = prepare(Number(process.argv[3]));
globalThis.gc();
const before = process.memoryUsage.rss();
const start = performance.now();
const results = [];
for (let i = 0; i < repeats; i++) results.push(await work());
const ms = (performance.now() - start) / repeats;
const bytes = process.resourceUsage().maxRSS * 1024 - before;
results.forEach(check);
console.log(JSON.stringify({ ms, bytes }));
