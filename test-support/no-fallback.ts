// Runs before every schema test. Generated code hands whatever it cannot do to the plain form, which would hide a
// fault in it behind the right answer. So here it is an error when the plain form succeeds after generated code failed.
import { Runner, settings } from '../packages/core/src/engine';

const twins = {
  decodePlain: 'decode',
  encodePlain: 'encode',
  decodePrefixPlain: 'tryPrefix',
  writePlain: 'tryWrite',
} as const;

let isAllowed = false;

/** For the few cases in which the manual says that the plain form takes over. */
export function allowingFallback<Result>(run: () => Result): Result {
  isAllowed = true;
  try {
    return run();
  } finally {
    isAllowed = false;
  }
}

for (const [method, generated] of Object.entries(twins)) {
  const prototype = Runner.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
  const plain = prototype[method];
  prototype[method] = function (this: Runner, ...args: unknown[]): unknown {
    const result = plain.apply(this, args);
    if (settings.compile && this.generated[generated] && !isAllowed)
      throw new Error(`the generated ${generated} failed on data that the plain form accepts`);
    return result;
  };
}
