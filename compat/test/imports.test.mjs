import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { packageFolders, root } from '../../scripts/workspace.mjs';
import {
  filesWithGeneratedNames,
  folderCycles,
  forbiddenImports,
  importGraph,
  runTimeCycles,
  upwardImports,
} from '../src/imports.mjs';

describe('imports', () => {
  const paths = packageFolders.flatMap((folder) =>
    readdirSync(join(root, folder, 'src'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `${folder}/src/${name.replaceAll('\\', '/')}`),
  );
  const sources = Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'utf8')]));
  const graph = importGraph(sources);

  it('form no cycle at run time', () => assert.deepEqual(runTimeCycles(graph), []));
  it('run one way between folders', () => assert.deepEqual(folderCycles(graph), []));
  it("follow the order of the engine's layers", () => assert.deepEqual(upwardImports(graph), []));
  it('leave the names in generated code to the compiler', () => assert.deepEqual(filesWithGeneratedNames(sources), []));
  it('run one way between packages, and from combinators to the engine', () =>
    assert.deepEqual(forbiddenImports(graph), []));
});

describe('the check of imports', () => {
  const cyclesWith = (back) => runTimeCycles(importGraph({ 'a.ts': `import './b.js';`, 'b.ts': back }));

  it('finds a cycle through every import that is kept at run time', () => {
    for (const back of [`import { type A } from './a';`, `export * from './a';`, `await import('./a');`]) {
      assert.deepEqual(cyclesWith(back), ['a.ts -> b.ts -> a.ts']);
    }
    assert.deepEqual(cyclesWith(`import type { A } from './a';`), []);
  });

  it('finds folders that import each other, though no files do', () => {
    const graph = importGraph({
      'a/x.ts': `import '../b/x';`,
      'a/y.ts': '',
      'b/x.ts': '',
      'b/y.ts': `import '../a/y';`,
    });
    assert.deepEqual([runTimeCycles(graph), folderCycles(graph)], [[], ['a -> b -> a']]);
  });

  it('finds an import of a later layer, and a generated name in a combinator', () => {
    const [struct, bool] = ['packages/core/src/struct/struct.ts', 'packages/core/src/numbers/bool.ts'];
    const sources = { [struct]: `import '../numbers/bool';`, [bool]: 'code.line(`$p++`);' };
    assert.deepEqual(upwardImports(importGraph(sources)), [`${struct} -> ${bool}`]);
    assert.deepEqual(filesWithGeneratedNames(sources), [bool]);
  });

  it('finds imports that run the wrong way', () => {
    const graph = importGraph({
      'packages/core/src/engine/reader.ts': `import type { Text } from '../text/string';`,
      'packages/core/src/text/string.ts': `import '../engine/reader'; import '@bitloom/bitstream';`,
      'packages/json/src/json.ts': `import '@bitloom/core';`,
      'packages/formats/src/png.ts': `import '../../core/src/text/string';`,
    });
    assert.deepEqual(forbiddenImports(graph), [
      'packages/core/src/engine/reader.ts -> packages/core/src/text/string.ts',
      'packages/json/src/json.ts -> @bitloom/core',
      'packages/formats/src/png.ts -> packages/core/src/text/string.ts',
    ]);
  });
});
