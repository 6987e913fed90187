import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { libraryNames, manifestOf } from '../../scripts/workspace.mjs';
import { run } from '../src/commands.mjs';
import { entriesOf } from '../src/entries.mjs';
import { snapshot } from '../src/snapshot.mjs';

it('packs a library with its declarations, also after `npm start`, which builds none', () => {
  const clone = snapshot();
  assert.match(run('npm', ['start'], clone), /Woven by Bitloom/);
  assert.ok(!existsSync(join(clone, 'packages/core/dist/index.d.ts')));
  for (const name of libraryNames) {
    // The first to be packed builds the declarations of all.
    assert.ok(manifestOf(`packages/${name}`).scripts.prepack);
    const printed = run('npm', ['pack', '--dry-run', '--json'], join(clone, 'packages', name));
    const packed = JSON.parse(printed.slice(printed.search(/^\[/m)))[0].files.map(({ path }) => `./${path}`);
    assert.deepEqual(
      entriesOf(name).filter(({ types }) => !packed.includes(types)),
      [],
    );
  }
});
