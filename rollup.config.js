import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const external = [/^@bitloom\//, /^node:/];

/** The entry points of each workspace folder that is built. `ONLY=json rollup -c` builds one. */
const entries = {
  'packages/bitstream': ['index'],
  'packages/core': ['index'],
  'packages/json': ['index', 'schema'],
  examples: ['cli', 'index'],
};

function builds(folder, names) {
  const input = Object.fromEntries(names.map((name) => [name, `${folder}/src/${name}.ts`]));
  const dir = `${folder}/dist`;
  const code = {
    input,
    external,
    output: { dir, sourcemap: true, chunkFileNames: 'shared.js' },
    plugins: [
      typescript({
        tsconfig: `${folder}/tsconfig.build.json`,
        filterRoot: false,
        compilerOptions: { outDir: dir, sourceMap: true, inlineSources: true },
      }),
    ],
  };
  const declarations = {
    input,
    external,
    output: { dir, chunkFileNames: 'shared.d.ts' },
    plugins: [dts({ tsconfig: `${folder}/tsconfig.build.json` })],
  };
  return folder === 'examples' ? [code] : [code, declarations];
}

export default Object.entries(entries)
  .filter(([folder]) => folder.endsWith(process.env.ONLY ?? ''))
  .flatMap(([folder, names]) => builds(folder, names));
