import {
  ALIGNED,
  type Emitter,
  NEEDS_BYTES,
  type NumberReference,
  type ReadEmitter,
  SEES_END,
  WAITS,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { positionOf, regionStartOf } from '../positions/layout';
import { RegionSize } from '../positions/region-size';
import { type Lookup, PENDING } from './lookup';
import { Operand, ReferenceObject, type Site } from './operand';

class PositionOperand extends Operand {
  constructor() {
    super([], ALIGNED);
  }

  read(site: Site): unknown {
    return site.position - site.start;
  }

  bind(writer: Writer): Lookup {
    const distance = positionOf(writer) - regionStartOf(writer);
    return () => distance;
  }

  emitRead(code: Emitter): string {
    return `${code.index()}-${code.regionStart}`;
  }

  emitWrite(code: WriteEmitter): () => string {
    allowIslands(code);
    const distance = code.variable(this.emitRead(code));
    return () => distance;
  }
}

class RegionSizeOperand extends Operand {
  constructor() {
    super([], SEES_END | WAITS | NEEDS_BYTES);
  }

  read({ start, end }: Site): unknown {
    return end - start;
  }

  bind(writer: Writer): Lookup {
    const [region, start, least] = [writer.region.state(RegionSize), regionStartOf(writer), positionOf(writer)];
    return (moment) => (region.end === undefined && moment === 'now' ? PENDING : (region.end ?? least) - start);
  }

  emitRead(code: ReadEmitter): string {
    return `${code.end}-${code.regionStart}`;
  }

  emitWrite(): undefined {
    return undefined;
  }
}

/**
 * A reference to the place where it is used, in bytes from the start of the region.
 * @example
 * struct(value('name', cstring), value('at', computed([position], (at) => at))).decode(Uint8Array.of(0x61, 0));
 * // { name: 'a', at: 2 }
 */
export const position: NumberReference = /* @__PURE__ */ new ReferenceObject(() => new PositionOperand()) as never;

/** A reference to the size in bytes of the enclosing region, or of the whole input. */
export const regionSize: NumberReference = /* @__PURE__ */ new ReferenceObject(() => new RegionSizeOperand()) as never;
