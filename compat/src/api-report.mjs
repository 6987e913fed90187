import { join } from 'node:path';
import { root } from '../../scripts/workspace.mjs';
import { readApi } from './api.mjs';
import { entriesOf } from './entries.mjs';

const HEADER =
  '// The public API, from the built declarations. `npm run api` writes this file, and CI compares it.\n\n';

/** The `report` of a built package, the `path` where that is checked in, and the `problems` of its API. */
export function apiReportOf(name) {
  // The index of `formats` repeats all its other entries.
  const entries = entriesOf(name).filter(({ specifier }) => specifier !== '@bitloom/formats');
  const files = entries.map(({ specifier, types }) => [specifier, join(root, 'packages', name, types)]);
  const { report, problems } = readApi(Object.fromEntries(files));
  return { path: join(root, 'api', `${name}.txt`), report: HEADER + report, problems };
}
