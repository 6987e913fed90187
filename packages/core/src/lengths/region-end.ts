import {
  ENDS_EARLY,
  Fault,
  passOf,
  type Path,
  plural,
  POINTS,
  type WriteEmitter,
  type Writer,
  writerHere,
} from '../engine';
import { allowIslands } from '../islands/islands';

/** Says why a region may go no further: the path of the field, and words for the count of bytes that follow it. */
export interface Blame {
  readonly path: Path;
  readonly detail: (following: number) => string;
}

/** Where a region that is being written has to end, since some data in it is found by looking at the end. */
export class RegionEnd {
  /** Bytes past this position would be read back as something else. */
  latest = Infinity;
  /** It must not end before this position, for the same reason. */
  earliest = 0;
  /** The least that would be taken for more data, where data goes to the very end. */
  itemSize = Infinity;
  private setAt = 0;
  private blame: Blame | undefined;

  within(position: number, slack: number, blame: Blame | undefined): void {
    if (position + slack >= this.latest) return;
    this.latest = position + slack;
    this.setAt = position;
    this.blame = blame;
  }

  check(writer: Writer): void {
    const { position } = writer;
    const { latest, earliest, blame } = this;
    if (position <= latest && position >= earliest) return;
    const amount =
      position > latest
        ? `${plural(position - latest, 'byte')} too many`
        : `${plural(earliest - position, 'byte')} too few`;
    const detail = blame?.detail(position - this.setAt) ?? `${amount} after data that depends on where the region ends`;
    passOf(writer).doubt ??= new Fault('ambiguous', detail, blame?.path ?? [...writer.path]);
  }
}

/** Notes that at most `slack` more bytes may follow in this region. */
export function endWithin(writer: Writer, slack: number, blame?: Blame): RegionEnd {
  const end = writer.region.state(RegionEnd);
  end.within(writer.position, slack, blame);
  return end;
}

/** The innermost region that starts in the function being emitted, whose `latest` can therefore be a variable. */
class LocalEnd {
  region: { readonly start: string; readonly line: number; latest?: string } | undefined;
}

/** Emits the content of the current region, and the check of where that ended. */
export function emitCheckingEnd(code: WriteEmitter, emit: () => void): void {
  const state = code.source.state(LocalEnd);
  const outer = state.region;
  const region: LocalEnd['region'] = { start: code.regionStart, line: code.source.reserveLine() };
  state.region = region;
  try {
    emit();
  } finally {
    state.region = outer;
  }
  if (region.latest !== undefined) code.failIf(`${code.index()}>${region.latest}`);
}

export function emitEndWithin(code: WriteEmitter, slack: number): void {
  allowIslands(code);
  const region = code.source.find(LocalEnd)?.region;
  if (region?.start === code.regionStart) {
    const latest = (region.latest ??= code.source.declare('Infinity', region.line));
    code.line(`if(${code.index(slack)}<${latest})${latest}=${code.index(slack)}`);
  } else code.line(code.call(endWithin, writerHere(code), slack));
}

/** Notes that whatever follows, `itemSize` bytes of a bit field's padding included, would be read back as data. */
export function endRegion(writer: Writer, itemSize: number): void {
  endWithin(writer, 0).itemSize = itemSize;
}

/** Only the target of a pointer, or another item, can follow such data. */
export function emitEndRegion(code: WriteEmitter): void {
  if (code.program.root.traits & (POINTS | ENDS_EARLY)) emitEndWithin(code, 0);
}
