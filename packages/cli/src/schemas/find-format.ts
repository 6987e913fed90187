import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import * as published from '@bitloom/formats';
import { UsageFailure } from '../failure';
import { type Input, openInput } from '../io/input';
import type { Terminal } from '../io/terminal';
import { listOf } from '../wording';
import { loadDescription } from './descriptions';
import { type Format, isSchema } from './format';
import { knownFormats } from './known-formats';
import { loadModule } from './load-module';
import { formatNames, recognize } from './recognize';

type Exports = Readonly<Record<string, unknown>>;

/** How each kind of file gives its exports, by extension. */
const loaders: readonly { extension: RegExp; load(path: string): Promise<Exports> }[] = [
  { extension: /^\.[cm]?[jt]s$/, load: loadModule },
  { extension: /^\.ksy$/i, load: loadDescription },
];

/** Opens a file with the schema that `--schema` names, or else the one that its bytes point to. */
export async function openWithFormat(
  path: string,
  schema: string | undefined,
  terminal: Terminal,
): Promise<{ input: Input; format: Format }> {
  // A wrong schema is reported before standard input is waited for.
  const named = schema === undefined ? undefined : await findFormat(schema);
  const input = openInput(path, terminal);
  return { input, format: named ?? recognize(input, 'Name its schema, as in --schema ./frame.ts#Frame.') };
}

/** What `--schema` names: an export of `@bitloom/formats` in any case, or a file and perhaps one of its exports. */
export async function findFormat(specifier: string): Promise<Format> {
  const match = Object.entries(published).find(([name]) => name.toLowerCase() === specifier.toLowerCase());
  if (match && isSchema(match[1])) {
    const [name, schema] = match as [string, Format['schema']];
    return knownFormats.find((known) => known.schema === schema) ?? { name, schema };
  }

  const [, path = specifier, exportName] = (/^(.+)#([^#./\\]*)$/.exec(specifier) ?? []) as (string | undefined)[];
  const exports = await exportsOf(path);
  if (!exports) {
    throw new UsageFailure(
      `--schema ${specifier}: expected a format (${formatNames}) or a module, as in ./frame.ts#Frame`,
    );
  }
  return chooseExport(path, exports, exportName);
}

/** What a file exports, or `undefined` if it is of no kind that holds schemas. */
export async function exportsOf(path: string): Promise<Exports | undefined> {
  const loader = loaders.find(({ extension }) => extension.test(extname(path)));
  if (loader && !(existsSync(path) && statSync(path).isFile())) throw new UsageFailure(`${path}: no such file`);
  return loader?.load(path);
}

function chooseExport(path: string, exports: Exports, wanted: string | undefined): Format {
  const names = Object.keys(exports).filter((name) => isSchema(exports[name]));
  const name = wanted ?? (names.length === 1 ? names[0] : 'default');
  const schema = exports[name];
  if (isSchema(schema)) return { name: name === 'default' ? path : name, schema, exports };
  if (names.length === 0) throw new UsageFailure(`${path} exports no schema`);
  if (wanted !== undefined) throw new UsageFailure(`${path} exports no schema "${wanted}", only ${listOf(names)}`);
  throw new UsageFailure(`${path} exports several schemas: ${listOf(names)}`, `Name one, as in ${path}#${names[0]}.`);
}
