import { posix } from 'node:path';
import { manifestOf } from '../../scripts/workspace.mjs';

/** What can be imported from a package: each `specifier`, with the paths of its `code` and `types` in the package. */
export function entriesOf(packageName) {
  const { name, exports } = manifestOf(`packages/${packageName}`);
  return Object.entries(exports)
    .filter(([, target]) => typeof target === 'object')
    .map(([path, target]) => ({ specifier: posix.join(name, path), code: target.default, types: target.types }));
}
