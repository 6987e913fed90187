import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { run } from '../src/commands.mjs';
import { addJest, jestVersion, runJest } from '../src/jest.mjs';
import { Project } from '../src/project.mjs';
import { install, offline, runtimes } from '../src/runtimes.mjs';

const project = new Project();
project.compile(['src/together.ts', 'src/required.cts'], { noCheck: true });

for (const runtime of runtimes) {
  describe(`${runtime.name} ${runtime.version}`, () => {
    const execute = (file, args) => project.execute(file, [install(runtime), ...args], offline);

    it('is the version that it should be', () => {
      const printed = run(install(runtime), ['--version'], project.folder, offline);
      assert.equal(/\d+\.\d+\.\d+/.exec(printed)?.[0], runtime.version);
    });

    it('runs all packages, with generated code', () => {
      assert.equal(execute('together.js', runtime.args), true);
    });

    if (runtime.plainArgs) {
      it('runs all packages where code generation is forbidden', () => {
        assert.equal(execute('together.js', runtime.plainArgs), false);
      });
    }

    if (runtime.requiresEsm) {
      it('gives require the same modules as import', () => {
        assert.deepEqual(execute('required.cjs', runtime.args), [5, true, true]);
      });
    }
  });
}

describe(`Jest ${jestVersion}`, () => {
  const files = readdirSync(new URL('../jest', import.meta.url)).filter((name) => name.endsWith('.test.js'));
  before(() => addJest(project.folder));

  for (const environment of ['node', 'jsdom']) {
    for (const file of files) {
      it(`passes ${file} in its ${environment} environment`, () => {
        const { numPassedTests, numTotalTests } = runJest(project.folder, file, environment);
        assert.ok(numPassedTests > 0);
        assert.equal(numPassedTests, numTotalTests);
      });
    }
  }
});
