// What the hand-written codecs share. They refuse what the schemas refuse, but say neither why nor where.

export function fail() {
  throw new Error('invalid');
}

/** Encoders write here and copy the result out. */
export const out = new Uint8Array(1 << 20);
export const outView = new DataView(out.buffer);

export function takeOutput(end) {
  if (end > out.length) fail();
  return out.slice(0, end);
}

/** `max` is one less than a power of two, and below 2^31. */
export function upTo(value, max) {
  if (typeof value !== 'number' || (value & max) !== value) fail();
  return value;
}

export function uint32(value) {
  if (typeof value !== 'number' || value >>> 0 !== value) fail();
  return value;
}

export function bit(value) {
  if (typeof value !== 'boolean') fail();
  return value ? 1 : 0;
}

export function putBytes(bytes, at) {
  if (!(bytes instanceof Uint8Array)) fail();
  const { length } = bytes;
  if (length > 24) out.set(bytes, at);
  else for (let i = 0; i < length; i++) out[at + i] = bytes[i];
  return at + length;
}

/** The code of a name in a list, or a number that has no name. */
export function codeOf(value, names, max) {
  if (typeof value !== 'string') return names[upTo(value, max)] === undefined ? value : fail();
  const code = names.indexOf(value);
  return code < 0 ? fail() : code;
}
