import * as r from 'restructure';
import { joinWords, splitWords, wordFields } from './header-words.mjs';

const text = new r.String(r.uint8, 'utf8');
const kinds = { u8: r.uint8, u16: r.uint16le, u32: r.uint32le, text, list: new r.Array(r.uint16le, r.uint8) };

const codecOf = (type) => ({ decode: (bytes) => type.fromBuffer(bytes), encode: (value) => type.toBuffer(value) });

export default {
  struct: (fields) => codecOf(new r.Struct(Object.fromEntries(fields.map(({ name, kind }) => [name, kinds[kind]])))),
  points: () => [codecOf(new r.Array(new r.Struct({ x: r.uint16le, y: r.uint16le, z: r.uint16le }), r.uint32le))],
  header() {
    const words = new r.Struct(wordFields(r.uint8, r.uint16be, r.uint32be));
    return [
      { decode: (bytes) => splitWords(words.fromBuffer(bytes)), encode: (value) => words.toBuffer(joinWords(value)) },
    ];
  },
  records() {
    const record = new r.Struct({ id: r.uint32le, name: text, score: r.doublele, tags: new r.Array(text, r.uint8) });
    return [codecOf(new r.Array(record, r.uint16le))];
  },
};
