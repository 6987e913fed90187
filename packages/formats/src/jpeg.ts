// JPEG images: ITU-T T.81, with the application segments of JFIF and Exif.
import * as b from '@bitloom/core';
import { FileSegment } from './jpeg/segment';

export { JpegSegment, type JpegSegmentInput } from './jpeg/segment';

const Complete = b.array(
  FileSegment,
  b.through((segment) => segment.marker === 'EOI'),
);

/** Decoders also show a file that ends in a scan, with no EOI. */
const Unfinished = b.refine(
  b.array(FileSegment, b.before(Uint8Array.of(0xff, 0xd9), { optionalAtEnd: true })),
  (segments) => segments.at(-1)?.marker === 'SOS',
  'the file ends before a scan',
);

/** A JPEG file. `trailing` is what follows the image, such as a phone's further pictures or its video. */
export const Jpeg = b.struct(
  b.magic([0xff, 0xd8]),
  b.value('segments', b.oneOf(Complete, Unfinished)),
  b.value('trailing', b.withDefault(b.bytes(b.rest), new Uint8Array())),
);
export type Jpeg = b.Infer<typeof Jpeg>;
