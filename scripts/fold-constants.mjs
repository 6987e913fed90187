// @ts-check
// Bundlers keep a constant such as `2 ** 20` or `A | B` though nothing uses it, and do not inline one that is used.
// This TypeScript transformer works out the numbers that modules declare, and puts the short ones in place of their names.
import ts from 'typescript';

const MAX_INLINED_DIGITS = 5;

/** @type {Partial<Record<ts.SyntaxKind, (x: number, y: number) => number>>} */
const OPERATORS = {
  [ts.SyntaxKind.PlusToken]: (x, y) => x + y,
  [ts.SyntaxKind.MinusToken]: (x, y) => x - y,
  [ts.SyntaxKind.AsteriskToken]: (x, y) => x * y,
  [ts.SyntaxKind.AsteriskAsteriskToken]: (x, y) => x ** y,
  [ts.SyntaxKind.LessThanLessThanToken]: (x, y) => x << y,
  [ts.SyntaxKind.BarToken]: (x, y) => x | y,
  [ts.SyntaxKind.AmpersandToken]: (x, y) => x & y,
};

/** @type {(node: ts.Node | undefined) => node is ts.VariableDeclaration} */
function isModuleConstant(node) {
  return (
    node !== undefined &&
    ts.isVariableDeclaration(node) &&
    (node.parent.flags & ts.NodeFlags.Const) !== 0 &&
    ts.isSourceFile(node.parent.parent.parent)
  );
}

/** @type {(checker: ts.TypeChecker, node: ts.Node | undefined) => number | undefined} */
function numberOf(checker, node) {
  if (!node) return undefined;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isParenthesizedExpression(node)) return numberOf(checker, node.expression);
  if (ts.isBinaryExpression(node)) {
    const [x, y] = [numberOf(checker, node.left), numberOf(checker, node.right)];
    return x === undefined || y === undefined ? undefined : OPERATORS[node.operatorToken.kind]?.(x, y);
  }
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target?.valueDeclaration;
  return isModuleConstant(declaration) ? numberOf(checker, declaration.initializer) : undefined;
}

/** @type {(program: ts.Program) => ts.TransformerFactory<ts.SourceFile>} */
export const foldConstants = (program) => (context) => (file) => {
  const checker = program.getTypeChecker();
  /** @type {(node: ts.Node) => ts.Node} */
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node;
    const original = ts.getParseTreeNode(node);
    const parent = /** @type {ts.NamedDeclaration | undefined} */ (original?.parent);
    const isDefinition = isModuleConstant(parent) && parent.initializer === original;
    const isUse = original && ts.isIdentifier(original) && parent?.name !== original;
    const number = isDefinition || isUse ? numberOf(checker, original) : undefined;
    if (number !== undefined && number >= 0 && (isDefinition || String(number).length <= MAX_INLINED_DIGITS)) {
      return ts.setTextRange(context.factory.createNumericLiteral(number), node);
    }
    return ts.visitEachChild(node, visit, context);
  };
  return /** @type {ts.SourceFile} */ (visit(file));
};
