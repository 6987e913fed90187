import { throws } from 'node:assert';
import { withoutCodeGeneration } from '../libraries/index.mjs';
import { raceYardstick } from '../workloads/yardstick.mjs';

export default async function run() {
  throws(() => new Function(''), EvalError, 'this suite needs --disallow-code-generation-from-strings');
  return raceYardstick(withoutCodeGeneration);
}
