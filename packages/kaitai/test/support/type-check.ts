import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../../..', import.meta.url));

/** What the compiler says about modules, by their names, under the project's strict settings. An `any` counts too. */
export function typeErrorsOf(modules: ReadonlyMap<string, string>): string[] {
  const config: unknown = ts.readConfigFile(`${root}tsconfig.base.json`, (path) => ts.sys.readFile(path)).config;
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, noEmit: true };
  const files = new Map(
    [...modules].map(([name, source]) => [`${root}packages/kaitai/${name}.ts`.replaceAll('\\', '/'), source]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].flatMap((path) => {
    const file = program.getSourceFile(path) as ts.SourceFile;
    const at = (position: number): string => {
      const { line } = file.getLineAndCharacterOfPosition(position);
      return `${path.split('/').at(-1)}:${line + 1}: ${file.text.split('\n')[line].trim()}`;
    };
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) =>
        `${at(start)}\n${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 900)}`,
    );
    const visit = (node: ts.Node): void => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) errors.push(`${at(node.pos)}\nhas an any`);
      node.forEachChild(visit);
    };
    visit(file);
    return errors;
  });
}
