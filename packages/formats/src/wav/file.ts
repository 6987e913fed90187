// A WAV file is read in two ways: as the specification has it, and failing that as a hasty writer leaves it.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { Trailer } from '../fields/trailer';
import { bodies, Data, Id } from './chunks';

interface Setting {
  readonly numbers: b.Numbers;
  readonly isWide: boolean;
}
const wide: Setting = { numbers: b.littleEndian, isWide: true };
const settings = {
  RIFF: { numbers: b.littleEndian, isWide: false },
  RIFX: { numbers: b.bigEndian, isWide: false },
  RF64: wide,
  BW64: wide,
};
const Container = b.refine(
  b.string(4, 'latin1'),
  (id): id is keyof typeof settings => Object.hasOwn(settings, id),
  'expected RIFF, RIFX, RF64 or BW64',
);

const u64 = b.safeInteger(b.u64le);
const SeeDs64 = b.value(
  'size',
  b.derived(b.u32le, [], () => 0xffff_ffff),
);

/** The chunk in which RF64 and BW64 keep the sizes that can outgrow 32 bits. */
const Ds64 = b.struct(
  b.magic('ds64'),
  b.sized(
    b.u32le,
    b.alias(
      b.value(
        'riffSize',
        b.derived(u64, [b.sizeOf('ds64'), b.sizeOf('chunks')], (own, chunks) => 4 + own + chunks),
      ),
      b.value('dataSize', b.withDefault(u64, 0)),
      b.value('frames', b.withDefault(u64, 0)),
      b.value('table', b.withDefault(b.bytes(b.rest), new Uint8Array(4))),
    ),
  ),
);

/** A recorder that cannot seek back declares no samples, or as many as can be: 2 or 4 GiB, or a little less. */
const samplesLength = (size: number | undefined, start: number, end: number): number =>
  !size || (size >= 0x7fff_0000 && size > end - start) ? end - start : size;

/** Where the pad byte has been left out, the first letter of the next id is in its place. */
const PadIfThere = b.ifValid(
  'pad',
  b.refine(b.u8, (byte) => byte <= 0x20 || byte > 0x7e),
);
const isOdd = (number: number): boolean => number % 2 === 1;

/** What cannot be a chunk: too few bytes, zeros, or an ID3v1 tag. */
const NoChunk = b.oneOf(
  b.refine(
    b.computed([b.position, b.regionSize], (start, end) => end - start),
    (left) => left < 8,
  ),
  b.constant(b.u32le, 0),
  b.sized(b.rest, b.struct(b.magic('TAG'), b.padding(125))),
);

const layout = ({ numbers, isWide }: Setting, isExact: boolean) => {
  const { known, bytes } = bodies(numbers);
  const Size = isWide ? SeeDs64 : b.value('size', numbers.u32);
  const dataSize = isWide ? 'ds64.dataSize' : 'size';
  const Samples = isExact
    ? b.sized(dataSize, Data)
    : b.sized(b.computed([dataSize, b.position, b.regionSize], samplesLength), Data);
  const Chunk = b.struct(
    Id,
    b.match('id', { ...known, data: b.alias(Size, Samples) }, bytes),
    isExact ? b.align(2, { optionalAtEnd: true }) : b.when({ field: 'size', test: isOdd }, PadIfThere),
  );
  const chunksLength = isWide
    ? b.computed(
        ['ds64.riffSize', b.sizeOf('ds64')],
        (size: number | undefined, ds64: number) => (size ?? 0) - 4 - ds64,
      )
    : b.from('size', { offset: -4 });
  return b.alias(
    isWide
      ? SeeDs64
      : b.value(
          'size',
          b.derived(numbers.u32, [b.sizeOf('chunks')], (size) => 4 + size),
        ),
    b.magic('WAVE'),
    b.when(
      b.computed([], () => isWide),
      b.value('ds64', b.withDefault(Ds64, {})),
    ),
    b.value('chunks', isExact ? b.sized(chunksLength, b.array(Chunk, b.rest)) : b.array(Chunk, b.before(NoChunk))),
  );
};

export const file = (isExact: boolean) =>
  b.struct(
    b.value('container', b.withDefault(Container, 'RIFF')),
    b.variant('container', settings, (setting) => layout(setting, isExact)),
    b.when(b.computed([b.position], isOdd), PadIfThere),
    Trailer,
  );
