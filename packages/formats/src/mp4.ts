// The ISO base media file format, ISO/IEC 14496-12: MP4, M4A, 3GP, HEIF, AVIF, and QuickTime, from which it came.
import * as b from '@bitloom/core';
import { boxesLeft, FileBox } from './mp4/box';
import { Trailing } from './mp4/fields';

export { Mp4Box, type Mp4BoxInput } from './mp4/box';
export { findBoxes, type Mp4BoxOf } from './mp4/find-boxes';

const Boxes = b.refine(b.array(FileBox, boxesLeft), (boxes) => boxes.length > 0, 'expected a box');

/** A file of boxes. Chunk offsets follow the media data when an edit moves it. */
export const Mp4 = b.struct(b.value('boxes', Boxes), Trailing);
export type Mp4 = b.Infer<typeof Mp4>;
