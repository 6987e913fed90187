// RIFF WAVE, from Microsoft's Multimedia Programming Interface and Data Specifications 1.0 and WAVEFORMATEXTENSIBLE;
// its big-endian twin RIFX; and RF64 and BW64 (EBU Tech 3306, ITU-R BS.2088), whose sizes have 64 bits.
import * as b from '@bitloom/core';
import { bodies, Id } from './wav/chunks';
import { file } from './wav/file';

const { known, bytes } = bodies(b.littleEndian);

/** One chunk of a RIFF file. Its size is computed on encode, and an odd one is followed by a pad byte. */
export const WavChunk = b.struct(Id, b.match('id', { ...known, data: bytes }, bytes), b.align(2));
export type WavChunk = b.Infer<typeof WavChunk>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
const whole = (isExact: boolean) => {
  // With the RIFF size not trusted, this is what tells a file that was cut off between two chunks.
  const Complete = b.refine(
    file(isExact),
    ({ chunks }) => ['fmt ', 'data'].every((id) => chunks.some((chunk) => chunk.id === id)),
    'expected a "fmt " and a "data" chunk',
  );
  // That is how a file looks whose header was written before its samples, and never again.
  return b.refine(
    Complete,
    ({ chunks, trailer }) =>
      !trailer || !chunks.slice(-1).some((last) => b.isCase(last, 'id', 'data') && last.data.length === 0),
    'a trailer right after an empty "data" chunk would be read as its samples',
  );
};

/** A WAV file. Decoding accepts the wrong sizes and missing pad bytes that recorders leave; encoding corrects them. */
export const Wav = b.oneOf(whole(true), whole(false));
export type Wav = b.Infer<typeof Wav>;
