import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { libraryNames, packageNames } from '../../scripts/workspace.mjs';
import { itHasTheCommand } from '../src/command-checks.mjs';
import { itIsWellPacked } from '../src/package-checks.mjs';
import { Project, tarballOf } from '../src/project.mjs';

const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'));

describe('installed from tarballs', () => {
  for (const [names, programs] of [
    [['bitstream'], ['bitstream']],
    [['json'], ['json']],
    [
      ['bitstream', 'core'],
      ['bitstream', 'core'],
    ],
    [['bitstream', 'core', 'json'], ['together']],
  ]) {
    it(`${names.join(' + ')}: brings nothing else, type-checks and runs`, () => {
      const project = new Project(names.map(tarballOf));
      assert.deepEqual(visible(join(project.folder, 'node_modules')), ['@bitloom']);
      assert.deepEqual(visible(join(project.folder, 'node_modules/@bitloom')), names);
      project.compile(programs.map((name) => `src/${name}.ts`));
      for (const name of programs) assert.equal(project.execute(`${name}.js`), name === 'together' ? true : 'done');
    });
  }
});

const project = new Project();

it('has an entry for each format, which gives the same schema as the index', () => {
  project.compile(['src/formats.ts']);
  assert.equal(project.execute('formats.js'), 'done');
});

it('imports a description, and runs what such a module is made of', () => {
  project.compile(['src/kaitai.ts']);
  assert.equal(project.execute('kaitai.js'), 'done');
});

for (const name of libraryNames) {
  describe(`@bitloom/${name}`, () => {
    itIsWellPacked(
      () => join(project.folder, 'node_modules/@bitloom', name),
      () => tarballOf(name),
    );
  });
}

describe('@bitloom/cli', () => {
  const withCommand = new Project(packageNames.map(tarballOf));
  itHasTheCommand(
    () => withCommand,
    () => project,
  );
  itIsWellPacked(() => join(withCommand.folder, 'node_modules/@bitloom/cli'));
});
