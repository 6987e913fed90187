import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { libraryNames } from '../../scripts/workspace.mjs';
import { apiReportOf } from '../src/api-report.mjs';
import { readApi } from '../src/api.mjs';
import { scratchFolder } from '../src/commands.mjs';

for (const name of libraryNames) {
  describe(`the API of @bitloom/${name}`, () => {
    const { path, report, problems } = apiReportOf(name);

    it('has a doc comment on every export and its members, and no any', () => assert.deepEqual(problems, []));

    it('is as its report says (after a change that is meant, run `npm run api`)', () => {
      assert.deepEqual(report.split('\n'), readFileSync(path, 'utf8').split(/\r?\n/));
    });
  });
}

describe('the check of an API', () => {
  const file = join(scratchFolder(), 'index.d.ts');
  writeFileSync(
    file,
    `type Unused = any;
    type Hidden = any[];
    /** Takes any list. */
    declare function take(list: Hidden): void;
    /** @example bare */
    declare const bare: 1;
    /** Holds a size. */
    declare class Box { private secret; size: number; }
    export { take, bare, Box };`,
  );
  const { report, problems } = readApi({ sample: file });

  it('finds missing comments, and any behind a type that is not exported', () => {
    assert.deepEqual(problems, [
      'bare has no doc comment',
      'Box.size has no doc comment',
      'Hidden has any in its type',
    ]);
  });

  it('reports what users can reach, and only that', () => {
    assert.deepEqual(report.trim().split('\n\n'), [
      '// ==== sample ====',
      'class Box {\n    size: number;\n}',
      'const bare: 1;',
      'function take(list: Hidden): void;',
      '// ==== Mentioned above, but not exported ====',
      'type Hidden = any[];',
    ]);
  });
});
