// Reads the public API out of built declarations.
import { resolve as resolvePath } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isPrivate = (node) =>
  Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) || node.name?.getText() === '#private';
const isErrorName = (member) => member.name.getText() === 'name' && /Error$/.test(member.parent.name.text);
const statementOf = (declaration) => ts.findAncestor(declaration, ({ parent }) => parent && ts.isSourceFile(parent));
const hasDocComment = (node) => (node.jsDoc ?? []).some(({ comment }) => ts.getTextOfJSDocComment(comment)?.trim());
const byName = (x, y) => (x.name < y.name ? -1 : Number(x.name > y.name));

function* descendants(node) {
  yield node;
  for (const child of node.getChildren()) yield* ts.isJSDoc(child) ? [] : descendants(child);
}

/** Private members are left out, so that renaming one does not change the report. */
function print(statement) {
  const shown = ts.isClassDeclaration(statement)
    ? ts.factory.updateClassDeclaration(
        statement,
        statement.modifiers,
        statement.name,
        statement.typeParameters,
        statement.heritageClauses,
        statement.members.filter((member) => !isPrivate(member) || ts.isConstructorDeclaration(member)),
      )
    : statement;
  return printer
    .printNode(ts.EmitHint.Unspecified, shown, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '');
}

/** What users of a class or an interface see when they type a dot. Constructors and errors' names speak for themselves. */
function undocumentedMembers({ name, statements }) {
  const members = statements
    .flatMap((statement) => [...(statement.members ?? [])])
    .filter((member) => member.name && !isPrivate(member) && !isErrorName(member));
  const documented = new Set(members.filter(hasDocComment).map((member) => member.name.getText()));
  const missing = members.map((member) => member.name.getText()).filter((member) => !documented.has(member));
  return [...new Set(missing)].map((member) => `${name}.${member}`);
}

/**
 * Returns the `report` of a package, and its `problems`. `entries` maps the name of each entry to its declaration
 * file. Types that are not exported but that an export mentions are public in effect, and are treated so.
 */
export function readApi(entries) {
  const program = ts.createProgram(Object.values(entries), { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isOwn = (node) =>
    resolvePath(node.getSourceFile().fileName, '..') === resolvePath(Object.values(entries)[0], '..');
  const itemOf = (name, symbol) => ({ name, symbol, statements: (symbol.declarations ?? []).map(statementOf) });

  const sections = Object.entries(entries).map(([title, file]) => ({
    title,
    items: checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => itemOf(symbol.name, resolve(symbol))),
  }));
  const exported = sections.flatMap(({ items }) => items);

  const problems = [
    ...exported.filter(({ statements }) => !statements.some(hasDocComment)).map(({ name }) => name),
    ...exported.flatMap(undocumentedMembers),
  ].map((name) => `${name} has no doc comment`);

  // The list grows while it is walked, until nothing new is mentioned.
  const reached = [...exported];
  const seen = new Set(exported.map(({ symbol }) => symbol));
  for (const { name, statements } of reached) {
    const nodes = statements.flatMap((statement) => [...descendants(statement)]);
    if (nodes.some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword)) problems.push(`${name} has any in its type`);
    for (const mention of nodes.filter(ts.isIdentifier).flatMap((node) => checker.getSymbolAtLocation(node) ?? [])) {
      const symbol = resolve(mention);
      const declaration = symbol.declarations?.[0];
      const isTopLevel =
        declaration && (ts.isVariableDeclaration(declaration) || declaration === statementOf(declaration));
      if (!isTopLevel || seen.has(symbol) || !isOwn(declaration)) continue;
      seen.add(symbol);
      reached.push(itemOf(symbol.name, symbol));
    }
  }
  sections.push({ title: 'Mentioned above, but not exported', items: reached.slice(exported.length) });

  const printItem = ({ name, symbol, statements }) =>
    [...(name === symbol.name ? [] : [`// Exported as ${name}`]), ...statements.map(print)].join('\n');
  const report = sections
    .filter(({ items }) => items.length > 0)
    .flatMap(({ title, items }) => [`// ==== ${title} ====`, ...items.toSorted(byName).map(printItem)])
    .join('\n\n');
  return { report: `${report}\n`, problems };
}
