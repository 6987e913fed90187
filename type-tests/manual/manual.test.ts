import { existsSync } from 'node:fs';
import { configure } from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { run, typeCheckOf } from './claims';
import { OpenFile } from './editor';
import { codeBlocksIn, linksOf, pages, root, textOf } from './pages';

/** The anchors that GitHub gives to a page's headings. */
const anchorsIn = (markdown: string) =>
  [...markdown.matchAll(/^#+ (.+)/gm)].map(
    ([, title]) =>
      `#${title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')}`,
  );

describe.each(pages)('%s', (page) => {
  const text = textOf(page);

  for (const { line, code, output } of codeBlocksIn(text)) {
    it(`line ${line} type-checks`, typeCheckOf(code));

    it.each([true, false])(`line ${line} does what it says, with compile: %s`, async (compile) => {
      configure({ compile });
      expect(await run(code)).toBe(output);
    });
  }

  it('has no broken link', () => {
    const broken = linksOf(page).filter(
      (target) => !existsSync(target) || (target.hash !== '' && !anchorsIn(textOf(target.href)).includes(target.hash)),
    );
    expect(broken.map(String)).toEqual([]);
  });
});

describe('the manual leaves out', () => {
  const file = new OpenFile(`
    import {} from '@bitloom/core';
    import type * as b from '@bitloom/core';
    const code: b.DecodeErrorCode | b.EncodeErrorCode | b.SchemaErrorCode = '';
  `);

  it('no export of core', () => {
    const names = file.completions(file.after('import {')).filter((name) => name !== 'type');
    expect(names).toEqual(expect.arrayContaining(['struct', 'Infer']));
    const text = pages
      .filter((page) => /^docs\/core[./]/.test(page))
      .map(textOf)
      .join();
    expect(names.filter((name) => !new RegExp(`\`(new )?${name}[\`(<]`).test(text))).toEqual([]);
  });

  it('no error code, and lists no other', () => {
    const listed = [...textOf('docs/errors.md').matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code);
    const members = ['code', 'path', 'offset', 'cause', 'message'];
    const codes = new Set(listed.filter((name) => !members.includes(name)));
    expect([...codes].sort()).toEqual(file.completions(file.after("= '")));
  });

  it('no page: links lead from the README to each', () => {
    const reached = new Set(['README.md']);
    for (const page of reached) {
      const paths = linksOf(page).map(({ pathname }) => pathname.slice(root.pathname.length));
      for (const path of paths) if (pages.includes(path)) reached.add(path);
    }
    expect(pages.filter((page) => page.startsWith('docs/') && !reached.has(page))).toEqual([]);
  });
});
