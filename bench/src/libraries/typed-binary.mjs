import * as bin from 'typed-binary';
import { joinWords, splitWords, wordFields } from './header-words.mjs';

// It has no double and no short prefix, so these are custom schemas, which is its documented way to add types.

class Double extends bin.Schema {
  number = new Float64Array(1);
  halves = new Uint32Array(this.number.buffer);

  read(input) {
    this.halves[0] = input.readUint32();
    this.halves[1] = input.readUint32();
    return this.number[0];
  }

  write(output, value) {
    this.number[0] = value;
    output.writeUint32(this.halves[0]);
    output.writeUint32(this.halves[1]);
  }
}

const decoder = new TextDecoder();
const encoder = new TextEncoder();
const textBytes = new Uint8Array(255);
const textViews = Array.from({ length: 256 }, (_, size) => textBytes.subarray(0, size));

class Text extends bin.Schema {
  read(input) {
    const size = input.readUint8();
    for (let i = 0; i < size; i++) textBytes[i] = input.readUint8();
    return decoder.decode(textViews[size]);
  }

  write(output, value) {
    const { written } = encoder.encodeInto(value, textBytes);
    output.writeUint8(written);
    for (let i = 0; i < written; i++) output.writeUint8(textBytes[i]);
  }
}

class Counted extends bin.Schema {
  constructor(item, count) {
    super();
    this.item = item;
    this.count = count;
  }

  read(input) {
    const items = new Array(this.count.read(input));
    for (let i = 0; i < items.length; i++) items[i] = this.item.read(input);
    return items;
  }

  write(output, items) {
    this.count.write(output, items.length);
    for (const item of items) this.item.write(output, item);
  }
}

const text = new Text();
const kinds = { u8: bin.u8, u16: bin.u16, u32: bin.u32, text, list: new Counted(bin.u16, bin.u8) };
const scratch = new Uint8Array(1 << 16);

/** One writer is reused and its bytes are copied out, which spares the pass that measures the value. */
function codecOf(schema, endianness = 'little') {
  const options = { endianness };
  const writer = new bin.BufferWriter(scratch.buffer, options);
  return {
    decode: (bytes) => schema.read(new bin.BufferReader(bytes, options)),
    encode(value) {
      writer.seekTo(0);
      schema.write(writer, value);
      return scratch.slice(0, writer.currentByteOffset);
    },
  };
}

export default {
  struct: (fields) => codecOf(bin.object(Object.fromEntries(fields.map(({ name, kind }) => [name, kinds[kind]])))),
  points: () => [codecOf(bin.dynamicArrayOf(bin.object({ x: bin.u16, y: bin.u16, z: bin.u16 })))],
  header() {
    const words = codecOf(bin.object(wordFields(bin.u8, bin.u16, bin.u32)), 'big');
    return [{ decode: (bytes) => splitWords(words.decode(bytes)), encode: (value) => words.encode(joinWords(value)) }];
  },
  records() {
    const record = bin.object({ id: bin.u32, name: text, score: new Double(), tags: new Counted(text, bin.u8) });
    return [codecOf(new Counted(record, bin.u16))];
  },
};
