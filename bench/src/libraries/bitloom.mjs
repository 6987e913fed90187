import * as b from '@bitloom/core';

const kinds = {
  u8: () => b.u8,
  u16: () => b.u16le,
  u32: () => b.u32le,
  text: () => b.string(b.u8),
  list: () => b.array(b.u16le, b.u8),
};

export default {
  struct: (fields) => b.struct(...fields.map(({ name, kind }) => b.value(name, kinds[kind]()))),
};
