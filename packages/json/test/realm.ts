import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileFunction, createContext, runInContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import type * as json from '@bitloom/json';
import ts from 'typescript';

const ENTRY = new URL('../src/index.js', import.meta.url);

const transpiled = new Map<string, string>();

function commonJsOf(url: URL): string {
  const path = fileURLToPath(url).replace(/\.js$/, '.ts');
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const code = transpiled.get(url.href) ?? ts.transpile(readFileSync(path, 'utf8'), options);
  transpiled.set(url.href, code);
  return code;
}

export type Copy = typeof json & { readonly Uint8Array: Uint8ArrayConstructor };

/** Loads a second copy of the package as Jest does: in a realm of its own, which has only the globals it is lent. */
export function loadInRealm(globals: object): Copy {
  const parsingContext = createContext({ ...globals });
  const modules = new Map<string, object>();
  const load = (url: URL): object => {
    const loaded = modules.get(url.href);
    if (loaded) return loaded;
    const exports = {};
    modules.set(url.href, exports);
    const run = compileFunction(commonJsOf(url), ['exports', 'require'], { parsingContext });
    Reflect.apply(run, undefined, [exports, (name: string) => load(new URL(name, url))]);
    return exports;
  };
  const index = load(ENTRY) as typeof json;
  return { ...index, Uint8Array: runInContext('Uint8Array', parsingContext) as Uint8ArrayConstructor };
}

/** Evaluates an expression about `Json` in a thread of its own, and rejects if it needs more than 64 MB of heap. */
export async function inSmallHeap(expression: string): Promise<unknown> {
  // Loading once gathers the code of every module.
  loadInRealm({});
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    const modules = {};
    function load(url) {
      const beside = (name) => load(new URL(name, url).href);
      if (!modules[url]) Function('exports', 'require', workerData.get(url))((modules[url] = {}), beside);
      return modules[url];
    }
    const { Json } = load(${JSON.stringify(ENTRY.href)});
    parentPort.postMessage(${expression});`;
  const resourceLimits = { maxOldGenerationSizeMb: 64 };
  const messages: unknown[] = await once(
    new Worker(script, { eval: true, workerData: transpiled, resourceLimits }),
    'message',
  );
  return messages[0];
}
