import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/workspace.mjs';
import { run, scratchFolder } from '../src/commands.mjs';
import { itIsWellPacked } from '../src/package-checks.mjs';
import { Project } from '../src/project.mjs';

/** npm installs a commit, so the files as they are now are committed to a repository of their own. */
function snapshot() {
  const folder = scratchFolder();
  const paths = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root).split('\0');
  for (const path of paths) if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  const settings = ['user.name=Bitloom', 'user.email=', 'commit.gpgsign=false'].flatMap((setting) => ['-c', setting]);
  for (const args of [['init'], ['add', '.'], [...settings, 'commit', '-m', 'Snapshot']]) run('git', args, folder);
  return folder;
}

const umbrellaEntry = (entry) => entry.replace('@bitloom/core', 'bitloom').replace('@bitloom/', 'bitloom/');

describe('bitloom, installed from git', () => {
  let project;
  before(() => {
    project = new Project([`git+${pathToFileURL(snapshot())}`], umbrellaEntry);
  });
  const installed = () => join(project.folder, 'node_modules/bitloom');

  it('type-checks and runs, with one copy of each library behind all entries', () => {
    project.compile(['src/together.ts', 'src/library-user.ts', 'src/formats.ts', 'src/required.cts'], {
      declaration: true,
    });
    assert.equal(project.execute('together.js'), true);
    assert.equal(project.execute('formats.js'), 'done');
    assert.deepEqual(project.execute('required.cjs'), [5, true, true]);
  });

  itIsWellPacked(installed, () => {
    const folder = scratchFolder();
    cpSync(installed(), join(folder, 'package'), { recursive: true });
    run('tar', ['czf', 'bitloom.tgz', 'package'], folder);
    return join(folder, 'bitloom.tgz');
  });
});
