// @ts-check
// Bundlers shorten variables but not properties, and the names of core's own are a tenth of a small program.
// This TypeScript transformer shortens those that nothing outside core can see. The source maps keep the long ones.
import ts from 'typescript';

/** The public types have these only for the compiler to read; no value of those types has them. */
const PHANTOM = ['accepts', 'field', 'fields', 'needs', 'part', 'role'];

/** Generated code names these after a dot, and only for the reader's or writer's own, so its text is changed too. */
const IN_GENERATED_CODE = [
  'budget',
  'doubt',
  'finishStates',
  'grow',
  'isPartial',
  'limits',
  'origin',
  'pass',
  'view',
  'whole',
];

/** @type {(node: ts.Node, visit: (node: ts.Node) => void) => void} */
function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** @type {(node: ts.Node) => ts.Identifier | undefined} */
function propertyNameOf(node) {
  const isProperty =
    ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElementLike(node) || ts.isClassElement(node);
  const isBound = ts.isBindingElement(node) && !node.dotDotDotToken && ts.isObjectBindingPattern(node.parent);
  const name = isBound ? (node.propertyName ?? node.name) : isProperty ? node.name : undefined;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** @type {(node: ts.Node) => ts.Identifier | undefined} */
function memberNameOf(node) {
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node) || (ts.isParameter(node) && node.modifiers);
  return isMember && node.name && ts.isIdentifier(node.name) ? node.name : undefined;
}

/**
 * Whether a string cannot end up as the key of a property: it is a type, is only compared, or is one of a list of words
 * that a type spells out, such as an error's code.
 * @type {(checker: ts.TypeChecker, node: ts.StringLiteral) => boolean}
 */
function isMereWord(checker, node) {
  const { parent } = node;
  if (ts.isLiteralTypeNode(parent)) return true;
  if (ts.isBinaryExpression(parent) && /^[!=]==$/.test(parent.operatorToken.getText())) return true;
  const alias = checker.getContextualType(node)?.aliasSymbol?.declarations?.[0];
  const type = alias && ts.isTypeAliasDeclaration(alias) ? alias.type : undefined;
  return type !== undefined && ts.isUnionTypeNode(type) && type.types.every(ts.isLiteralTypeNode);
}

/**
 * Whether it is a member whose type the declarations do not show.
 * @type {(node: ts.Node) => boolean}
 */
function isHidden(node) {
  if (!ts.isClassElement(node)) return false;
  return (
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0 ||
    (node.name !== undefined && ts.isPrivateIdentifier(node.name))
  );
}

/**
 * The property names in the declarations that the entry's exports lead to.
 * @type {(checker: ts.TypeChecker, entry: ts.SourceFile, isOwn: (node: ts.Node) => boolean) => Set<string>}
 */
function publicNames(checker, entry, isOwn) {
  const names = new Set();
  const symbols = new Set(checker.getExportsOfModule(/** @type {ts.Symbol} */ (checker.getSymbolAtLocation(entry))));
  /** @type {(node: ts.Node) => void} */
  const visit = (node) => {
    if (ts.isBlock(node) || isHidden(node)) return;
    const name = memberNameOf(node) ?? propertyNameOf(node);
    if (name) names.add(name.text);
    const symbol = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : undefined;
    const target = symbol && checker.getSymbolAtLocation(symbol);
    if (target) symbols.add(target);
    ts.forEachChild(node, visit);
  };
  for (const symbol of symbols) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) if (isOwn(declaration)) visit(declaration);
  }
  return names;
}

/**
 * The symbols that a use of a property stands for: none if that is unknown, as with an index signature.
 * @type {(checker: ts.TypeChecker, node: ts.Node, name: ts.Identifier) => (ts.Symbol | undefined)[]}
 */
function meaningsOf(checker, node, name) {
  if (ts.isBindingElement(node)) return [checker.getTypeAtLocation(node.parent).getProperty(name.text)];
  if (ts.isPropertyAccessExpression(node)) return [checker.getSymbolAtLocation(name)];
  const context = ts.isObjectLiteralExpression(node.parent) ? checker.getContextualType(node.parent) : undefined;
  const types = context?.isUnionOrIntersection() ? context.types : context ? [context] : [];
  return types.flatMap((type) => type.getProperty(name.text) ?? []);
}

/**
 * For each name that may be shortened its short form, the shortest for the most used.
 * @type {(program: ts.Program, folder: string) => Map<string, string>}
 */
function shortNamesIn(program, folder) {
  const checker = program.getTypeChecker();
  /** @type {(node: ts.Node) => boolean} */
  const isOwn = (node) => node.getSourceFile().fileName.includes(`${folder}/src/`);
  const files = program.getSourceFiles().filter(isOwn);
  const entry = /** @type {ts.SourceFile} */ (files.find(({ fileName }) => fileName.endsWith('/src/index.ts')));
  const kept = publicNames(checker, entry, isOwn);
  for (const name of PHANTOM) kept.delete(name);
  for (const name of ['constructor', 'prototype', 'toString', 'toJSON', 'then', 'next', 'return', 'done'])
    kept.add(name);
  // These belong to the host's objects, though core describes them with types of its own.
  const ofHost = [
    'Buffer',
    'TextEncoder',
    'process',
    'getBuiltinModule',
    'crc32',
    'latin1Slice',
    'utf8Slice',
    'utf8Write',
    'swap16',
    'swap32',
    'swap64',
  ];
  for (const name of ['BYTES_PER_ELEMENT', 'colors', ...ofHost]) kept.add(name);
  /** @type {Map<string, number>} */
  const uses = new Map();
  const declared = new Set();
  for (const file of files) {
    // The shortest names go to what every program holds.
    const weight = /\/src\/(engine|struct)\//.test(file.fileName) ? 100 : 1;
    walk(file, (node) => {
      // Generated code and computed keys name properties in text.
      if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) {
        if (ts.isImportDeclaration(node.parent) || ts.isExportDeclaration(node.parent)) return;
        if (ts.isStringLiteral(node) && /^\w+$/.test(node.text) && isMereWord(checker, node)) return;
        for (const [found, name] of node.text.matchAll(/(?:^(?=\w+$)|\.)(\w+)/g))
          if (found === name || !IN_GENERATED_CODE.includes(name)) kept.add(name);
      }
      declared.add(memberNameOf(node)?.text);
      const name = propertyNameOf(node);
      if (!name) return;
      uses.set(name.text, (uses.get(name.text) ?? 0) + weight);
      if (!meaningsOf(checker, node, name).every((symbol) => symbol?.declarations?.every(isOwn))) kept.add(name.text);
    });
  }
  const letters = [...'etnirsoalcudhpfmgbvywxkjqzETNIRSOALCUDHPFMGBVYWXKJQZ'];
  const free = [...letters, ...letters.flatMap((second) => letters.map((first) => first + second))].filter(
    (name) => !uses.has(name) && !kept.has(name),
  );
  const names = [...uses].filter(([name]) => declared.has(name) && !kept.has(name)).sort(([, x], [, y]) => y - x);
  return new Map(names.map(([name], i) => [name, free[i]]));
}

/** @type {(folder: string) => (program: ts.Program) => ts.TransformerFactory<ts.SourceFile>} */
export const shortenNames = (folder) => (program) => {
  const shortNames = shortNamesIn(program, folder);
  return (context) => (file) => {
    const { factory } = context;
    /** @type {(node: ts.StringLiteral | ts.TemplateLiteralToken) => ts.Node} */
    const withShortNames = (node) => {
      const text = node.text.replace(
        /(?<=\.)\w+/g,
        (name) => (IN_GENERATED_CODE.includes(name) && shortNames.get(name)) || name,
      );
      if (text === node.text) return node;
      if (ts.isTemplateHead(node)) return factory.createTemplateHead(text);
      if (ts.isTemplateMiddle(node)) return factory.createTemplateMiddle(text);
      return ts.isTemplateTail(node) ? factory.createTemplateTail(text) : factory.createStringLiteral(text);
    };
    /** @type {(node: ts.Node, isInPattern?: boolean) => ts.Node} */
    const visit = (original, isInPattern = false) => {
      const node = ts.visitEachChild(original, (child) => visit(child, ts.isObjectBindingPattern(original)), context);
      if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return withShortNames(node);
      const isBound = isInPattern && ts.isBindingElement(node) && !node.dotDotDotToken;
      const name = ts.isBindingElement(node) ? isBound && (node.propertyName ?? node.name) : propertyNameOf(node);
      const short = name && ts.isIdentifier(name) && shortNames.get(name.text);
      if (!short) return node;
      const renamed = ts.setOriginalNode(ts.setTextRange(factory.createIdentifier(short), name), name);
      if (ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(renamed, node.name);
      if (ts.isBindingElement(node))
        return factory.updateBindingElement(node, undefined, renamed, node.name, node.initializer);
      // Only the name's own place changes: the same identifier may also be the value, as in `{ a: a }`.
      let isNext = true;
      const rename = (/** @type {ts.Node} */ child) =>
        child === name && isNext && !(isNext = false) ? renamed : child;
      return ts.visitEachChild(node, rename, context);
    };
    return file.fileName.includes(`${folder}/src/`) ? /** @type {ts.SourceFile} */ (visit(file)) : file;
  };
};
