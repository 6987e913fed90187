// Finds imports that run the wrong way. A graph maps each source file to its imports, as `{ target, typeOnly }`.
import { posix } from 'node:path';
import ts from 'typescript';

const CORE = 'packages/core/src/';

/** The folders of core that combinators are built on, and that therefore know none. */
const FOUNDATION = /^packages\/core\/src\/(engine|errors|types)\//;

/** At run time each of these imports only those before it, and all other folders of core come last. */
const LAYERS = [
  'errors/',
  'engine/model/',
  'engine/plain/',
  'engine/compiler/',
  'engine/schema/',
  'engine/',
  'struct/',
];

/** The packages that the files under each path may import. The first path that fits counts. */
const ALLOWED_PACKAGES = [
  ['packages/core/', /^@bitloom\/bitstream$/],
  ['packages/json/src/schema.ts', /^@bitloom\/core$/],
  ['packages/json/src/embed/', /^@bitloom\/core$/],
  ['packages/formats/', /^(@bitloom\/|fflate$)/],
  ['packages/kaitai/src/support/', /^@bitloom\/core$/],
  ['packages/kaitai/src/zlib.ts', /^(@bitloom\/core|fflate)$/],
  ['packages/kaitai/', /^yaml$/],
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

/** The cycles among folders, each of which stands for all its files. A package's entries belong to no folder. */
export function folderCycles(graph) {
  const folders = new Map();
  for (const [path, imports] of graph) {
    const folder = posix.dirname(path);
    const others = imports
      .filter(({ target }) => graph.has(target) && posix.dirname(target) !== folder)
      .map(({ target, typeOnly }) => ({ target: posix.dirname(target), typeOnly }));
    if (!folder.endsWith('/src')) folders.set(folder, [...(folders.get(folder) ?? []), ...others]);
  }
  return [...new Set(runTimeCycles(folders))];
}

/** Run-time imports of core that lead to a later layer. */
export function upwardImports(graph) {
  const layerOf = (path) => LAYERS.concat('').findIndex((layer) => path.startsWith(CORE + layer));
  return [...graph].flatMap(([path, imports]) =>
    imports
      .filter(({ target, typeOnly }) => !typeOnly && path.startsWith(CORE) && layerOf(target) > layerOf(path))
      .map(({ target }) => `${path} -> ${target}`),
  );
}

/** The files outside core's compiler that spell out a variable of generated code, such as `$p`. */
export function filesWithGeneratedNames(sources) {
  const isCombinator = (path) => path.startsWith(CORE) && !path.startsWith(`${CORE}engine/compiler/`);
  return Object.keys(sources).filter((path) => isCombinator(path) && /\$[a-z]\b/.test(sources[path]));
}
