import { EncodeError, type EncodeErrorCode } from '../errors/errors';
import { plural } from '../errors/wording';
import type { Slot } from './slots';
import type { Writer } from './writer';

/** A derived value that an earlier pass found, and the field that it came from. */
interface Guess {
  readonly value: unknown;
  readonly path: Writer['path'];
  readonly subject: string;
}

const MAX_PASSES = 64;

/**
 * What one pass over a value gathers; most values need none of it. A derived field that changes width or lies in a
 * bit field cannot be patched, so the value is written again with what was learnt, as an assembler settles its jumps.
 */
export class Pass {
  readonly slots: Slot[] = [];
  /** A derived value could not be put in place, so the bytes are not final. */
  unsettled = false;
  /** The first fault that may only be due to bytes that are not final. */
  doubt: EncodeError | undefined;
  /** Pointer targets that go at the end of the whole output. */
  readonly targets: (() => void)[] = [];
  readonly lastChecks: (() => void)[] = [];

  constructor(
    readonly guesses: (Guess | undefined)[] = [],
    private readonly number = 1,
  ) {}

  /** Returns the next pass, if one is needed. */
  finish(writer: Writer, isWhole: boolean): Pass | undefined {
    if (isWhole) finishRegion(writer, this.targets);
    for (const slot of this.slots) slot.settleUnused(writer);
    for (const check of this.lastChecks) check();
    if (!this.unsettled) {
      if (this.doubt) throw this.doubt;
      return undefined;
    }
    if (this.number < MAX_PASSES) return new Pass(this.guesses, this.number + 1);
    return writer.fail('ambiguous', 'a derived length changes the very size that it measures, and never settles');
  }
}

export function passOf(writer: Writer): Pass {
  return (writer.pass ??= new Pass());
}

/** Notes a fault in sizes, which counts only if no further pass is needed. */
export function doubt(writer: Writer, code: EncodeErrorCode, detail: string): void {
  passOf(writer).doubt ??= new EncodeError(code, detail, [...writer.path]);
}

/** Notes that something was computed from these bytes, so that a later patch among them means another pass. */
export function watch(writer: Writer, start: number, end: number): void {
  const slots = writer.pass?.slots ?? [];
  // Slots are in the order of their bytes, so this looks no further back than the range goes.
  for (let i = slots.length - 1; i >= 0 && slots[i].at >= start; i--) if (slots[i].at < end) slots[i].canPatch = false;
}

/** Runs `check`, under the current path, once every derived field has its value. */
export function atLast(writer: Writer, check: () => void): void {
  const here = [...writer.path];
  passOf(writer).lastChecks.push(() => {
    const { path } = writer;
    writer.path = here;
    check();
    writer.path = path;
  });
}

/** Notes that at most `slack` more bytes may follow in this region. */
export function endWithin(writer: Writer, slack: number): void {
  passOf(writer);
  writer.mustEndBy = Math.min(writer.mustEndBy, writer.index + slack);
}

/** Writes the region's pointer targets, and with them `more`, and checks where it ends. */
export function finishRegion(writer: Writer, more?: (() => void)[]): void {
  if (writer.targets !== undefined || more?.length) placeTargets(writer, more ?? []);
  const { index, mustEndBy, mustReach } = writer;
  if (index <= mustEndBy && index >= mustReach) return;
  const amount =
    index > mustEndBy
      ? `${plural(index - mustEndBy, 'byte')} too many`
      : `${plural(mustReach - index, 'byte')} too few`;
  doubt(writer, 'ambiguous', `${amount} after data that depends on where the region ends`);
}

/** Depth first, so that a cyclic value meets the limit on depth before it fills the memory. */
function placeTargets(writer: Writer, more: (() => void)[]): void {
  const stack: (() => void)[] = [];
  for (;;) {
    for (const target of (writer.targets ?? []).concat(more.splice(0)).reverse()) stack.push(target);
    writer.targets = undefined;
    const next = stack.pop();
    if (next === undefined) return;
    next();
  }
}
