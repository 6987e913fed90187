import { resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

/** A path in the folder of public test files, which lies outside the repository. */
export function sharedPath(path) {
  return resolve(root, process.env.BITLOOM_CORPUS ?? '../shared', path);
}
