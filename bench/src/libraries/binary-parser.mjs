import { Parser } from 'binary-parser';

const decoder = new TextDecoder();

// Its string() makes a TextDecoder on every call; a buffer with a formatter is faster.
const text = (parser, name) =>
  parser.uint8(`${name}Size`).buffer(name, { length: `${name}Size`, formatter: (bytes) => decoder.decode(bytes) });

const kinds = {
  u8: (parser, name) => parser.uint8(name),
  u16: (parser, name) => parser.uint16le(name),
  u32: (parser, name) => parser.uint32le(name),
  text,
  list: (parser, name) => parser.uint8(`${name}Size`).array(name, { type: 'uint16le', length: `${name}Size` }),
};

/** It only decodes, and it keeps every length as a field. */
export default {
  struct(fields) {
    const parser = fields.reduce((chain, { name, kind }) => kinds[kind](chain, name), new Parser());
    return {
      decode: (bytes) => parser.parse(bytes),
      tidy: (result) => Object.fromEntries(fields.map(({ name }) => [name, result[name]])),
    };
  },
  points() {
    const point = new Parser().uint16le('x').uint16le('y').uint16le('z');
    const parser = new Parser().uint32le('count').array('items', { type: point, length: 'count' });
    return [{ decode: (bytes) => parser.parse(bytes).items }];
  },
  header() {
    const parser = new Parser()
      .bit4('version')
      .bit4('ihl')
      .bit6('dscp')
      .bit2('ecn')
      .uint16be('length')
      .uint16be('id')
      .bit3('flags')
      .bit13('fragment')
      .uint8('ttl')
      .uint8('protocol')
      .uint16be('checksum')
      .uint32be('source')
      .uint32be('target');
    return [{ decode: (bytes) => parser.parse(bytes) }];
  },
  records() {
    const record = text(new Parser().uint32le('id'), 'name')
      .doublele('score')
      .uint8('count')
      .array('tags', { type: text(new Parser(), 'tag'), length: 'count' });
    const parser = new Parser().uint16le('count').array('items', { type: record, length: 'count' });
    const tidy = (items) =>
      items.map(({ id, name, score, tags }) => ({ id, name, score, tags: tags.map((t) => t.tag) }));
    return [{ decode: (bytes) => parser.parse(bytes).items, tidy }];
  },
};
