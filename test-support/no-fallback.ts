// Runs before every schema test. Generated code hands whatever it cannot do to the plain form, which would hide a
// fault in it behind the right answer. So here it is an error when the plain form succeeds after generated code failed.
import { Runner, settings } from '../packages/core/src/engine';

const twins = {
  decodePlain: 'decode',
  encodePlain: 'encode',
  decodePrefixPlain: 'tryPrefix',
  writePlain: 'tryWrite',
} as const;

for (const [method, generated] of Object.entries(twins)) {
  const prototype = Runner.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
  const plain = prototype[method];
  prototype[method] = function (this: Runner, ...args: unknown[]): unknown {
    const result = plain.apply(this, args);
    if (settings.compile && this.generated[generated])
      throw new Error(`the generated ${generated} failed on data that the plain form accepts`);
    return result;
  };
}
