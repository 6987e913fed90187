// @ts-check
import { fail } from './basics.mjs';

/**
 * The 20 bytes of an IPv4 header, with every field as a number.
 *
 * @typedef {Record<
 *   | 'version' | 'ihl' | 'dscp' | 'ecn' | 'length' | 'id' | 'flags' | 'fragment'
 *   | 'ttl' | 'protocol' | 'checksum' | 'source' | 'target',
 *   number
 * >} Header
 */

export const header = {
  /**
   * @param {Uint8Array} bytes
   * @returns {Header}
   */
  decode(bytes) {
    if (bytes.length !== 20) fail();
    return {
      version: bytes[0] >> 4,
      ihl: bytes[0] & 15,
      dscp: bytes[1] >> 2,
      ecn: bytes[1] & 3,
      length: (bytes[2] << 8) | bytes[3],
      id: (bytes[4] << 8) | bytes[5],
      flags: bytes[6] >> 5,
      fragment: ((bytes[6] & 31) << 8) | bytes[7],
      ttl: bytes[8],
      protocol: bytes[9],
      checksum: (bytes[10] << 8) | bytes[11],
      source: ((bytes[12] << 24) | (bytes[13] << 16) | (bytes[14] << 8) | bytes[15]) >>> 0,
      target: ((bytes[16] << 24) | (bytes[17] << 16) | (bytes[18] << 8) | bytes[19]) >>> 0,
    };
  },

  /**
   * @param {Header} fields
   * @returns {Uint8Array}
   */
  encode({ version, ihl, dscp, ecn, length, id, flags, fragment, ttl, protocol, checksum, source, target }) {
    if ((version & 15) !== version || (ihl & 15) !== ihl || (dscp & 63) !== dscp || (ecn & 3) !== ecn) fail();
    if ((length & 65535) !== length || (id & 65535) !== id || (checksum & 65535) !== checksum) fail();
    if ((flags & 7) !== flags || (fragment & 8191) !== fragment || (ttl & 255) !== ttl) fail();
    if ((protocol & 255) !== protocol || source >>> 0 !== source || target >>> 0 !== target) fail();
    const bytes = new Uint8Array(20);
    bytes[0] = (version << 4) | ihl;
    bytes[1] = (dscp << 2) | ecn;
    bytes[2] = length >> 8;
    bytes[3] = length;
    bytes[4] = id >> 8;
    bytes[5] = id;
    bytes[6] = (flags << 5) | (fragment >> 8);
    bytes[7] = fragment;
    bytes[8] = ttl;
    bytes[9] = protocol;
    bytes[10] = checksum >> 8;
    bytes[11] = checksum;
    bytes[12] = source >> 24;
    bytes[13] = source >> 16;
    bytes[14] = source >> 8;
    bytes[15] = source;
    bytes[16] = target >> 24;
    bytes[17] = target >> 16;
    bytes[18] = target >> 8;
    bytes[19] = target;
    return bytes;
  },
};
