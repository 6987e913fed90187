// `npm run bench:kaitai`: imported schemas, as built, beside Kaitai's own JavaScript.
import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { race } from '../../../../bench/src/race.mjs';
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

const RUNS = 5;
const rounded = (number) => Number(number.toPrecision(3));

const samplesOf = makeSamples();
const rows = {};
for (const description of DESCRIPTIONS.filter((name) => name.includes(process.argv[2] ?? ''))) {
  const [path, [bytes]] = [`${gallery}/${description}.ksy`, samplesOf(description)];
  const [schema, parse] = [await schemaOf(path), await kaitaiParserOf(path, gallery)];
  // Kaitai works out no instance until it is asked for, and all records of a database are instances.
  const use = (value) => value.rootPage?.cells.map((cell) => cell.body) ?? value;
  const runs = Array.from({ length: RUNS }, () =>
    race({ ours: () => use(schema.decode(bytes)), theirs: () => use(parse(bytes)) }),
  )
    .map(({ ours, theirs }) => ({ ours, theirs, times: rounded(theirs / ours) }))
    .sort((x, y) => x.times - y.times);
  const { ours, theirs, times } = runs[RUNS >> 1];
  rows[description] = {
    bytes: bytes.length,
    'Bitloom, µs': rounded(ours * 1000),
    'Kaitai, µs': rounded(theirs * 1000),
    times,
    least: runs[0].times,
    most: runs[RUNS - 1].times,
  };
}
console.table(rows);
