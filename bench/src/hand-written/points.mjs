// @ts-check
import { fail } from './basics.mjs';

/** @typedef {{ x: number, y: number, z: number }} Point */

export const points = {
  /**
   * @param {Uint8Array} bytes
   * @returns {Point[]}
   */
  decode(bytes) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const count = view.getUint32(0, true);
    if (4 + count * 6 !== bytes.length) fail();
    const items = new Array(count);
    for (let i = 0, at = 4; i < count; i++, at += 6) {
      items[i] = { x: view.getUint16(at, true), y: view.getUint16(at + 2, true), z: view.getUint16(at + 4, true) };
    }
    return items;
  },

  /**
   * @param {Point[]} items
   * @returns {Uint8Array}
   */
  encode(items) {
    const bytes = new Uint8Array(4 + items.length * 6);
    const view = new DataView(bytes.buffer);
    view.setUint32(0, items.length, true);
    for (let i = 0, at = 4; i < items.length; i++, at += 6) {
      const { x, y, z } = items[i];
      if ((x & 65535) !== x || (y & 65535) !== y || (z & 65535) !== z) fail();
      view.setUint16(at, x, true);
      view.setUint16(at + 2, y, true);
      view.setUint16(at + 4, z, true);
    }
    return bytes;
  },
};
