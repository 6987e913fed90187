import * as b from '@bitloom/core';
import { randomBytes, randomWord, seededRandom } from '../random.mjs';

/** A tagged message: a union whose size is a derived varint, with optional fields and a checksum. */
export const Message = b.struct(
  b.value('kind', b.enumOf(b.u8, { ping: 1, move: 2, chat: 3, blob: 4 })),
  b.value('sequence', b.varuint),
  b.value('size', b.varuint),
  b.sized(
    'size',
    b.match('kind', {
      ping: b.value('time', b.u32le),
      move: b.alias(
        b.value('entity', b.varuint),
        b.value('dx', b.varint),
        b.value('dy', b.varint),
        b.optionalField(b.u8, b.optionalValue(1, 'speed', b.u16le), b.optionalValue(2, 'heading', b.u8)),
      ),
      chat: b.alias(b.value('channel', b.varuint), b.value('text', b.string(b.varuint))),
      blob: b.value('data', b.bytes(b.rest)),
    }),
  ),
  b.checksum('crc', b.u32le, b.crc32),
);

export const Messages = b.array(Message, b.varuint);

/** Of every ten messages, six are moves and two are chats. Some blobs need a second byte for their size. */
export function sampleMessages(count) {
  const random = seededRandom(7);
  return Array.from({ length: count }, (_, i) => {
    const sequence = 37 * i;
    if (i % 10 === 3) return { kind: 'ping', sequence, time: random() };
    if (i % 10 === 7) return { kind: 'blob', sequence, data: randomBytes(random, random(200)) };
    if (i % 5 === 4) {
      const text = randomWord(random, 3 + random(40)) + (random(10) ? '' : ' ¿qué?');
      return { kind: 'chat', sequence, channel: random(300), text };
    }
    return {
      kind: 'move',
      sequence,
      entity: random(100_000),
      dx: random(600) - 300,
      dy: random(600) - 300,
      ...(random(2) && { speed: random(65536) }),
      ...(random(2) && { heading: random(256) }),
    };
  });
}
