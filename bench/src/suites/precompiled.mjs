import { ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../../scripts/workspace.mjs';
import { pcap } from '../hand-written/pcap.mjs';
import { png } from '../hand-written/png.mjs';
import { raceCodecs } from '../race-codecs.mjs';
import { sampleCapture } from '../workloads/pcap.mjs';
import { smallPng } from '../workloads/png.mjs';

const SCHEMAS = `export { Pcap, Png } from '@bitloom/formats';`;

/** A minified copy of the libraries. Its schemas are compiled at once, before the next copy changes how that is done. */
async function load(file, firstLine) {
  await build({
    stdin: {
      contents: `${firstLine}\n${SCHEMAS}\nexport { compile } from '@bitloom/core';`,
      resolveDir: join(root, 'packages/cli'),
    },
    bundle: true,
    tsconfigRaw: {},
    minify: true,
    format: 'esm',
    outfile: file,
    logLevel: 'error',
  });
  const copy = await import(pathToFileURL(file).href);
  return { ...copy, isCompiled: [copy.Png, copy.Pcap].map(copy.compile).every(Boolean) };
}

async function loadBoth(folder) {
  const [schemas, code] = [join(folder, 'schemas.mjs'), join(folder, 'code.mjs')];
  writeFileSync(schemas, SCHEMAS);
  execFileSync(process.execPath, [join(root, 'packages/cli/dist/bitloom.js'), 'compile', schemas, '--out', code]);
  const generated = await load(join(folder, 'generated.mjs'), '');
  // Node's flag holds for a whole process, and both have to run in one to be compared.
  globalThis.Function = new Proxy(Function, {
    construct() {
      throw new EvalError('Code generation is forbidden');
    },
  });
  return { generated, precompiled: await load(join(folder, 'precompiled.mjs'), `import ${JSON.stringify(code)};`) };
}

export default async function run() {
  const folder = mkdtempSync(join(tmpdir(), 'bitloom-'));
  const { generated, precompiled } = await loadBoth(folder).finally(() => rmSync(folder, { recursive: true }));
  ok(precompiled.isCompiled, 'the precompiled code is not in use');
  return [
    ['Small PNG', 'Png', png, smallPng],
    ['pcap of 500 packets', 'Pcap', pcap, sampleCapture(500)],
  ].flatMap(([title, name, byHand, input]) => {
    const bytes = byHand.encode(input);
    const contestants = [
      { name: 'bitloom', codec: precompiled[name] },
      { name: 'bitloom, code generation allowed', codec: generated[name] },
    ];
    return raceCodecs(`${title}, precompiled`, contestants, { bytes, value: byHand.decode(bytes) });
  });
}
