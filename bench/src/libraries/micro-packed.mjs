import * as P from 'micro-packed';
import { joinWords, splitWords, wordFields } from './header-words.mjs';

const text = P.string(P.U8);
const kinds = { u8: P.U8, u16: P.U16LE, u32: P.U32LE, text, list: P.array(P.U8, P.U16LE) };

export default {
  struct: (fields) => P.struct(Object.fromEntries(fields.map(({ name, kind }) => [name, kinds[kind]]))),
  points: () => [P.array(P.U32LE, P.struct({ x: P.U16LE, y: P.U16LE, z: P.U16LE }))],
  header() {
    const words = P.struct(wordFields(P.U8, P.U16BE, P.U32BE));
    const bits = P.struct({
      version: P.bits(4),
      ihl: P.bits(4),
      dscp: P.bits(6),
      ecn: P.bits(2),
      length: P.U16BE,
      id: P.U16BE,
      flags: P.bits(3),
      fragment: P.bits(13),
      ttl: P.U8,
      protocol: P.U8,
      checksum: P.U16BE,
      source: P.U32BE,
      target: P.U32BE,
    });
    return [bits, P.apply(words, { encode: splitWords, decode: joinWords })];
  },
  records: () => [P.array(P.U16LE, P.struct({ id: P.U32LE, name: text, score: P.F64LE, tags: P.array(P.U8, text) }))],
};
