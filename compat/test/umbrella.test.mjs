import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { itHasTheCommand } from '../src/command-checks.mjs';
import { run, scratchFolder } from '../src/commands.mjs';
import { itIsWellPacked } from '../src/package-checks.mjs';
import { Project } from '../src/project.mjs';
import { snapshot } from '../src/snapshot.mjs';

const umbrellaEntry = (entry) => entry.replace('@bitloom/core', 'bitloom').replace('@bitloom/', 'bitloom/');

describe('bitloom, installed from git', () => {
  let project;
  before(() => {
    project = new Project([`git+${pathToFileURL(snapshot())}`], umbrellaEntry);
  });
  const installed = () => join(project.folder, 'node_modules/bitloom');

  it('type-checks and runs, with one copy of each library behind all entries', () => {
    project.compile(['src/together.ts', 'src/library-user.ts', 'src/formats.ts', 'src/kaitai.ts', 'src/required.cts'], {
      declaration: true,
    });
    assert.equal(project.execute('together.js'), true);
    assert.equal(project.execute('formats.js'), 'done');
    assert.equal(project.execute('kaitai.js'), 'done');
    assert.deepEqual(project.execute('required.cjs'), [5, true, true]);
  });

  itHasTheCommand(
    () => project,
    () => new Project(),
  );

  itIsWellPacked(installed, () => {
    const folder = scratchFolder();
    cpSync(installed(), join(folder, 'package'), { recursive: true });
    run('tar', ['czf', 'bitloom.tgz', 'package'], folder);
    return join(folder, 'bitloom.tgz');
  });
});
