// The TypeScript language service over modules in memory, which see the built packages as a user's project does.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts', 'lib.dom.asynciterable.d.ts'],
  types: ['node'],
  strict: true,
  exactOptionalPropertyTypes: true,
};

const folder = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');
const texts = new Map<string, string>();
const readFile = (path: string) => texts.get(path) ?? ts.sys.readFile(path);

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [...texts.keys()],
  getProjectVersion: () => String(texts.size),
  getScriptVersion: () => '0',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
  getCurrentDirectory: () => folder,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
  realpath: (path) => ts.sys.realpath?.(path) ?? path,
  readFile,
});

export const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

export interface Problem {
  /** Counted from 0. */
  line: number;
  underlined: string;
  message: string;
}

/** A module that is open in the editor. Open all before asking about any, since each one starts the checker anew. */
export class OpenFile {
  private readonly path = `${folder}open-${texts.size}.ts`;

  constructor(readonly text: string) {
    texts.set(this.path, text);
  }

  /** The position after the last `snippet`. */
  after(snippet: string): number {
    const start = this.text.lastIndexOf(snippet);
    if (start < 0) throw new Error(`Not in the file: ${snippet}`);
    return start + snippet.length;
  }

  problems(): Problem[] {
    const found = [...service.getSyntacticDiagnostics(this.path), ...service.getSemanticDiagnostics(this.path)];
    return found.map(({ start = 0, length = 0, messageText }) => ({
      line: this.text.slice(0, start).split('\n').length - 1,
      underlined: this.text.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  }

  hover(position: number): string {
    return oneLine(ts.displayPartsToString(service.getQuickInfoAtPosition(this.path, position)?.displayParts));
  }

  /** The names on offer, in alphabetical order. */
  completions(position: number): string[] {
    const entries = service.getCompletionsAtPosition(this.path, position, {})?.entries ?? [];
    return entries.map(({ name }) => name).sort();
  }
}
