import type { EncodeErrorCode } from '../../errors/errors';
import type { Codec } from '../model/piece';
import type { Fault } from './fault';
import { saveStates } from './state';
import type { Writer } from './writer';

/** Bytes that were passed over, to be filled in when their value is known. */
export interface Hole {
  readonly at: number;
  /** The `whole` of the writer that left it. */
  readonly whole: Writer;
  isOpen: boolean;
}

/**
 * What a pass leaves for later, in this order: values to settle, bytes made from other bytes, checks, and what to try
 * if the value would otherwise be refused.
 */
export type Stage = 'values' | 'bytes' | 'checks' | 'remedies';

const MAX_PASSES = 64;

/**
 * What one pass over a value gathers; most values need none of it. Where something turns out to be in the wrong place
 * or of the wrong width, the value is written again with what was learnt, as an assembler settles its jumps.
 */
export class Pass {
  /** In the order of their bytes. */
  readonly holes: Hole[] = [];
  readonly later: Record<Stage, (() => void)[]> = { values: [], bytes: [], checks: [], remedies: [] };
  /** Kept while an attempt is open: what takes back each change to something older than it. */
  undo: (() => void)[] | undefined;
  /** The first fault that may only be due to bytes that are not final. */
  doubt: Fault | undefined;
  hasLearnt = false;
  private asked = 0;

  constructor(
    /** The same array serves all passes over one value. */
    readonly lessons: ({ asker: object; answer: unknown } | undefined)[] = [],
    private readonly number = 1,
  ) {}

  /** What an earlier pass learnt at this point, and what teaches the next. Every pass asks in the same order. */
  recall<Answer>(asker: object): [known: Answer | undefined, learn: (answer: Answer) => void] {
    const ordinal = this.asked++;
    const lesson = this.lessons.at(ordinal);
    const learn = (answer: Answer): void => {
      this.lessons[ordinal] = { asker, answer };
      this.hasLearnt = true;
    };
    return [lesson?.asker === asker ? (lesson.answer as Answer) : undefined, learn];
  }

  /** Ends this pass over the outermost value, and makes as many more as it takes. */
  settle(writer: Writer, codec: Codec, value: unknown): void {
    const next = this.finish(writer);
    if (next === undefined) return;
    writer.index = 0;
    writer.states = undefined;
    writeInPasses(writer, codec, value, true, next);
  }

  /** Returns the next pass, if one is needed. */
  finish(writer: Writer): Pass | undefined {
    const { values, bytes, checks, remedies } = this.later;
    for (const steps of [values, bytes, checks]) for (const step of steps) step();
    if (this.doubt && !this.hasLearnt) for (const step of remedies) step();
    if (!this.hasLearnt) {
      if (this.doubt) throw this.doubt;
      return undefined;
    }
    if (this.number < MAX_PASSES) return new Pass(this.lessons, this.number + 1);
    return writer.fail('ambiguous', 'a derived length changes the very size that it measures, and never settles');
  }
}

/** Writes a value that needs nothing around it, in passes of its own. A whole one ends its region too. */
export function writeInPasses(writer: Writer, codec: Codec, value: unknown, isWhole: boolean, first?: Pass): void {
  const { position, root, pass, region } = writer;
  const restore = region.states && saveStates(region);
  writer.root = writer;
  for (let next = first; ;) {
    writer.pass = next;
    writer.write(codec, value);
    if (isWhole) writer.finishStates(writer);
    if (!(next = writer.pass?.finish(writer))) break;
    region.states = undefined;
    restore?.();
    writer.seek(position);
  }
  writer.root = root;
  writer.pass = pass;
}

export function passOf(writer: Writer): Pass {
  return (writer.root.pass ??= new Pass());
}

/** Notes a fault in sizes, which counts only if no further pass is needed. */
export function doubt(writer: Writer, code: EncodeErrorCode, detail: string): void {
  passOf(writer).doubt ??= writer.fault(code, detail);
}

/** Runs `step` when the pass ends, under the current path and scope, with room to write behind all else. */
export function later(writer: Writer, stage: Stage, step: (writer: Writer) => void): void {
  const { root, scope } = writer;
  const here = [...writer.path];
  passOf(writer).later[stage].push(() => {
    const { path, scope: outer } = root;
    root.path = here;
    root.scope = scope;
    step(root);
    root.path = path;
    root.scope = outer;
  });
}

/** Whether bytes from `start` to `end` are still to be filled in, other than `own`. */
export function hasHole({ root, whole }: Writer, start: number, end: number, own?: Hole): boolean {
  const holes = root.pass?.holes ?? [];
  // This looks no further back than the range goes.
  for (let i = holes.length - 1; i >= 0 && holes[i].whole === whole && holes[i].at >= start; i--)
    if (holes[i].isOpen && holes[i].at < end && holes[i] !== own) return true;
  return false;
}

/** Runs `check` over the bytes from `start` to `end` as soon as they are final. */
export function whenFinal(
  writer: Writer,
  start: number,
  end: number,
  check: (writer: Writer, bytes: Uint8Array) => void,
): void {
  const { whole } = writer;
  if (hasHole(writer, start, end)) later(writer, 'checks', (last) => check(last, whole.bytes));
  else check(writer, whole.bytes);
}
