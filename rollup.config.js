// `rollup -c` builds every folder into its own dist/. Variables, also given as `--environment NAME:value`, change that:
//   ONLY=json    one folder
//   EMIT=code    no declarations (EMIT=types: nothing else)
//   UMBRELLA     the package `bitloom`, which holds all the others, into the root's dist/
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { foldConstants } from './scripts/fold-constants.mjs';
import { shortenNames } from './scripts/short-names.mjs';
import { entryNamesOf, libraryFolders, manifestOf } from './scripts/workspace.mjs';

const { ONLY = '', EMIT = 'code+types', UMBRELLA } = process.env;

const libraries = Object.fromEntries(libraryFolders.map((folder) => [folder, entryNamesOf(folder)]));
const entries = { ...libraries, 'packages/cli': ['bitloom', 'page', 'resolve-hook', ...(UMBRELLA ? [] : ['start'])] };

const external = [/^@bitloom\//, /^node:/, ...Object.keys(manifestOf('.').dependencies)];

/** Inside the umbrella a library imports its sibling's files, so that all entries share one copy of each. */
const siblingPath = (id) =>
  id.replace(/^@bitloom\/(\w+)(?:\/(.+))?$/, (_, name, entry = 'index') => `../${name}/${entry}.js`);

/**
 * TypeScript writes an inferred union in the order in which it first met the members. Files that are read without
 * waiting reach it in one order, so every build gives the same declarations.
 */
const inFixedOrder = {
  name: 'in-fixed-order',
  resolveId: (id, importer) => (importer ? null : resolve(id)),
  load: (id) => readFileSync(id, 'utf8'),
};

function builds(folder, names) {
  const input = Object.fromEntries(names.map((name) => [name, `${folder}/src/${name}.ts`]));
  const tsconfig = `${folder}/tsconfig.build.json`;
  const output = UMBRELLA ? { dir: `dist/${posix.basename(folder)}`, paths: siblingPath } : { dir: `${folder}/dist` };
  // The plugin gives paths from where tsc would have put each file, which is deeper than the bundle.
  const sourcemapPathTransform = (path) =>
    posix.relative(output.dir, `${folder}/${path.replaceAll('\\', '/').replace(/^.*\/src\//, 'src/')}`);
  const code = () => ({
    input,
    external,
    output: { ...output, sourcemap: true, sourcemapPathTransform, chunkFileNames: 'shared.js' },
    plugins: [
      typescript({
        tsconfig,
        filterRoot: false,
        transformers:
          folder === 'packages/core'
            ? { after: [foldConstants, shortenNames(folder)].map((factory) => ({ type: 'program', factory })) }
            : {},
        // `npm run typecheck` checks the types; doing it here too would only slow the first `npm start`.
        compilerOptions: { outDir: output.dir, sourceMap: true, inlineSources: true, noCheck: true },
      }),
    ],
  });
  const types = () => ({
    input,
    external,
    output: { ...output, chunkFileNames: 'shared.d.ts' },
    plugins: [dts({ tsconfig }), inFixedOrder],
  });
  return [
    ...(EMIT.includes('code') ? [code()] : []),
    ...(EMIT.includes('types') && folder in libraries ? [types()] : []),
  ];
}

export default Object.entries(entries)
  .filter(([folder]) => folder.endsWith(ONLY))
  .flatMap(([folder, names]) => builds(folder, names));
