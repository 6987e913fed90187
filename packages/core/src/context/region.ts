import {
  ALIGNED,
  type Computed,
  NEEDS_BYTES,
  type Pass,
  passOf,
  type ReadEmitter,
  type Reader,
  SEES_END,
  WAITS,
  type Writer,
} from '../engine';
import { computed } from '../formulas/computed';
import { assume, type Lookup, PENDING } from '../operands/lookup';
import { Operand, ReferenceObject } from '../operands/operand';
import { homeOf, positionOf, regionStartOf } from '../positions/layout';
import { RegionSize } from '../positions/region-size';
import { HAS_REGION } from './traits';

/** A region of the input or of the output, for `view` to look into. */
export interface Region {
  /** Whether it is being written. */
  readonly isOutput: boolean;
  /** Its size in bytes. */
  readonly size: number;
  /** How far into it the reference stands. */
  readonly position: number;
  /** How far into it another reference stands, if that is in the same bytes and within its bounds. */
  positionOf(other: Region): number | undefined;
}

abstract class Bounds implements Region {
  abstract readonly isOutput: boolean;
  abstract readonly size: number;
  abstract readonly bytesOwner: object;
  declare readonly start: number;
  declare readonly position: number;

  constructor(start: number, at: number) {
    this.start = start;
    this.position = at - start;
  }

  positionOf({ start, position, bytesOwner }: Bounds): number | undefined {
    const distance = start + position - this.start;
    const isInside = bytesOwner === this.bytesOwner && distance >= 0 && (this.isOutput || distance <= this.size);
    return isInside ? distance : undefined;
  }

  toJSON(): object {
    return { size: this.size, position: this.position };
  }
}

export class InputRegion extends Bounds {
  constructor(
    readonly reader: Reader,
    start: number,
    readonly end: number,
    at: number,
  ) {
    super(start, at);
  }

  get isOutput(): boolean {
    return false;
  }

  get size(): number {
    return this.end - this.start;
  }

  get bytesOwner(): object {
    return this.reader.whole;
  }
}

/** A first pass that saw no room would leave out what is there only if there is some, and then be right. */
const GUESSED_ROOM = 2 ** 16;

export class OutputRegion extends Bounds {
  readonly isOutput = true;
  readonly pass: Pass;
  private readonly extent: RegionSize;
  /** Stands for the writer as it is now, when the size is asked for later. */
  private readonly asker: Writer;

  constructor(readonly writer: Writer) {
    super(regionStartOf(writer), positionOf(writer));
    this.pass = passOf(writer);
    this.extent = writer.region.state(RegionSize);
    this.asker = Object.assign(Object.create(writer) as Writer, {
      path: [...writer.path],
      scope: writer.scope,
      root: writer.root,
    });
  }

  get size(): number {
    const { extent, start, position } = this;
    const lookup: Lookup = (moment) =>
      extent.end !== undefined ? extent.end - start : moment === 'now' ? PENDING : position + GUESSED_ROOM;
    return assume(this.asker, OutputRegion, lookup) as number;
  }

  get bytesOwner(): object {
    return homeOf(this.writer);
  }

  /** Makes a writer with bytes of its own see this region's size, and leave its other states alone. */
  writerFor(apart: Writer): Writer {
    apart.region = apart;
    apart.add(this.extent);
    return apart;
  }
}

class RegionOperand extends Operand {
  constructor() {
    super([], ALIGNED | SEES_END | WAITS | NEEDS_BYTES | HAS_REGION);
  }

  read(reader: Reader): unknown {
    return new InputRegion(reader, reader.start, reader.end, reader.position);
  }

  bind(writer: Writer): Lookup {
    const here = new OutputRegion(writer);
    return () => here;
  }

  emitRead(code: ReadEmitter): string {
    const { reader, end } = code;
    return `new ${code.bind(InputRegion)}(${reader},${code.regionStart},${end},${code.index()})`;
  }

  emitWrite(): undefined {
    return undefined;
  }
}

/**
 * A reference to the enclosing region, or to the whole input. As a parameter, it lets a `view` further in look there.
 * @example
 * const Inner = view(0, u8, { region: parameter<Region>('file') });
 * struct(provide('file', region), value('first', u8), value('again', sized(0, Inner))).decode(Uint8Array.of(7)).again; // 7
 */
export const region: Computed<Region> = /* @__PURE__ */ (() =>
  computed([new ReferenceObject(() => new RegionOperand()) as never], (here: Region) => here))();
