import type { Field } from '../engine';

/** How the name of an area stands among the fields of its struct. */
export const AREA: Field = { codecs: [], unusable: 'is an area' };

export function isArea(field: Field | undefined): boolean {
  return field?.unusable === AREA.unusable;
}
