import type { Mp4Box } from './box';

/** The boxes of a type that has a layout; for any other type, those whose body is `data`. */
export type Mp4BoxOf<Type extends string> = [Extract<Mp4Box, { type: Type }>] extends [never]
  ? Extract<Mp4Box, { data: unknown }>
  : Extract<Mp4Box, { type: Type }>;

/**
 * All boxes of one type within a file or a box, at any depth, in the order of the file.
 * @example
 * const [{ duration, timescale }] = findBoxes(Mp4.decode(bytes), 'mvhd');
 */
export function findBoxes<Type extends string>(parent: { readonly boxes: Mp4Box[] }, type: Type): Mp4BoxOf<Type>[] {
  const descendantsOf = (box: Mp4Box): Mp4Box[] => [box, ...('boxes' in box ? box.boxes.flatMap(descendantsOf) : [])];
  return parent.boxes.flatMap(descendantsOf).filter((box): box is Mp4BoxOf<Type> => box.type === type);
}
