// Kaitai Struct descriptions, as files.
import { readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, relative, resolve } from 'node:path';
import type { Imported } from '@bitloom/kaitai';
import { UsageFailure } from '../failure';
import { codeOf, reasonOf } from '../io/system-errors';
import { ownManifest } from '../manifest';
import { loadModule } from './load-module';

/** Far more than the importer takes, and little enough to read. */
const MAX_BYTES = 2 ** 26;

function read(path: string): Uint8Array | undefined {
  try {
    const stats = statSync(path);
    if (stats.size > MAX_BYTES) throw new UsageFailure(`${path}: too large for a description`);
    // A device or a pipe may never end.
    return stats.isFile() ? readFileSync(path) : undefined;
  } catch (error) {
    if (error instanceof UsageFailure) throw error;
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return undefined;
    throw new UsageFailure(`Cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** A description in a collection, such as Kaitai's gallery, imports from the top of that. */
function foldersAbove(path: string): string[] {
  const folders = [dirname(resolve(path))];
  while (dirname(folders[0]) !== folders[0]) folders.unshift(dirname(folders[0]));
  return folders.reverse().map((folder) => (path === resolve(path) ? folder : relative('.', folder) || '.'));
}

export async function importFile(path: string, importPaths: readonly string[] = []): Promise<Imported> {
  // Most runs need no YAML.
  const { DescriptionError, importDescription } = await import('@bitloom/kaitai');
  const fromEnvironment = (process.env.KSPATH ?? '').split(delimiter).filter(Boolean);
  try {
    return importDescription(path, {
      read,
      importPaths: [...importPaths, ...fromEnvironment, ...foldersAbove(path)],
      umbrella: ownManifest().name === 'bitloom',
    });
  } catch (error) {
    throw error instanceof DescriptionError ? new UsageFailure(error.message) : error;
  }
}

/** The exports of the module that a description stands for, with its root as the default. */
export async function loadDescription(path: string): Promise<Readonly<Record<string, unknown>>> {
  const { source, name } = await importFile(path);
  const exports = await loadModule(path, source);
  return { ...exports, default: exports[name] };
}
