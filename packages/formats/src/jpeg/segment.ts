// Markers and their segments: ITU-T T.81, annex B.
import * as b from '@bitloom/core';
import { alike } from '../shared/alike';
import { looseUtf8 } from '../shared/loose-utf8';
import { applications } from './applications';

// prettier-ignore
const markers = {
  TEM: 0x01,
  SOF0: 0xc0, SOF1: 0xc1, SOF2: 0xc2, SOF3: 0xc3, DHT: 0xc4, SOF5: 0xc5, SOF6: 0xc6, SOF7: 0xc7,
  SOF9: 0xc9, SOF10: 0xca, SOF11: 0xcb, DAC: 0xcc, SOF13: 0xcd, SOF14: 0xce, SOF15: 0xcf,
  RST0: 0xd0, RST1: 0xd1, RST2: 0xd2, RST3: 0xd3, RST4: 0xd4, RST5: 0xd5, RST6: 0xd6, RST7: 0xd7,
  SOI: 0xd8, EOI: 0xd9, SOS: 0xda, DQT: 0xdb, DNL: 0xdc, DRI: 0xdd, DHP: 0xde, EXP: 0xdf,
  APP0: 0xe0, APP1: 0xe1, APP2: 0xe2, APP3: 0xe3, APP4: 0xe4, APP5: 0xe5, APP6: 0xe6, APP7: 0xe7,
  APP8: 0xe8, APP9: 0xe9, APP10: 0xea, APP11: 0xeb, APP12: 0xec, APP13: 0xed, APP14: 0xee, APP15: 0xef,
  COM: 0xfe,
};

// prettier-ignore
const frameMarkers = [
  'SOF0', 'SOF1', 'SOF2', 'SOF3', 'SOF5', 'SOF6', 'SOF7', 'SOF9', 'SOF10', 'SOF11', 'SOF13', 'SOF14', 'SOF15',
] as const;
const loneMarkers = ['TEM', 'SOI', 'EOI', 'RST0', 'RST1', 'RST2', 'RST3', 'RST4', 'RST5', 'RST6', 'RST7'] as const;

const nibble = b.bits(4);

const FrameComponent = b.struct(
  b.value('id', b.u8),
  b.bitField(b.u8, b.value('horizontalSampling', nibble), b.value('verticalSampling', nibble)),
  b.value('quantizationTable', b.u8),
);

const FrameHeader = b.alias(
  b.value('precision', b.u8),
  b.value('height', b.u16be),
  b.value('width', b.u16be),
  b.value('components', b.array(FrameComponent, b.u8)),
);

const ScanComponent = b.struct(
  b.value('id', b.u8),
  b.bitField(b.u8, b.value('dcTable', nibble), b.value('acTable', nibble)),
);

const ScanHeader = b.alias(
  b.value('components', b.array(ScanComponent, b.u8)),
  b.value('spectralStart', b.u8),
  b.value('spectralEnd', b.u8),
  b.bitField(b.u8, b.value('approximationHigh', nibble), b.value('approximationLow', nibble)),
);

const QuantizationTable = b.struct(
  b.bitField(b.u8, b.value('precision', nibble), b.value('id', nibble)),
  // In zigzag order.
  b.variant('precision', { 0: b.u8, 1: b.u16be }, (element) => b.value('elements', b.array(element, 64))),
);

const symbolCount = b.computed(['counts'], (counts: Uint8Array) => counts.reduce((sum, count) => sum + count, 0));

const HuffmanTable = b.struct(
  b.bitField(b.u8, b.value('class', b.enumOf(nibble, { dc: 0, ac: 1 })), b.value('id', nibble)),
  // How many codes there are of each length from 1 to 16.
  b.value('counts', b.bytes(16)),
  b.value('symbols', b.bytes(symbolCount)),
);

const Data = b.value('data', b.bytes(b.rest));

const parameters = {
  ...alike(frameMarkers, FrameHeader),
  DQT: b.value('tables', b.array(QuantizationTable, b.rest)),
  DHT: b.value('tables', b.array(HuffmanTable, b.rest)),
  DRI: b.value('restartInterval', b.u16be),
  DNL: b.value('height', b.u16be),
  COM: b.value('comment', b.string(b.rest, looseUtf8)),
  ...applications,
};

/** The length of a segment counts itself. */
const length = b.from(b.u16be, { offset: -2 });

/** `ff 00` stands for a byte of data, and `ff ff` is fill. */
const isMarker = (code: number): boolean => code !== 0 && code !== 0xff;
const isRestart = (code: number): boolean => code >= markers.RST0 && code <= markers.RST7;
const markerThat = (test: (code: number) => boolean): b.Schema<{ code: number }> =>
  b.struct(b.magic([0xff]), b.value('code', b.refine(b.u8, test)));

/** Fill bytes, or junk that decoders pass over with a warning. */
const Fill = b.bytes(b.before(markerThat(isMarker)));

const EndOfScan = markerThat((code) => isMarker(code) && !isRestart(code));

/** The `data` of a scan is as it is stored, with its stuffed zeros and restart markers. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
const segmentWith = (scanLength: b.LengthRule<'until'>) =>
  b.struct(
    b.value('fill', b.withDefault(Fill, new Uint8Array())),
    b.magic([0xff]),
    b.value('marker', b.enumOf(b.u8, markers, { keepUnknown: true })),
    b.match(
      'marker',
      {
        ...alike(loneMarkers, b.alias()),
        SOS: b.alias(b.sized(length, ScanHeader), b.value('data', b.bytes(scanLength))),
      },
      b.sized(length, b.match('marker', parameters, Data)),
    ),
  );

/** In a file, the last scan may have no marker after it. */
export const FileSegment: b.Schema<JpegSegment, JpegSegmentInput> = segmentWith(
  b.before(EndOfScan, { optionalAtEnd: true }),
);

/** One marker and what belongs to it, from SOI to EOI. A scan has the coded `data` that follows its header. */
export const JpegSegment: b.Schema<JpegSegment, JpegSegmentInput> = segmentWith(b.before(EndOfScan));
export type JpegSegment = Extract<b.Infer<ReturnType<typeof segmentWith>>, object>;
/** A segment to encode. */
export type JpegSegmentInput = Extract<b.Input<ReturnType<typeof segmentWith>>, object>;
