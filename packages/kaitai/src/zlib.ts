// `process: zlib`. It has an entry of its own, so that other modules need no DEFLATE.
import { adler32, type Conversion } from '@bitloom/core';
import { Unzlib, unzlibSync, zlibSync } from 'fflate';

/** Input is inflated in steps, so that a bomb is stopped after at most 16 MB too many. */
const STEP = 2 ** 14;

/** The most bytes that DEFLATE can make of one. */
const MAX_RATIO = 1032;
const MAX_SHORT = 4096;

let room: Uint8Array<ArrayBuffer> | undefined;

/** The library's own first buffer takes longer to make than a short stream takes to inflate, so one is kept. */
function inflateShort(stored: Uint8Array): Uint8Array {
  if (room === undefined || room.length < MAX_RATIO * stored.length) room = new Uint8Array(MAX_RATIO * stored.length);
  return unzlibSync(stored, { out: room }).slice();
}

function inflateInSteps(stored: Uint8Array, maxBytes: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflater = new Unzlib((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  for (let at = 0; at < stored.length && length <= maxBytes; at += STEP)
    inflater.push(stored.subarray(at, at + STEP), at + STEP >= stored.length);
  const bytes = new Uint8Array(length);
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

function inflate(stored: Uint8Array, maxBytes: number): Uint8Array {
  if (stored.length < 8) throw new Error(`expected a zlib stream, found ${stored.length} bytes`);
  const bytes = stored.length <= MAX_SHORT ? inflateShort(stored) : inflateInSteps(stored, maxBytes);
  const sum = adler32();
  sum.write(bytes);
  if (bytes.length <= maxBytes && !holds(stored, sum.value)) throw new Error('the zlib stream fails its checksum');
  return bytes;
}

/** The checksum ends the stream, but padding may follow it. */
function holds(stored: Uint8Array, sum: number): boolean {
  const view = new DataView(stored.buffer, stored.byteOffset, stored.length);
  for (let at = stored.length - 4; at > 2; at--) if (view.getUint32(at) === sum) return true;
  return false;
}

/** A zlib stream (RFC 1950). */
export const zlib: Conversion = { decode: inflate, encode: (bytes) => zlibSync(bytes) };
