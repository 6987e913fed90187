import { BasePart } from '../engine';

/** Up to this many bytes get a statement each in generated code. */
export const MAX_UNROLLED = 64;

/** A part that takes room and adds no field. */
export abstract class Filler extends BasePart {
  compare(): number {
    return 0;
  }
}
