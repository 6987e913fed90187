// Finds imports that run the wrong way. A graph maps each source file to its imports, as `{ target, typeOnly }`.
import { posix } from 'node:path';
import ts from 'typescript';

/** The folders of core that combinators are built on, and that therefore know none. */
const FOUNDATION = /^packages\/core\/src\/(engine|compile|errors|types)\//;

/** The packages that the files under each path may import. The first path that fits counts. */
const ALLOWED_PACKAGES = [
  ['packages/core/', /^@bitloom\/bitstream$/],
  ['packages/json/src/schema.ts', /^@bitloom\/core$/],
  ['packages/json/src/embed/', /^@bitloom\/core$/],
  ['packages/formats/', /^(@bitloom\/|fflate$)/],
  ['packages/cli/', /./],
];

function importsIn(path, text) {
  const found = [];
  const visit = (node) => {
    // `import { type X }` still loads the module; only `import type` is erased.
    if (ts.isImportDeclaration(node)) found.push([node.moduleSpecifier, node.importClause?.isTypeOnly ?? false]);
    else if (ts.isExportDeclaration(node) && node.moduleSpecifier) found.push([node.moduleSpecifier, node.isTypeOnly]);
    else if (ts.isImportTypeNode(node)) found.push([node.argument.literal, true]);
    else if (node.expression?.kind === ts.SyntaxKind.ImportKeyword) found.push([node.arguments[0], false]);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  return found.map(([{ text: specifier }, typeOnly]) => ({ specifier, typeOnly }));
}

/** `sources` maps paths from the root to their text. A target is such a path, or else the name of a package. */
export function importGraph(sources) {
  const resolve = (from, specifier) => {
    if (!specifier.startsWith('.')) return specifier;
    const stem = posix.join(from, '..', specifier).replace(/\.js$/, '');
    const target = [`${stem}.ts`, `${stem}/index.ts`, stem].find((path) => path in sources);
    if (target === undefined) throw new Error(`${from} imports ${specifier}, which is no source file`);
    return target;
  };
  return new Map(
    Object.entries(sources).map(([path, text]) => [
      path,
      importsIn(path, text).map(({ specifier, typeOnly }) => ({ target: resolve(path, specifier), typeOnly })),
    ]),
  );
}

export function runTimeCycles(graph) {
  const cycles = [];
  const done = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' -> '));
    else if (!done.has(path)) {
      for (const { target, typeOnly } of graph.get(path) ?? []) if (!typeOnly) visit(target, [...trail, path]);
      done.add(path);
    }
  };
  for (const path of graph.keys()) visit(path, []);
  return cycles;
}

function isAllowed(path, target, graph) {
  if (!graph.has(target)) return ALLOWED_PACKAGES.find(([start]) => path.startsWith(start))?.[1].test(target) ?? false;
  const homeOf = (file) => file.slice(0, file.indexOf('/src/'));
  return homeOf(path) === homeOf(target) && (!FOUNDATION.test(path) || FOUNDATION.test(target));
}

/** Imports, of types too, that cross a package's border or lead from core's foundation to a combinator. */
export function forbiddenImports(graph) {
  return [...graph].flatMap(([path, imports]) =>
    imports.filter(({ target }) => !isAllowed(path, target, graph)).map(({ target }) => `${path} -> ${target}`),
  );
}
