// Points core's tests at the built package. The few that look inside it keep doing so, since a name that is wrongly
// shortened in generated code changes no result: the plain form takes over, and only no-fallback.ts can tell.
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vitest/config';
import { shortenedNamesIn } from './shortened-names.ts';

/** What the tests import from core's inner modules. A name that is missing here is `undefined` there. */
const INNER_EXPORTS = '{ limitsOf, MISS, objectOf, Pass, reads, RecordDecoder, Runner, settings }';

/** The properties that they use on those, and that the build may shorten. */
const INNER_PROPERTIES = [
  ...['runner', 'generated', 'tryPrefix', 'tryWrite', 'finish', 'least'],
  ...['decodePlain', 'encodePlain', 'decodePrefixPlain', 'writePlain'],
];

const built = fileURLToPath(new URL('../packages/core/dist/index.js', import.meta.url));
const inner = '\0inner-core';
const publicImport = /^(?:@bitloom\/core|(?:\.\.\/)+src)$/;
const innerImport = /^(?:\.\.\/)+(?:packages\/core\/)?src\//;

export function builtCore(): Plugin {
  const shortNames = shortenedNamesIn(built);
  const names = INNER_PROPERTIES.join('|');
  // After a dot, in quotes, or as the key that starts a line.
  const innerProperty = new RegExp(
    `(?<=(?<!\\.)\\.)(?:${names})\\b|(?<=')(?:${names})(?=')|(?<=^ +)(?:${names})(?=:)`,
    'gm',
  );
  return {
    name: 'built-core',
    enforce: 'pre',
    resolveId: (id) => (publicImport.test(id) ? built : innerImport.test(id) ? inner : undefined),
    // They travel in a global, so that the package's list of exports stays as users see it.
    load: (id) => (id === inner ? `import '@bitloom/core'; export const ${INNER_EXPORTS} = innerCore;` : undefined),
    transform(code, id) {
      if (id.includes('/packages/core/src/')) throw new Error(`A test loads ${id}, and not the built package`);
      if (id.endsWith('/packages/core/dist/index.js')) return `${code}\nglobalThis.innerCore = ${INNER_EXPORTS};`;
      if (!/from '[./\w]+\/src\/\w/.test(code)) return undefined;
      return code.replace(innerProperty, (name) => shortNames.get(name) ?? name);
    },
  };
}
