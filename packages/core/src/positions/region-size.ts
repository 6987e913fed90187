import type { Writer } from '../engine';
import { positionOf } from './layout';

/** Learns where a region that is being written ends. */
export class RegionSize {
  /** The position of its end. */
  end: number | undefined = undefined;

  check(writer: Writer): void {
    this.end = positionOf(writer);
  }
}
