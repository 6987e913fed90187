import { configure } from '@bitloom/core';
import { assertAgrees } from '../agreement.mjs';
import { runOtherSchemas } from '../crowd.mjs';
import { isWanted } from '../filter.mjs';
import { allLibraries, loadLibrary } from '../libraries/index.mjs';
import { runProbe } from '../probes/run-probe.mjs';
import { tenFields } from '../workloads/ten-fields.mjs';

const NOT_COMPILED = 'bitloom, compile: false';

let schemasDefined = 0;

function timeFirstUse(library, method) {
  const sample = tenFields(++schemasDefined);
  const input = method === 'decode' ? Buffer.from(sample.bytes) : sample.value;
  configure({ compile: library.name !== NOT_COMPILED });
  const start = performance.now();
  const codec = library.struct(sample.fields);
  codec[method](input);
  const time = performance.now() - start;
  assertAgrees({ ...library, codec }, sample);
  return time;
}

/** A first use cannot be repeated in a loop, so each is timed alone, in interleaved rounds. */
function medians(libraries, rounds, time) {
  const times = Array.from({ length: rounds }, () => libraries.map(time));
  const medianOf = (column) => times.map((round) => round[column]).sort((x, y) => x - y)[rounds >> 1];
  return Object.fromEntries(libraries.map(({ name }, column) => [name, medianOf(column)]));
}

export default async function run() {
  const libraries = await Promise.all(allLibraries.map(loadLibrary));
  for (const library of libraries) runOtherSchemas(library);
  const warm = libraries.toSpliced(1, 0, { ...libraries[0], name: NOT_COMPILED });
  const encoders = warm.filter((library) => library.struct(tenFields(0).fields).encode);
  const rows = {
    'Define and decode once': () => medians(warm, 201, (library) => timeFirstUse(library, 'decode')),
    'Define and encode once': () => medians(encoders, 201, (library) => timeFirstUse(library, 'encode')),
    'Import, define and decode in a new process': () =>
      medians(libraries, 7, ({ name }) => runProbe('first-use', [name])),
  };
  return Object.entries(rows)
    .filter(([work]) => isWanted(work))
    .map(([work, measure]) => ({ work, unit: 'ms', results: measure() }));
}
