import { deepStrictEqual } from 'node:assert';
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** A program whose struct ends with a field of the schema `last`. */
const programWith = (last) => `import { string, struct, u8, u16le, u32le, value } from '@bitloom/core';
  const Player = struct(value('id', u32le), value('level', u16le), value('tag', ${last}));
  export const decode = (bytes) => Player.decode(bytes);
  export const encode = (player) => Player.encode(player);`;

/** Source folders and files, from `packages/`, that the small programs have no use for. */
const UNUSED = [
  'bitstream/',
  ...[
    'ahead-of-time',
    'attempts',
    'bit-streams',
    'bits',
    'checksums',
    'collections',
    'conditions',
    'conversions',
    'deferral',
    'editing',
    'extension',
    'fillers',
    'formulas',
    'inspect',
    'islands',
    'large-files',
    'look-ahead',
    'operands',
    'optional',
    'pointers',
    'positions',
    'regions',
    'sources',
    'streams',
  ].map((folder) => `core/src/${folder}/`),
  ...['until', 'through', 'while-room'].map((name) => `core/src/lengths/${name}`),
  ...['big-varint', 'byte-order', 'enum', 'flags', 'float', 'numeral', 'safe-integer', 'sleb128', 'varint', 'vlq'].map(
    (name) => `core/src/numbers/${name}`,
  ),
  ...['bytes', 'padded-string'].map((name) => `core/src/text/${name}`),
];

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    // Users bundle the built package. The workspace's own tsconfig would lead to the source.
    tsconfigRaw: {},
    minify: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'external',
    outfile: 'bundle.js',
    write: false,
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  const code = textOf('.js');
  return { code, gzipped: gzipSync(code, { level: 9 }).length, files: sizesBySource(code, textOf('.map')) };
}

/** How much of the minified code comes from each source file, largest first. */
function sizesBySource(code, mapText) {
  const map = new SourceMap(JSON.parse(mapText));
  const sizes = new Map();
  code.split('\n').forEach((text, line) => {
    for (let column = 0; column < text.length; column++) {
      const file = map.findEntry(line, column).originalSource?.split('packages/').at(-1);
      if (file) sizes.set(file, (sizes.get(file) ?? 0) + 1);
    }
  });
  return [...sizes].sort(([, x], [, y]) => y - x);
}

async function assertWorks(code, tag, tagBytes) {
  const { decode, encode } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const player = { id: 1, level: 2, tag };
  const bytes = Uint8Array.of(1, 0, 0, 0, 2, 0, ...tagBytes);
  deepStrictEqual(decode(bytes), player);
  deepStrictEqual(encode(player), bytes);
}

const listOf = (files) => files.map(([file, size]) => `${file} (${size})`).join(', ');

export default async function run() {
  const small = await bundle(programWith('u8'));
  const withText = await bundle(programWith('string(u8)'));
  const whole = await bundle(`export * from '@bitloom/core';`);
  await assertWorks(small.code, 7, [7]);
  await assertWorks(withText.code, 'A', [1, 0x41]);
  // After a rename, a stale path would match nothing and pass for ever.
  const stale = UNUSED.filter((path) => !whole.files.some(([file]) => file.startsWith(path)));
  if (stale.length > 0) throw new Error(`The whole library has no code from ${stale.join(', ')}`);

  const unused = [...small.files, ...withText.files].filter(([file]) => UNUSED.some((path) => file.startsWith(path)));
  const row = (work, bitloom, note) => ({ work, unit: 'bytes', results: { bitloom }, note });
  return [
    row(
      'A struct of three integers, minified and gzipped',
      small.gzipped,
      `largest: ${listOf(small.files.slice(0, 8))}`,
    ),
    row('The same with a string', withText.gzipped, `largest: ${listOf(withText.files.slice(0, 8))}`),
    row(
      'Unused combinators, checksums and inspect in those bundles',
      unused.reduce((total, [, size]) => total + size, 0),
      listOf(unused),
    ),
    row('All of @bitloom/core, minified and gzipped', whole.gzipped),
  ];
}
