import { randomWord } from '../random.mjs';

/** For each kind of field: a random value, and its bytes. */
const kinds = {
  u8: (random) => integer(random(256), 1),
  u16: (random) => integer(random(65536), 2),
  u32: (random) => integer(random(), 4),
  text(random) {
    const value = randomWord(random, 1 + random(40)) + (random(4) ? '' : 'ß');
    return { value, bytes: [Buffer.byteLength(value), ...Buffer.from(value)] };
  },
  list(random) {
    const items = Array.from({ length: random(6) }, () => kinds.u16(random));
    return { value: items.map(({ value }) => value), bytes: [items.length, ...items.flatMap(({ bytes }) => bytes)] };
  },
};

function integer(value, size) {
  return { value, bytes: Array.from({ length: size }, (_, i) => (value >>> (8 * i)) & 255) };
}

/** The fields of a struct that every library can describe, with a value and its bytes. */
export function randomStruct(random, fieldCount) {
  const names = Object.keys(kinds);
  const fields = Array.from({ length: fieldCount }, (_, i) => {
    const kind = names[random(names.length)];
    return { name: `${randomWord(random, 6)}${i}`, kind, ...kinds[kind](random) };
  });
  return {
    fields,
    value: Object.fromEntries(fields.map(({ name, value }) => [name, value])),
    bytes: Uint8Array.from(fields.flatMap(({ bytes }) => bytes)),
  };
}
