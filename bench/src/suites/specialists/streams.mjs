import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import * as b from '@bitloom/core';
import avro from 'avsc';

const COUNT = 20_000;
const Reading = b.struct(b.value('id', b.varint), b.value('unit', b.string(b.varint)), b.value('level', b.f32le));
const type = avro.Type.forSchema({
  type: 'record',
  name: 'Reading',
  fields: [
    { name: 'id', type: 'int' },
    { name: 'unit', type: 'string' },
    { name: 'level', type: 'float' },
  ],
});

const bytes = Buffer.concat(
  Array.from({ length: COUNT }, (_, id) => type.toBuffer({ id, unit: ['hPa', 'mm', 'lux'][id % 3], level: id / 4 })),
);
const chunks = Array.from({ length: Math.ceil(bytes.length / 65_536) }, (_, i) =>
  bytes.subarray(i * 65_536, (i + 1) * 65_536),
);

async function agreeing(contestants) {
  for (const work of Object.values(contestants)) deepStrictEqual(await work(), (COUNT * (COUNT - 1)) / 2);
  return contestants;
}

export default [
  {
    work: 'decodeStream of 20,000 small records',
    prepare: () =>
      agreeing({
        async bitloom() {
          let sum = 0;
          for await (const { id } of b.decodeStream(Reading, Readable.from(chunks))) sum += id;
          return sum;
        },
        async avsc() {
          let sum = 0;
          const decoder = Readable.from(chunks).pipe(new avro.streams.RawDecoder(type));
          await once(
            decoder.on('data', ({ id }) => (sum += id)),
            'end',
          );
          return sum;
        },
      }),
  },
  {
    work: 'PushDecoder on the same records',
    prepare: () =>
      agreeing({
        bitloom() {
          let sum = 0;
          const decoder = new b.PushDecoder(Reading, ({ id }) => (sum += id));
          for (const chunk of chunks) decoder.push(chunk);
          decoder.end();
          return sum;
        },
        'a loop of decodePrefix'() {
          let sum = 0;
          for (let at = 0; at < bytes.length;) {
            const { value, bytesRead } = Reading.decodePrefix(
              new Uint8Array(bytes.buffer, bytes.byteOffset + at, bytes.length - at),
            );
            sum += value.id;
            at += bytesRead;
          }
          return sum;
        },
      }),
  },
];
