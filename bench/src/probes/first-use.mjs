// Prints the milliseconds that a new process takes to import a library, define a schema and decode once.
import { assertAgrees } from '../agreement.mjs';
import { loadLibrary } from '../libraries/index.mjs';
import { tenFields } from '../workloads/ten-fields.mjs';

const sample = tenFields(0);
const input = Buffer.from(sample.bytes);
const start = performance.now();
const library = await loadLibrary(process.argv[2]);
const codec = library.struct(sample.fields);
codec.decode(input);
const time = performance.now() - start;
assertAgrees({ ...library, codec }, sample);
console.log(time);
