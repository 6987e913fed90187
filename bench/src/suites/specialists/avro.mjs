import { deepStrictEqual } from 'node:assert';
import * as b from '@bitloom/core';
import avro from 'avsc';
import protobuf from 'protobufjs';
import { seededRandom } from '../../random.mjs';

/** The same bytes as Avro's, whose lengths and integers are zigzag varints. */
const Post = b.struct(
  b.value('id', b.varint),
  b.value('author', b.string(b.varint)),
  b.value('score', b.f64le),
  b.value('text', b.string(b.varint)),
  b.value('isPublic', b.bool),
);
const Posts = b.struct(b.value('posts', b.array(Post, b.varint)), b.magic([0]));

const fields = {
  id: ['int', 'sint32'],
  author: ['string', 'string'],
  score: ['double', 'double'],
  text: ['string', 'string'],
  isPublic: ['boolean', 'bool'],
};
const avroPost = {
  type: 'record',
  name: 'Post',
  fields: Object.entries(fields).map(([name, [type]]) => ({ name, type })),
};
const avroPosts = avro.Type.forSchema({
  type: 'record',
  name: 'Posts',
  fields: [{ name: 'posts', type: { type: 'array', items: avroPost } }],
});
const protoFields = Object.entries(fields).map(([name, [, type]], i) => `required ${type} ${name} = ${i + 1};`);
const protoPosts = protobuf
  .parse(`syntax = "proto2"; message Post { ${protoFields.join(' ')} } message Posts { repeated Post posts = 1; }`)
  .root.lookupType('Posts');

function sampleOf(alphabet) {
  const random = seededRandom(23);
  // Through JSON, so that each string is flat, as one from a file or a socket is.
  const text = (length) =>
    JSON.parse(JSON.stringify(Array.from({ length }, () => alphabet[random(alphabet.length)]).join('')));
  const post = (id) => ({
    id: id * 977,
    author: text(20 + random(12)),
    score: random(1e6) / 8,
    text: text(20 + random(281)),
    isPublic: id % 3 > 0,
  });
  return { posts: Array.from({ length: 500 }, (_, id) => post(id)) };
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz    ';

export default [
  ['ASCII', LETTERS],
  ['other text', `${LETTERS}éñßжя日本`],
].flatMap(([name, alphabet]) => {
  const agreed = () => {
    const value = sampleOf(alphabet);
    const [bytes, protoBytes] = [avroPosts.toBuffer(value), protoPosts.encode(value).finish()];
    deepStrictEqual(Buffer.from(Posts.encode(value)), bytes);
    deepStrictEqual(Posts.decode(bytes), value);
    deepStrictEqual(protoPosts.toObject(protoPosts.decode(protoBytes)), value);
    return { value, bytes, protoBytes };
  };
  return [
    {
      work: `500 Avro-style records, ${name}, decode`,
      prepare() {
        const { bytes, protoBytes } = agreed();
        return {
          bitloom: () => Posts.decode(bytes),
          avsc: () => avroPosts.fromBuffer(bytes),
          protobufjs: () => protoPosts.decode(protoBytes),
        };
      },
    },
    {
      work: `500 Avro-style records, ${name}, encode`,
      prepare() {
        const { value } = agreed();
        return {
          bitloom: () => Posts.encode(value),
          avsc: () => avroPosts.toBuffer(value),
          protobufjs: () => protoPosts.encode(value).finish(),
        };
      },
    },
  ];
});
