import { readdirSync, readFileSync } from 'node:fs';

export const root = new URL('../../', import.meta.url);

const namesIn = (folder: string, recursive = false) =>
  readdirSync(new URL(folder, root), { recursive, encoding: 'utf8' }).map((name) => name.replaceAll('\\', '/'));

/** The manual's files, as paths from the root. */
export const pages = [
  'README.md',
  ...namesIn('docs', true).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...namesIn('packages').flatMap((name) => (name.startsWith('.') ? [] : `packages/${name}/README.md`)),
];

export const textOf = (page: string) => readFileSync(new URL(page, root), 'utf8').replaceAll('\r\n', '\n');

/** Where the links of a page lead, apart from those to the web. */
export function linksOf(page: string): URL[] {
  const prose = textOf(page).replace(/```.*?```|`[^`\n]*`/gs, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => new URL(link, new URL(page, root)));
}

export interface CodeBlock {
  line: number;
  code: string;
  /** What it prints: the `text` block that follows it after the comment `<!-- output -->`. */
  output: string;
}

export function codeBlocksIn(markdown: string): CodeBlock[] {
  const blocks = [...markdown.matchAll(/^```ts\n(.*?)^```$(?:\s+<!-- output -->\s+```text\n(.*?)\n```$)?/gms)];
  const marks = markdown.match(/^\s*(```(ts|typescript)\b|<!-- output -->)/gm) ?? [];
  const found = blocks.map((block) => ({
    line: markdown.slice(0, block.index).split('\n').length,
    code: block[1],
    output: block.at(2) ?? '',
  }));
  if (marks.length !== found.length + found.filter(({ output }) => output).length)
    throw new Error('A code block or an output is written in a way that would go unchecked');
  return found;
}
