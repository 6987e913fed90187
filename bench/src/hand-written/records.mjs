// @ts-check
import { fail } from './basics.mjs';

/** @typedef {{ id: number, name: string, score: number, tags: string[] }} TextRecord */

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();
const scratch = new Uint8Array(1 << 16);
const scratchView = new DataView(scratch.buffer);

/**
 * @param {Uint8Array} bytes
 * @param {number} start
 * @param {number} end
 * @returns {string}
 */
function readText(bytes, start, end) {
  if (end > bytes.length) fail();
  let text = '';
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const first = bytes[at];
    const second = bytes[at + 1];
    const third = bytes[at + 2];
    const fourth = bytes[at + 3];
    if ((first | second | third | fourth) > 127) return decoder.decode(bytes.subarray(start, end));
    text += String.fromCharCode(first, second, third, fourth);
  }
  for (; at < end; at++) {
    if (bytes[at] > 127) return decoder.decode(bytes.subarray(start, end));
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}

/**
 * Writes text behind its one byte of length, and returns the index after it.
 *
 * @param {string} text
 * @param {number} at
 * @returns {number}
 */
function writeText(text, at) {
  if (typeof text !== 'string') fail();
  let size = text.length;
  for (let i = 0; i < size; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 127) {
      if (!text.isWellFormed()) fail();
      size = encoder.encodeInto(text, scratch.subarray(at + 1)).written;
      break;
    }
    scratch[at + 1 + i] = unit;
  }
  if (size > 255) fail();
  scratch[at] = size;
  return at + 1 + size;
}

export const records = {
  /**
   * @param {Uint8Array} bytes
   * @returns {TextRecord[]}
   */
  decode(bytes) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const items = new Array(view.getUint16(0, true));
    let at = 2;
    for (let i = 0; i < items.length; i++) {
      const id = view.getUint32(at, true);
      const name = readText(bytes, at + 5, (at += 5 + view.getUint8(at + 4)));
      const score = view.getFloat64(at, true);
      const tags = new Array(view.getUint8(at + 8));
      at += 9;
      for (let j = 0; j < tags.length; j++) tags[j] = readText(bytes, at + 1, (at += 1 + view.getUint8(at)));
      items[i] = { id, name, score, tags };
    }
    if (at !== bytes.length) fail();
    return items;
  },

  /**
   * @param {TextRecord[]} items
   * @returns {Uint8Array}
   */
  encode(items) {
    scratchView.setUint16(0, items.length, true);
    let at = 2;
    for (const { id, name, score, tags } of items) {
      if (id >>> 0 !== id || typeof score !== 'number' || tags.length > 255) fail();
      scratchView.setUint32(at, id, true);
      at = writeText(name, at + 4);
      scratchView.setFloat64(at, score, true);
      scratch[at + 8] = tags.length;
      at += 9;
      for (const tag of tags) at = writeText(tag, at);
    }
    return scratch.slice(0, at);
  },
};
