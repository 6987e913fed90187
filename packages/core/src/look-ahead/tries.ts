// How oneOf() tries one of its schemas on encode.
import { type Codec, type Fault, type Pass, passOf, tryWriting, type Writer } from '../engine';
import { noteOf } from '../operands/lookup';

/** Failed tries within failed tries can multiply without bound, so one encode may make no more than this. */
const MAX_NESTED_MISSES = 100_000;

class Misses {
  all = 0;
  nested = 0;
}

const missesOf = /* @__PURE__ */ new WeakMap<Pass, Misses>();

function tryCounted(writer: Writer, write: () => void): Fault | undefined {
  const pass = passOf(writer);
  const misses = missesOf.get(pass) ?? new Misses();
  const before = misses.all;
  missesOf.set(pass, misses);
  const fault = tryWriting(writer, write);
  if (fault && misses.all++ > before && ++misses.nested > MAX_NESTED_MISSES)
    writer.fail('limit', `more than ${MAX_NESTED_MISSES} failed tries of oneOf() that hold failed tries`);
  return fault;
}

/** The lessons of those values for which a schema has been ruled out. Most have none, and are spared the search. */
const withVerdicts = /* @__PURE__ */ new WeakSet<object>();

/**
 * Writes the value, or returns why it does not fit. A doubt may be due to a guess, or have a remedy. The schema then
 * stands for this pass, and is ruled out for the next if the pass ends without an answer.
 */
export function trySchema(writer: Writer, union: Codec, codec: Codec, value: unknown): Fault | undefined {
  const pass = passOf(writer);
  const verdictsHere = (): ReadonlyMap<Codec, Fault> | undefined => noteOf(writer, union)[0]?.value as never;
  const verdict = withVerdicts.has(pass.lessons) ? verdictsHere()?.get(codec) : undefined;
  if (verdict) return verdict;
  const { checks, remedies } = pass.later;
  const [checkCount, remedyCount] = [checks.length, remedies.length];
  let open = undefined as Fault | undefined;
  const fault = tryCounted(writer, () => {
    writer.write(codec, value);
    if (checks.length > checkCount || remedies.length > remedyCount) [open, pass.doubt] = [pass.doubt, undefined];
  });
  if (open === undefined) return fault;
  const [verdicts, [, note]] = [new Map(verdictsHere()).set(codec, open), noteOf(writer, union)];
  const own = remedies.splice(remedyCount);
  pass.doubt ??= open;
  remedies.push(() => {
    if (!learnsFrom(pass, own)) note(verdicts);
    withVerdicts.add(pass.lessons);
    pass.hasLearnt = true;
  });
  return undefined;
}

function learnsFrom(pass: { hasLearnt: boolean }, remedies: readonly (() => void)[]): boolean {
  pass.hasLearnt = false;
  for (const remedy of remedies) remedy();
  return pass.hasLearnt;
}
