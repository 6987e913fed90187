// What every installed package has to satisfy, the umbrella included.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from '../../scripts/workspace.mjs';
import { run, toolPath } from './commands.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');

/** Follows the start of every function and class back to the line of TypeScript that declares it. */
function checkSourceMap(file) {
  const lines = read(file).trimEnd().split('\n');
  const url = /^\/\/# sourceMappingURL=(.+)$/.exec(lines.at(-1))?.[1];
  assert.ok(url, `${file} names no source map`);
  const payload = JSON.parse(read(dirname(file), url));
  for (const source of payload.sources) assert.match(source, /^\.\.\/(?:\.\.\/packages\/\w+\/)?src\/.+\.ts$/);
  const map = new SourceMap(payload);
  let followed = 0;
  lines.forEach((line, index) => {
    const declaration = /^(?:function|class) \w+/.exec(line)?.[0];
    if (declaration === undefined) return;
    const { originalSource, originalLine } = map.findEntry(index, declaration.indexOf(' ') + 1);
    const original = payload.sourcesContent[payload.sources.indexOf(originalSource)].split('\n')[originalLine];
    assert.ok(original.includes(declaration), `${file}: '${declaration}' is mapped to '${original}'`);
    followed++;
  });
  return followed;
}

/** Declares the tests. `folderOf` and `tarballOf` give the package as it is installed and as it is packed. */
export function itIsWellPacked(folderOf, tarballOf) {
  it('holds its build, README and licence, and nothing else', () => {
    assert.deepEqual(readdirSync(folderOf()).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
    assert.equal(read(folderOf(), 'LICENSE'), read(root, 'LICENSE'));
  });

  it('has source maps that lead to the TypeScript source', () => {
    const files = readdirSync(join(folderOf(), 'dist'), { recursive: true }).filter((name) => name.endsWith('.js'));
    const followed = files.map((name) => checkSourceMap(join(folderOf(), 'dist', name)));
    assert.ok(Math.max(...followed) > 0);
  });

  it('gets no message from publint', async () => {
    const { messages, pkg } = await publint({ pkgDir: folderOf(), pack: false, strict: true });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  // A package that is only a command has no types to judge.
  if (!tarballOf) return;

  it('has no problem for are-the-types-wrong, as an ES module', () => {
    const cli = toolPath('@arethetypeswrong/cli/dist/index.js');
    const printed = run(process.execPath, [cli, tarballOf(), '--profile=esm-only', '--no-definitely-typed'], root);
    // A package without any types passes too, but gets no table.
    assert.match(printed, /node16 \(from ESM\)/);
  });
}
