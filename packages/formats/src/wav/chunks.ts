// The chunks of a WAV file, in either byte order.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';

const keepUnknown = { keepUnknown: true } as const;
const formats = { pcm: 1, adpcm: 2, float: 3, aLaw: 6, muLaw: 7 };

export const Id = b.value(
  'id',
  b.refine(b.string(4, 'ascii'), (id): boolean => id !== '\0\0\0\0', 'expected the id of a chunk'),
);
export const Data = b.value('data', b.bytes(b.rest));

const extensible = ({ u16, u32 }: b.Numbers) =>
  b.alias(
    b.value('validBitsPerSample', u16),
    b.value('channelMask', u32),
    // A GUID, whose first two bytes are a format code.
    b.value('subFormat', b.enumOf(u16, formats, keepUnknown)),
    b.value('guidTail', b.bytes(14)),
    b.value('extension', b.bytes(b.rest)),
  );

const format = (numbers: b.Numbers, { u16, u32 } = numbers) =>
  b.alias(
    b.value('format', b.enumOf(u16, { ...formats, extensible: 0xfffe }, keepUnknown)),
    b.value('channels', u16),
    b.value('sampleRate', u32),
    b.value('bytesPerSecond', u32),
    b.value('blockAlign', u16),
    // Each revision of the format made this chunk longer.
    b.ifRoom(b.value('bitsPerSample', u16)),
    b.match(
      'format',
      {
        extensible: b.alias(
          b.value('extensionSize', u16),
          b.sized('extensionSize', extensible(numbers), { enforce: false }),
        ),
      },
      // Readers of PCM ignore this size, and some writers leave junk in it. So it is data, not a length.
      b.alias(
        b.ifRoom(b.value('extensionSize', u16)),
        b.value('extension', b.withDefault(b.bytes(b.rest), new Uint8Array())),
      ),
    ),
  );

/** What follows the id of a chunk: its size, and its fields or else its bytes. */
export const bodies = (numbers: b.Numbers) => {
  const Size = b.value('size', numbers.u32);
  return {
    known: {
      'fmt ': b.alias(Size, b.sized('size', format(numbers))),
      fact: b.alias(Size, b.sized('size', b.alias(b.value('frames', numbers.u32), Data))),
    },
    bytes: b.alias(Size, b.sized('size', Data)),
  };
};
