import { BasePart } from '../engine';

/** A part that takes room and adds no field. */
export abstract class Filler extends BasePart {
  compare(): number {
    return 0;
  }
}
