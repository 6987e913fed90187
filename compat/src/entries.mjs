import { entryNamesOf } from '../../scripts/workspace.mjs';

/** What can be imported from a library: each `specifier`, with the paths of its `code` and `types` in the package. */
export function entriesOf(name) {
  return entryNamesOf(`packages/${name}`).map((entry) => ({
    specifier: entry === 'index' ? `@bitloom/${name}` : `@bitloom/${name}/${entry}`,
    code: `./dist/${entry}.js`,
    types: `./dist/${entry}.d.ts`,
  }));
}
