import * as s from '@solana/codecs';
import { joinWords, splitWords, wordFields } from './header-words.mjs';

const [u8, u16, u32] = [s.getU8Codec(), s.getU16Codec(), s.getU32Codec()];
const text = s.addCodecSizePrefix(s.getUtf8Codec(), u8);
const array = (item, size) => s.getArrayCodec(item, { size });
const struct = (fields) => s.getStructCodec(Object.entries(fields));
const kinds = { u8, u16, u32, text, list: array(u16, u8) };

export default {
  struct: (fields) => s.getStructCodec(fields.map(({ name, kind }) => [name, kinds[kind]])),
  points: () => [array(struct({ x: u16, y: u16, z: u16 }), u32)],
  header() {
    const big = { endian: s.Endian.Big };
    const words = struct(wordFields(u8, s.getU16Codec(big), s.getU32Codec(big)));
    return [s.transformCodec(words, joinWords, splitWords)];
  },
  records: () => [array(struct({ id: u32, name: text, score: s.getF64Codec(), tags: array(text, u8) }), u16)],
};
