// Core knows only its own schemas, so a user's module has to get the very copy that the command runs. That also lets it
// load where nothing is installed, and import the libraries under either of their names.
import { readdirSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { ownManifest } from '../manifest';

const LIBRARIES = ['bitstream', 'core', 'json', 'formats', 'kaitai'];

const scopedName = (library: string): string => `@bitloom/${library}`;
const umbrellaName = (library: string): string => (library === 'core' ? 'bitloom' : `bitloom/${library}`);

/** Leads the imports that Node resolves to the command's libraries. Returns the file of each, for other loaders. */
export function shareLibraries(): Record<string, string> {
  const ownName = ownManifest().name === 'bitloom' ? umbrellaName : scopedName;
  const files: Record<string, string> = {};
  for (const library of LIBRARIES) {
    const folder = dirname(createRequire(import.meta.url).resolve(ownName(library)));
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
      const subpath = file === 'index.js' ? '' : `/${basename(file, '.js')}`;
      for (const nameOf of [scopedName, umbrellaName]) files[nameOf(library) + subpath] = join(folder, file);
    }
  }
  register('./resolve-hook.js', { parentURL: import.meta.url, data: files });
  return files;
}
