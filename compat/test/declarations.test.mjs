import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { compilers, platforms, Project } from '../src/project.mjs';

const project = new Project();
const path = (name) => join(project.folder, name);

for (const [version, compiler] of Object.entries(compilers)) {
  describe(`TypeScript ${version}`, () => {
    for (const platform of Object.keys(platforms)) {
      for (const exactOptionalPropertyTypes of [true, false]) {
        it(`checks a ${platform} consumer, exactOptionalPropertyTypes ${exactOptionalPropertyTypes}`, () => {
          const files = [
            'src/together.ts',
            'src/formats.ts',
            'src/kaitai.ts',
            'src/library-user.ts',
            ...(platform === 'node' ? ['src/required.cts'] : ['src/large-file.ts']),
          ];
          project.compile(files, { compiler, platform, exactOptionalPropertyTypes, declaration: true });
        });
      }
    }

    it('keeps the types of exported schemas, parts and generic combinators in declarations', () => {
      const options = { compiler, platform: 'browser', skipDefaultLibCheck: true };
      rmSync(path('out'), { recursive: true, force: true });
      project.compile(['src/library.ts', 'src/expect.ts'], { ...options, declaration: true });
      // Where the compiler has no name for a type it spells out its definition, which can take minutes to check.
      const declarations = readFileSync(path('out/library.d.ts'), 'utf8').split('export declare const ');
      const spelledOut = declarations.filter((text) => text.length > 3000 && text.includes(' infer '));
      assert.deepEqual(
        spelledOut.map((text) => text.split(':')[0]),
        [],
      );
      // It cuts off a cycle of types that has no name with `any`, at a depth that no comparison of types reaches.
      assert.deepEqual(
        declarations.filter((text) => /\bany\b/.test(text)).map((text) => text.split(':')[0]),
        [],
      );
      copyFileSync(path('src/library-user.ts'), path('out/library-user.ts'));
      project.compile(['out/library-user.ts'], { ...options, rootDir: 'out', noEmit: true });
    });
  });
}
