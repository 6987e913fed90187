// RIFF WAVE, from Microsoft's Multimedia Programming Interface and Data Specifications 1.0, and WAVEFORMATEXTENSIBLE.
import * as b from '@bitloom/core';

const formats = { pcm: 1, adpcm: 2, float: 3, aLaw: 6, muLaw: 7 };
const Format = b.enumOf(b.u16le, { ...formats, extensible: 0xfffe }, { keepUnknown: true });

const Extensible = b.alias(
  b.value('validBitsPerSample', b.u16le),
  b.value('channelMask', b.u32le),
  // A GUID, whose first two bytes are a format code.
  b.value('subFormat', b.enumOf(b.u16le, formats, { keepUnknown: true })),
  b.value('guidTail', b.bytes(14)),
  b.value('extension', b.bytes(b.rest)),
);

const FormatBody = b.alias(
  b.value('format', Format),
  b.value('channels', b.u16le),
  b.value('sampleRate', b.u32le),
  b.value('bytesPerSecond', b.u32le),
  b.value('blockAlign', b.u16le),
  // Each revision of the format made this chunk longer.
  b.ifRoom(b.value('bitsPerSample', b.u16le)),
  b.match(
    'format',
    { extensible: b.alias(b.value('extensionSize', b.u16le), b.sized('extensionSize', Extensible)) },
    // Readers of PCM ignore this size, and some writers leave junk in it. So it is data, not a length.
    b.ifRoom(b.value('extensionSize', b.u16le), b.value('extension', b.bytes(b.rest))),
  ),
);

const Data = b.value('data', b.bytes(b.rest));

/** A recorder that cannot seek back declares its samples as long as can be: 2 or 4 GiB, or a little less. */
const OPEN_ENDED = 0x7fff_0000;

/** One chunk. Its size is computed on encode, and an odd one is followed by a pad byte. */
export const WavChunk = b.refine(
  b.struct(
    b.value('id', b.string(4, 'ascii')),
    b.value('size', b.u32le),
    b.match(
      'id',
      {
        'fmt ': b.sized('size', FormatBody),
        fact: b.sized('size', b.alias(b.value('frames', b.u32le), Data)),
        data: b.sized('size', Data, { shortfall: 'missingBytes' }),
      },
      b.sized('size', Data),
    ),
    b.align(2, { optionalAtEnd: true }),
  ),
  (chunk) =>
    !b.isCase(chunk, 'id', 'data') || !chunk.missingBytes || chunk.data.length + chunk.missingBytes >= OPEN_ENDED,
  'the samples end before their declared size',
);
export type WavChunk = b.Infer<typeof WavChunk>;

// With the RIFF size not trusted, this is what tells a file that was cut off between two chunks.
const Chunks = b.refine(
  b.array(WavChunk, b.rest),
  (chunks) => ['fmt ', 'data'].every((id) => chunks.some((chunk) => chunk.id === id)),
  'expected a "fmt " and a "data" chunk',
);

/** A WAV file. Decoding accepts a wrong RIFF size, as a recorder that streams leaves it; encoding corrects it. */
export const Wav = b.struct(
  b.magic('RIFF'),
  b.value('size', b.u32le),
  b.sized('size', b.alias(b.magic('WAVE'), b.value('chunks', Chunks)), { enforce: false }),
);
export type Wav = b.Infer<typeof Wav>;
