// Reading something that may not be there. A failure costs no exception in generated code, and no `Error` in the plain
// form, but it counts against `maxRereadBytes`.
import {
  type Codec,
  COST_OF_JUMP,
  Fault,
  isClosed,
  isExhaustion,
  LAZY,
  MISS,
  OPAQUE,
  POINTS,
  readContent,
  type ReadEmitter,
  type Reader,
  readerAt,
  readOrUndo,
  rewinderOf,
  SchemaError,
  spend,
} from '../engine';
import { OpenAttempts } from '../operands/open-attempts';
import { keepReach } from '../pointers/targets';

/** By default a failure that saw no more than this is free: their number grows only with the input. */
const MAX_FREE_BYTES = 64;

/** Damage and limits are no sign of another kind of data. */
function isMismatch(thrown: unknown): thrown is Fault {
  return thrown instanceof Fault && thrown.code !== 'checksum' && thrown.code !== 'limit' && thrown.code !== 'source';
}

/** Only failures within failures of a recursive schema can multiply without bound. */
function mayMultiply({ traits }: Codec): boolean {
  return Boolean(traits & (LAZY | OPAQUE));
}

function charge(reader: Reader, seen: number, hasMissesInside: boolean, position: number): void {
  reader.budget.misses++;
  if (seen > MAX_FREE_BYTES || hasMissesInside || reader.limits.maxRereadBytes !== undefined)
    spend(reader, COST_OF_JUMP + Math.max(0, seen), position);
}

/** The value, read under `key` if one is given; or the fault, with the reader back where it was. */
export function attempt(reader: Reader, codec: Codec, key?: string): unknown {
  const { budget, observer, position } = reader;
  const { misses, openAttempts, emptyItems, rereadBytes } = budget;
  const read = (): unknown => (key === undefined ? readContent(reader, codec) : reader.field(key, codec));
  const rewind = observer && rewinderOf(reader);
  let value;
  reader.observer = undefined;
  budget.openAttempts++;
  try {
    value = readOrUndo(reader, read);
  } catch (thrown) {
    if (!isMismatch(thrown) || (thrown.code === 'end-of-input' && reader.limits.isPartial)) {
      // An inspection has to show the way to the error.
      if (!rewind || !(thrown instanceof Fault) || thrown.code === 'limit') throw thrown;
    } else {
      const seen = thrown.reached - reader.origin - position;
      charge(reader, seen, mayMultiply(codec) && budget.misses > misses, position);
      return thrown;
    }
  } finally {
    reader.observer = observer;
    budget.openAttempts = openAttempts;
  }
  if (!rewind) return value;
  // An observer is shown only what holds.
  rewind();
  Object.assign(budget, { misses, emptyItems, rereadBytes, openAttempts: openAttempts + 1 });
  value = read();
  budget.openAttempts = openAttempts;
  return value;
}

/** For what generated code threw in an attempt: only the plain form can tell what a user's callback meant by it. */
function recover(thrown: unknown, reader: Reader, codec: Codec): unknown {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is thrown on as it came
  if (thrown === 0 || isExhaustion(thrown) || (thrown instanceof Fault && !isMismatch(thrown))) throw thrown;
  // The plain form has no way to the outer fields of generated code. It too would take the error for a mismatch.
  if (!isClosed(codec)) {
    if (thrown instanceof SchemaError || reader.limits.isPartial) throw thrown;
    charge(reader, 0, true, 0);
    return MISS;
  }
  reader.scope = undefined;
  const value = attempt(reader, codec);
  return value instanceof Fault ? MISS : value;
}

/**
 * Returns the name of the value, or of `MISS` with the index back where it was. The variable `furthest` grows to the
 * index that a failure has reached.
 */
export function emitAttempt(code: ReadEmitter, codec: Codec, furthest?: string): string {
  const open = code.source.state(OpenAttempts);
  const restore = codec.traits & POINTS ? code.variable(code.call(keepReach, code.reader)) : undefined;
  const [done, failed] = [code.program.name(), code.program.name()];
  const [value, start, reached] = [code.variable(code.bind(MISS)), code.variable(code.sync()), code.variable('0')];
  const budget = `${code.reader}.budget`;
  const misses = mayMultiply(codec) ? code.variable(`${budget}.misses`) : undefined;
  const onFailure = (index: string): string => `{${reached}=${index};break ${failed}}`;
  code.block(`${done}:try`, () => {
    code.block(`${failed}:`, () => {
      open.push(code.source.lines.length);
      code.line(`${value}=${code.within({ onFailure, isPrechecked: false }, () => code.read(codec))}`);
      open.pop();
      code.sync();
      code.line(`break ${done}`);
    });
    code.abortIf(`${reached}>=${code.end}&&${code.limits}.isPartial`);
    const seen = `Math.min(${reached},${code.end})-${start}`;
    code.line(code.call(charge, code.reader, seen, misses ? `${budget}.misses>${misses}` : 'false', 0));
    if (furthest) code.line(`${furthest}=Math.max(${furthest},${reached})`);
    if (restore) code.line(`${restore}()`);
    code.moveTo(start);
  });
  const thrown = code.program.name();
  code.block(`catch(${thrown})`, () => {
    if (restore) code.line(`${restore}()`);
    code.line(`${value}=${code.call(recover, thrown, readerAt(code, start), code.bind(codec))}`);
    code.moveTo(`${code.reader}.index`);
  });
  return value;
}
