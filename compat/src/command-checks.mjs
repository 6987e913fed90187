// What the command has to do wherever it is installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { manifestOf } from '../../scripts/workspace.mjs';
import { scratchFolder } from './commands.mjs';

const FRAME = `import * as b from '@bitloom/core';
import { PngChunk } from 'bitloom/formats/png';
import { json } from '@bitloom/json/schema';
import { Id } from '~/id.js';
import { Byte } from './native.mjs';

enum Kind { ping = 1 }
export class Volts {
  constructor(readonly tenths: number) {}
  stored(): number { return this.tenths; }
}
export const Frame = b.struct(
  b.value('kind', b.constant(Byte, Kind.ping)),
  b.value('id', Id),
  b.value('supply', b.transform(b.u8, { decode: (n) => new Volts(n), encode: (volts: Volts) => volts.stored() })),
  b.value('extra', json(b.u8)),
  b.value('chunk', PngChunk),
);
export const Blob = b.bytes(b.rest);
`;

const SOURCES = {
  'frame.ts': FRAME,
  'id.ts': `import { u64be, type Schema } from 'bitloom';\nexport const Id: Schema<bigint> = u64be;\n`,
  'native.mjs': `export { u8 as Byte } from '@bitloom/core';\n`,
  'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./*'] } } }),
  'note.ksy': 'meta: { id: note }\nseq: [{ id: kind, type: u1 }, { id: id, type: u8be }]\n',
  'syntax.ts': 'const one = 1;\nconst two = (;\n',
  'throws.ts': `import * as b from '@bitloom/core';\ntype Gap = 0;\nexport const Bad = b.bytes(-1);\n`,
};

const frameWith = (id) => Buffer.from(`01${id}21035b315d0000000049454e44ae426082`, 'hex');

function userFolder(parent, manifest) {
  const folder = parent ?? scratchFolder();
  for (const [name, text] of Object.entries(SOURCES)) writeFileSync(join(folder, name), text);
  if (manifest) writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'frame.bin'), frameWith('ffffffffffffffff'));
  return folder;
}

/** Declares the tests. `projectOf` gives the project that has the command, and `otherOf` one with its own copy of core. */
export function itHasTheCommand(projectOf, otherOf) {
  const shell = (line, cwd) => {
    const PATH = `${join(projectOf().folder, 'node_modules/.bin')}:${process.env.PATH}`;
    const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', line], {
      cwd,
      env: { ...process.env, PATH },
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };

  it('runs through npx', () => {
    assert.equal(shell('npx --no -- bitloom --version', projectOf().folder).stdout, `${manifestOf('.').version}\n`);
  });

  for (const [place, folderOf] of Object.entries({
    'in its project': () => userFolder(projectOf().folder),
    'where nothing is installed': () => userFolder(),
    'in a CommonJS project': () => userFolder(undefined, { type: 'commonjs' }),
    'beside another copy of core': () => userFolder(otherOf().folder),
  })) {
    it(`inspects with a user's TypeScript schema ${place}`, () => {
      const { stdout, stderr } = shell('bitloom frame.bin --schema ./frame.ts#Frame', folderOf());
      assert.equal(stderr, '');
      assert.match(stdout, /id: 18446744073709551615n.*compiled code: the same 26 bytes/s);
    });
  }

  it('decodes, edits and encodes in a pipe, over its input', () => {
    const folder = userFolder();
    const line = `cat frame.bin | bitloom decode - -s frame.ts#Frame | jq '.id["$bigint"] = "9223372036854775809"' |
      bitloom encode - -s frame.ts#Frame --over frame.bin --out frame.bin`;
    assert.deepEqual(shell(line, folder), { status: 0, stdout: '', stderr: '' });
    assert.deepEqual(readFileSync(join(folder, 'frame.bin')), frameWith('8000000000000001'));
  });

  it('decodes with a Kaitai Struct description, and with the module that it imports from that', () => {
    const folder = userFolder(projectOf().folder);
    assert.equal(shell('bitloom import note.ksy --out made', folder).status, 0);
    for (const schema of ['note.ksy', 'made/note.ts#Note']) {
      const { stdout, stderr } = shell(`bitloom decode frame.bin --schema ${schema} --path id`, folder);
      assert.deepEqual([stderr, JSON.parse(stdout)], ['', { $bigint: '18446744073709551615' }]);
    }
  });

  it('writes a page', () => {
    assert.match(
      shell('bitloom frame.bin -s frame.ts#Frame --html -', userFolder()).stdout,
      /^<!doctype.*class HexView/s,
    );
  });

  it('is quiet when its reader has gone', () => {
    const line = 'head -c 3000000 /dev/zero | bitloom decode - -s frame.ts#Blob | head -c 14';
    assert.deepEqual(shell(line, userFolder()), { status: 0, stdout: '{"$bytes": "00', stderr: '' });
  });

  it('says in one line what is wrong with a module', () => {
    const folder = userFolder();
    for (const [schema, message] of [
      ['syntax.ts', /^Cannot load syntax\.ts:2: .*Unexpected token.*\n$/],
      ['throws.ts', /^Cannot load throws\.ts:3: invalid-argument: .*\n$/],
      ['frame.ts#Volts', /^frame\.ts exports no schema "Volts", only (Blob, Frame|Frame, Blob)\n$/],
      ['frame.ts', /^frame\.ts exports several schemas/],
    ]) {
      const { status, stderr } = shell(`bitloom frame.bin --schema ${schema}`, folder);
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  });
}
