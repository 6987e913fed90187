import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { packageFolders, root } from '../../scripts/workspace.mjs';
import { forbiddenImports, importGraph, runTimeCycles } from '../src/imports.mjs';

describe('imports', () => {
  const paths = packageFolders.flatMap((folder) =>
    readdirSync(join(root, folder, 'src'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `${folder}/src/${name.replaceAll('\\', '/')}`),
  );
  const graph = importGraph(Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'utf8')])));

  it('form no cycle at run time', () => assert.deepEqual(runTimeCycles(graph), []));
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
