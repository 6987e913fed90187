// The command loads a module with its own copy of core, but the program will run with the one in its project.
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { UsageFailure } from '../failure';
import { ownManifest } from '../manifest';

/** The two packages differ in how core imports its sibling. */
const codeOf = (file: string): string => readFileSync(file, 'utf8').replace(/^import .*\r?\n/gm, '');

function installedCore(near: string): string | undefined {
  for (const name of ['@bitloom/core', 'bitloom']) {
    try {
      return createRequire(realpathSync(near)).resolve(name);
    } catch {
      // The project may have the other package, or none.
    }
  }
  return undefined;
}

/** Refuses a module whose project has another build of core, for which the code would never be found. */
export function requireSameCore(module: string): void {
  const theirs = installedCore(module);
  if (theirs === undefined) return;
  const own = createRequire(import.meta.url).resolve(ownManifest().name === 'bitloom' ? 'bitloom' : '@bitloom/core');
  if (codeOf(own) === codeOf(theirs)) return;
  throw new UsageFailure(
    `${module}: its project has another build of core than this command: ${theirs}`,
    'Install the command of the same version in that project, and run it there as `npx bitloom`.',
  );
}
