import { findBoxes, type Mp4 } from '../../src';
import { concat, uint32 } from './checks';

export const words = (...values: number[]) => concat(...values.map((value) => uint32(value, 'BE')));

export function box(type: string, ...pieces: (Uint8Array | string)[]): Uint8Array {
  const body = concat(...pieces);
  return concat(words(body.length + 8), type, body);
}

export const fileType = box('ftyp', 'isom', words(512), 'isom');

export function setTitle(mp4: Mp4, title: string): void {
  const value = findBoxes(mp4, 'ilst')[0].tags.find(({ type }) => type === '©nam')?.values[0];
  if (!value || !('text' in value)) throw new Error('the file has no title');
  value.text = title;
}
