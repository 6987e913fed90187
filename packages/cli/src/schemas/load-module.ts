import { realpathSync } from 'node:fs';
import { UsageFailure } from '../failure';
import { shareLibraries } from './share-libraries';

/**
 * Runs a user's TypeScript or JavaScript module, without checking its types, and returns its exports. With
 * `source`, that is the TypeScript which stands for the file.
 */
export async function loadModule(path: string, source?: string): Promise<Readonly<Record<string, unknown>>> {
  const { createJiti } = await import('jiti');
  const file = realpathSync(path);
  try {
    // Without a cache the command leaves no files behind, and runs none from a shared temporary folder.
    const jiti = createJiti(file, { alias: shareLibraries(), fsCache: false, tsconfigPaths: true });
    if (source === undefined) return await jiti.import(file);
    return (await jiti.evalModule(source, { filename: `${file}.ts`, async: true })) as Record<string, unknown>;
  } catch (error) {
    throw new UsageFailure(`Cannot load ${path}${lineIn(file, error)}: ${summaryOf(error)}`);
  }
}

/** Where in the module an error arose, as `:12`, if its trace says so. */
function lineIn(file: string, error: unknown): string {
  const trace = error instanceof Error ? (error.stack ?? '') : '';
  return /^:\d+/.exec(trace.split(file).at(1) ?? '')?.[0] ?? '';
}

function summaryOf(error: unknown): string {
  const [first, second = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  // A syntax error has its place on a line of its own, and may lie in a file that the module imports.
  return /:\d+:\d+$/.test(second) ? `${first.trim()} (${second.trim()})` : first;
}
