// Checks what the comments of a code block claim:
//   expression; // => value                  its value, written as JavaScript
//   expression; // throws Name: message      its error
//   type Name = …; // { x: number }          the type that hovering over the name shows
//   // @ts-expect-error message              a part of the compiler's message for the next line
// The first three may also stand on the line below.
import { deepStrictEqual } from 'node:assert';
import { format } from 'node:util';
import { runInThisContext } from 'node:vm';
import ts from 'typescript';
import { expect } from 'vitest';
import { oneLine, OpenFile } from './editor';

const EXPECTED_ERROR = /\/\/ @ts-expect-error (.+)/;

/** Each node of a kind, with the comment that follows it on its line or on the next. */
function commented<Kind extends ts.Node>(code: string, isKind: (node: ts.Node) => node is Kind) {
  const found: { node: Kind; comment: string }[] = [];
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    const comment = /^\n? *\/\/ (.+)/.exec(code.slice(node.end))?.[1];
    if (comment !== undefined && isKind(node)) found.push({ node, comment });
  };
  visit(ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true));
  return found;
}

/** Opens the code now, and returns the check of its types. */
export function typeCheckOf(code: string): () => void {
  // Disarmed, so that the messages can be read; the length stays, so that positions do.
  const file = new OpenFile(code.replaceAll('@ts-expect-error', '#ts-expect-error'));
  return () => {
    const expected = code.split('\n').flatMap((text, index) => {
      const message = EXPECTED_ERROR.exec(text)?.[1];
      return message === undefined ? [] : { line: index + 1, message: expect.stringContaining(message) as string };
    });
    expect(file.problems().map(({ line, message }) => ({ line, message }))).toEqual(expected);

    for (const { node, comment } of commented(code, ts.isTypeAliasDeclaration)) {
      if (!comment.startsWith('{')) continue;
      const shown = file.hover(node.name.end).replaceAll('; }', ' }').replaceAll('"', "'");
      expect(shown.replaceAll('<ArrayBufferLike>', '')).toBe(`type ${node.name.text} = ${oneLine(comment)}`);
    }
  };
}

function withChecks(code: string): string {
  let checked = code;
  for (const { node, comment } of commented(code, ts.isExpressionStatement).reverse()) {
    const [, kind, claim] = /^(=>|throws) (.+)/.exec(comment) ?? ['', '', ''];
    if (!kind) continue;
    const expression = node.expression.getText();
    const check =
      kind === '=>'
        ? `claims.equal(${node.end}, ${expression}, ${claim});`
        : `claims.throws(${node.end}, () => ${expression}, ${JSON.stringify(claim)});`;
    checked = checked.slice(0, node.getStart()) + check + checked.slice(node.end);
  }
  return checked;
}

/** Runs the code as a module, checks its values and errors, and returns what it printed. */
export async function run(code: string): Promise<string> {
  const reached = new Set<number>();
  const claims = {
    equal(id: number, actual: unknown, expected: unknown) {
      reached.add(id);
      deepStrictEqual(actual, expected);
    },
    throws(id: number, action: () => unknown, expected: string) {
      reached.add(id);
      let thrown = 'nothing';
      try {
        action();
      } catch (error) {
        thrown = String(error);
      }
      expect(thrown).toBe(expected);
    },
  };

  const modules = new Map<string, unknown>();
  for (const { fileName } of ts.preProcessFile(code).importedFiles) modules.set(fileName, await import(fileName));
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(withChecks(code), { compilerOptions });
  const body = runInThisContext(`async (exports, require, console, claims) => {${outputText}\n}`) as (
    ...scope: unknown[]
  ) => Promise<void>;

  const printed: string[] = [];
  const log = (...values: unknown[]) => printed.push(format(...values));
  await body({}, (name: string) => modules.get(name), { log }, claims);
  expect(reached.size, 'claims that were reached').toBe(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
  return printed.join('\n');
}
