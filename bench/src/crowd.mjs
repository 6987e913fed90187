import { assertAgrees, inputsOf } from './agreement.mjs';
import { seededRandom } from './random.mjs';
import { randomStruct } from './workloads/random-struct.mjs';

const SCHEMAS = 50;
const CALLS = 200;

/**
 * Has a library run fifty other schemas, as it would in a real program. Code that its schemas share has then seen many
 * shapes, and the runtime can no longer specialise it to the one being timed.
 */
export function runOtherSchemas(library) {
  const random = seededRandom(50);
  for (let schema = 0; schema < SCHEMAS; schema++) {
    const sample = randomStruct(random, 2 + random(10));
    const codec = library.struct(sample.fields);
    assertAgrees({ ...library, codec }, sample);
    const inputs = inputsOf(sample.bytes, library);
    for (let call = 0; call < CALLS; call++) {
      codec.decode(inputs[call & 1]);
      codec.encode?.(sample.value);
    }
  }
}
