// `npm run bench:kaitai`: imported schemas, as built, beside Kaitai's own JavaScript.
import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { sharedPath } from '../../../../scripts/shared-folder.mjs';
import { importDescription } from '../../dist/index.js';
import { kaitaiParserOf } from './kaitai.mjs';
import { DESCRIPTIONS, makeSamples } from './samples.mjs';

const gallery = sharedPath('corpus/kaitai/gallery');
const BUILT = {
  '@bitloom/core': '../../../core/dist/index.js',
  '@bitloom/kaitai/runtime': '../../dist/runtime.js',
  '@bitloom/kaitai/zlib': '../../dist/zlib.js',
};

async function schemaOf(path) {
  const read = (file) => (existsSync(file) ? readFileSync(file) : undefined);
  const { source, name } = importDescription(path, { read, importPaths: [gallery] });
  const { outputText } = ts.transpileModule(source, { compilerOptions: { module: 'esnext', target: 'es2022' } });
  const code = outputText.replace(/@bitloom\/[\w/]+/g, (specifier) => new URL(BUILT[specifier], import.meta.url).href);
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`))[name];
}

/** The least processor time of one call over several rounds, in microseconds. Other work on the machine adds none. */
function timeOf(work) {
  const spent = () => Object.values(process.cpuUsage()).reduce((x, y) => x + y);
  let [best, calls] = [Infinity, 1];
  for (let round = 0; round < 12;) {
    const start = spent();
    for (let i = 0; i < calls; i++) work();
    const time = spent() - start;
    if (time < 40_000) calls *= 2;
    else [best, round] = [Math.min(best, time / calls), round + 1];
  }
  return best;
}

const samplesOf = makeSamples();
const rows = {};
for (const description of DESCRIPTIONS.filter((name) => name.includes(process.argv[2] ?? ''))) {
  const [path, [bytes]] = [`${gallery}/${description}.ksy`, samplesOf(description)];
  const [schema, parse] = [await schemaOf(path), await kaitaiParserOf(path, gallery)];
  // Kaitai works out no instance until it is asked for, and all records of a database are instances.
  const use = (value) => value.rootPage?.cells.map((cell) => cell.body);
  const [ours, theirs] = [timeOf(() => use(schema.decode(bytes))), timeOf(() => use(parse(bytes)))];
  const rounded = (number) => Number(number.toPrecision(3));
  rows[description] = {
    bytes: bytes.length,
    'Bitloom, µs': rounded(ours),
    'Kaitai, µs': rounded(theirs),
    times: rounded(theirs / ours),
  };
}
console.table(rows);
