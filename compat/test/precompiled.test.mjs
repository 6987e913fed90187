// `bitloom compile` from its tarball, and what it writes on hosts that forbid generating code.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { crc32 } from 'node:zlib';
import { packageNames, root } from '../../scripts/workspace.mjs';
import { launchChromium, pageScripts, visit } from '../src/browser.mjs';
import { run } from '../src/commands.mjs';
import { Project, tarballOf } from '../src/project.mjs';
import { install } from '../src/runtimes.mjs';

const esbuild = install({ name: 'esbuild', version: '0.28.2' });
const workerd = install({ name: 'workerd', version: '1.20261211.1' });

const hex = (text) => text.replaceAll(' ', '');
const withCrc = (covered) =>
  hex(covered) +
  crc32(Buffer.from(hex(covered), 'hex'))
    .toString(16)
    .padStart(8, '0');
const frame = hex('0102 0000c03f 03c3a461 02 00010002') + withCrc('03c3a461').slice(8);
const samples = {
  frame,
  archive: (frame.length / 2).toString(16) + frame,
  png: hex(
    `89504e470d0a1a0a 0000000d${withCrc('49484452 00000001 00000001 08 00 000000')}` +
      `0000000a${withCrc('49444154 789c6360000000020001')} 00000000${withCrc('49454e44')}`,
  ),
  pcap: hex(
    'd4c3b2a1 02000400 00000000 00000000 ffff0000 01000000 01000000 02000000 10000000 10000000' +
      'ffffffffffff 020000000001 88b5 aabb',
  ),
};
const results = {
  png: samples.png,
  pcap: samples.pcap,
  frame,
  lengths: [19, 19],
  ids: [258, 258, 258, 258],
  calls: 7,
  patched: `abcd${frame.slice(4)}`,
};

const project = new Project(packageNames.map(tarballOf));
project.compile(['src/page.ts'], { platform: 'browser', noCheck: true });
const command = join(project.folder, 'node_modules/.bin/bitloom');
const compile = (folder, ...args) =>
  spawnSync(command, ['compile', 'schemas.js', '--out', 'compiled.js', ...args], {
    cwd: join(project.folder, folder),
    encoding: 'utf8',
  });

/** A folder with the program, and with that bundled and minified. `prepare` has to write its compiled.js. */
function build(folder, prepare) {
  const cwd = join(project.folder, folder);
  cpSync(join(root, 'compat/precompiled'), cwd, { recursive: true });
  project.write(`${folder}/samples.js`, `export default ${JSON.stringify(samples)};`);
  prepare(folder);
  run(esbuild, ['program.js', 'worker.js', '--bundle', '--minify', '--format=esm', '--outdir=bundled'], cwd);
}

build('fresh', (folder) => assert.equal(compile(folder).status, 0));
build('none', (folder) => project.write(`${folder}/compiled.js`, ''));
build('stale', (folder) => {
  const schemas = readFileSync(join(project.folder, folder, 'schemas.js'), 'utf8');
  project.write(`${folder}/schemas.js`, schemas.replace('transform(b.u16be', 'transform(b.u16le'));
  assert.equal(compile(folder).status, 0);
  project.write(`${folder}/schemas.js`, schemas);
});

const kinds = ['decode', 'decodePrefix', 'encode', 'readAt', 'write'];
const reports = {
  fresh: { results, compiled: [true, true, true], attempts: 0, found: kinds },
  none: { results, compiled: [false, false, false], attempts: 1, found: [] },
  stale: { results, compiled: [false, true, true], attempts: 0, found: ['a miss', 'decode', 'encode'] },
};

const browser = await launchChromium();
after(() => browser.close());

describe(`Chromium ${browser.version()}`, () => {
  for (const [directive, policy] of [
    ['script-src', `script-src ${pageScripts}`],
    ['require-trusted-types-for', `require-trusted-types-for 'script'`],
  ]) {
    for (const program of ['fresh/program.js', ...Object.keys(reports).map((name) => `${name}/bundled/program.js`)]) {
      it(`runs ${program} where ${directive} forbids eval`, async () => {
        const [name] = program.split('/');
        assert.deepEqual(await visit(browser, project, { policy, query: `?program=/${program}` }), {
          compiled: reports[name],
          violations: name === 'none' ? [directive] : [],
        });
      });
    }
  }
});

describe('workerd', () => {
  for (const [name, report] of Object.entries(reports)) {
    it(`runs ${name}/bundled/worker.js`, () => {
      project.write(
        `${name}/config.capnp`,
        `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (services = [(name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "bundled/worker.js")],
          compatibilityDate = "2026-01-01",
        ))]);`,
      );
      const cwd = join(project.folder, name);
      const { status, stdout, stderr } = spawnSync(workerd, ['test', 'config.capnp'], { cwd, encoding: 'utf8' });
      assert.equal(status, 0, stderr);
      assert.deepEqual(JSON.parse(/Report: (.*)/.exec(stdout + stderr)[1]), report);
    });
  }
});

describe('the command', () => {
  it('tells a fresh module from a stale one', () => {
    assert.deepEqual(
      ['fresh', 'stale'].map((folder) => compile(folder, '--check').status),
      [0, 1],
    );
  });

  it('refuses a project with another build of core', () => {
    const core = join(project.folder, 'other/node_modules/@bitloom/core');
    cpSync(join(project.folder, 'node_modules/@bitloom/core'), core, { recursive: true });
    project.write('other/schemas.js', `export { u8 } from '@bitloom/core';`);
    assert.equal(compile('other').status, 0);
    appendFileSync(join(core, 'dist/index.js'), 'export const later = 1;');
    const { status, stderr } = compile('other');
    assert.equal(status, 2);
    assert.match(stderr, /another build of core/);
  });
});
