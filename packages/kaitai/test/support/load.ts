import { existsSync, readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import * as b from '@bitloom/core';
import { type Imported, importDescription } from '@bitloom/kaitai';
import * as runtime from '@bitloom/kaitai/runtime';
import * as zlib from '@bitloom/kaitai/zlib';
import ts from 'typescript';

/** Values are looked at by names that only the description has. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the types are checked by compiling the modules
export type Loaded = b.Schema<any>;

const LIBRARIES = { '@bitloom/core': b, '@bitloom/kaitai/runtime': runtime, '@bitloom/kaitai/zlib': zlib };

/** Runs a generated module. `supplied` has the user's modules by their specifiers. */
export function exportsOf({ source }: Imported, supplied: Record<string, object> = {}): Record<string, Loaded> {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const modules: Record<string, object> = { ...LIBRARIES, ...supplied };
  const exports: Record<string, Loaded> = {};
  const start = runInThisContext(`(exports, require) => {${outputText}\n}`) as (...args: unknown[]) => void;
  start(exports, (specifier: string) => ({ __esModule: true, ...modules[specifier] }));
  return exports;
}

export function run(imported: Imported, supplied?: Record<string, object>): Loaded {
  return exportsOf(imported, supplied)[imported.name];
}

export function importFile(path: string, ...importPaths: string[]): Imported {
  return importDescription(path, { read: (file) => (existsSync(file) ? readFileSync(file) : undefined), importPaths });
}

/** Imports `test.ksy`, which gets an id if its text has none. */
export function importText(text: string, others: Record<string, string> = {}): Imported {
  const files: Record<string, string> = {
    'test.ksy': /^meta:/m.test(text) ? text : `${text}\nmeta: { id: test, endian: be }`,
    ...others,
  };
  return importDescription('test.ksy', { read: (path) => files[path], importPaths: ['lib'] });
}

export function schemaOf(text: string, others?: Record<string, string>): Loaded {
  return run(importText(text, others));
}
