// Uses every kind of generated function, and reports how that went.
import './compiled.js';
import * as b from '@bitloom/core';
import { Archive, calls, Frame, Pcap, Png } from './schemas.js';
import samples from './samples.js';

const bytesOf = (hex) => Uint8Array.from(hex.match(/../g), (pair) => parseInt(pair, 16));
const hexOf = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

async function use() {
  const [png, pcap, frame, archive] = [samples.png, samples.pcap, samples.frame, samples.archive].map(bytesOf);
  const value = Frame.decode(frame);
  const results = {
    png: hexOf(Png.encode(Png.decode(png))),
    pcap: hexOf(Pcap.encode(Pcap.decode(pcap))),
    frame: hexOf(Frame.encode(value)),
    lengths: [Frame.sizeOf(value), Frame.decodePrefix(frame).bytesRead],
    ids: [value.id, Archive.decode(archive)[0].get().frame.id, (await b.decodeFrom(Frame, new Blob([frame]))).id],
  };
  for await (const { id } of b.decodeStream(Frame, [frame])) results.ids.push(id);
  results.calls = calls.count;
  results.patched = hexOf(b.patch(Frame, frame, { ...value, id: 0xabcd }));
  return results;
}

export async function run() {
  let attempts = 0;
  globalThis.Function = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
  const found = new Set();
  const key = Symbol.for('bitloom.code');
  const find = globalThis[key];
  globalThis[key] &&= (source) => {
    const factory = find(source);
    const [, kind] = /\nreturn function (\w+)/.exec(source);
    // `patch` also asks for the code of single fields, which a module does not hold.
    if (factory || kind !== 'readAt') found.add(factory ? kind : 'a miss');
    return factory;
  };
  const results = await use();
  return { results, compiled: [Frame, Png, Pcap].map(b.compile), attempts, found: [...found].sort() };
}
