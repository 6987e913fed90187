import { digestOf, register } from './register';

const HEADER = `// Written by \`bitloom compile\`. Import it once, before any schema is used. Do not edit it.
/* eslint-disable */
// @ts-nocheck
// prettier-ignore`;

/** The module that holds these sources as functions. It is both JavaScript and TypeScript, and imports nothing. */
export function moduleText(sources: Iterable<string>): string {
  const entries = Array.from(new Set(sources), (source) => `"${digestOf(source)}"(bound){${source}},\n`);
  return `${HEADER}\n(${String(register)})(${String(digestOf)}, {\n${entries.join('')}});\n`;
}
