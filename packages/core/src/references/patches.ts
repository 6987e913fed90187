// Generated code for bytes that are known only after those behind them. Whether one pass will do is decided here,
// from the layout alone, so that no valid value fails in it.
import { type Codec, type Emitter, isFixed, type WriteEmitter } from '../engine';

/** Each field that may grow has a statement for each index, so past this many the code would swell. */
const MAX_MOVED_INDEXES = 100;

/** The holes of a function that are not filled in yet: the variable of each, and the line that left it. */
class OpenHoles extends Map<string, number> {}

/** The line of the source that is emitted next. */
export function lineOf({ source }: Emitter): number {
  return source.lines.length;
}

/**
 * Keeps room for a value that is known only later, stores its index in the variable `at`, and returns what writes
 * it. A value that turns out longer moves the bytes behind it, which takes `canMove`.
 */
export function reserve(code: WriteEmitter, codec: Codec, at: string, canMove: boolean): (value: string) => void {
  const holes = code.source.state(OpenHoles).set(at, lineOf(code));
  const [start, fillIn] = code.passOver?.(codec, at) ?? [code.take(codec.size.min)(0)];
  code.line(`${at}=${start}`);
  return (value) => {
    // By now whatever forbids the move has been emitted, and has allowed islands.
    if (!canMove && !isFixed(codec.size)) code.decline();
    holes.delete(at);
    if (fillIn) fillIn(value);
    else patch(code, codec, at, value);
  };
}

/** For code that looks at what the lines from `first` up to `end` wrote, apart from the hole `own`. */
export function requireWritten(code: WriteEmitter, first: number, end = Infinity, own?: string): void {
  for (const [at, line] of code.source.find(OpenHoles) ?? [])
    if (line >= first && line < end && at !== own) code.decline();
}

function patch(code: WriteEmitter, codec: Codec, at: string, value: string): void {
  const width = codec.size.min;
  const end = code.variable(code.sync());
  if (isFixed(codec.size) && codec.children.length === 0 && codec.kind !== 'unknown') {
    code.moveTo(at);
    code.prechecked(true, () => code.write(codec, value));
    code.moveTo(end);
    return;
  }
  // The value goes behind everything first, to learn its width.
  const { buffer } = code;
  code.source.usesCursor = true;
  code.prechecked(false, () => code.write(codec, value));
  const growth = isFixed(codec.size) ? '0' : code.variable(`${code.sync()}-${end}-${width}`);
  if (growth !== '0') {
    const indexes: string[] = [];
    for (let { scope } = code; scope; scope = scope.parent) indexes.push(...scope.indexes);
    if (indexes.length > MAX_MOVED_INDEXES) code.decline();
    code.block(`if(${growth}!==0)`, () => {
      const here = code.prechecked(false, () => code.ensure(growth));
      code.line(`${buffer}.copyWithin(${at}+${width}+${growth},${at}+${width},${here});${end}+=${growth}`);
      for (const index of indexes) code.line(`if(${index}>${at})${index}+=${growth}`);
    });
  }
  code.repeat(`${width}+${growth}`, (i) => code.line(`${buffer}[${at}+${i}]=${buffer}[${end}+${i}]`));
  code.moveTo(end);
}
