import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../formats/test/support/tools';
import { bitloom } from './support/fake-terminal';

const scratch = scratchFolder();
const saveText = (name: string, text: string) => scratch.save(name, Buffer.from(text));
const plain = saveText('other name.ksy', 'meta: { id: two_bytes }\nseq: [{ id: n, type: u2be }]\n');
const inScratch = (...names: string[]) => join(dirname(plain), ...names);

describe('import', () => {
  it('writes <id>.ts into a folder that it makes, and says what the schema can do', async () => {
    const out = inScratch('made', 'here');
    const { status, text } = await bitloom('import', plain, '--out', out);
    expect([status, text]).toEqual([0, `Wrote ${join(out, 'two_bytes.ts')}. TwoBytes decodes, encodes and patches.\n`]);
    expect(readdirSync(out)).toEqual(['two_bytes.ts']);
    expect(readFileSync(join(out, 'two_bytes.ts'), 'utf8')).toContain("b.value('n', b.u16be)");
  });

  it('finds imports on the path, and names the instances that limit encoding', async () => {
    mkdirSync(inScratch('library'));
    saveText('library/part.ksy', 'meta: { id: part }\ninstances: { far: { pos: 9, type: u1 } }\n');
    const file = saveText('whole.ksy', 'meta: { id: whole, imports: [/part] }\nseq: [{ id: a, type: part }]\n');
    expect((await bitloom('import', file, '-o', '-')).status).toBe(2);
    const { status, said } = await bitloom(
      'import',
      file,
      '-o',
      '-',
      '--import-path',
      'none',
      '-I',
      inScratch('library'),
    );
    expect([status, said]).toEqual([0, [expect.stringContaining('1 positioned instance (part.far)')]]);
  });

  it('writes nothing for a faulty description', async () => {
    const file = saveText('bad.ksy', 'meta: { id: bad }\nseq:\n  - { id: a, size: b }\n');
    const message = `${file}:3:20: the type bad has no member "b"`;
    expect(await bitloom('import', file, '--out', inScratch('none'))).toMatchObject({ status: 2, said: [message] });
    expect(existsSync(inScratch('none'))).toBe(false);
    expect(await bitloom('decode', plain, '--schema', file)).toMatchObject({ status: 2, said: [message] });
  });
});
