import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..', process.env.BITLOOM_CORPUS ?? '../shared');

/** Whether the public test files are here. Tests that need them use `describe.skipIf(!hasSharedFiles)`. */
export const hasSharedFiles = existsSync(resolve(root, 'corpus')) && existsSync(resolve(root, 'vectors'));

if (!hasSharedFiles) {
  const message = `No corpus/ and vectors/ under ${root} (set BITLOOM_CORPUS)`;
  if (process.env.BITLOOM_REQUIRE_CORPUS) throw new Error(message);
  console.warn(`${message}: skipping the tests that read them.`);
}

export function sharedPath(path: string): string {
  return resolve(root, path);
}

export function readShared(path: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(readFileSync(sharedPath(path)));
}

export function readSharedJson(path: string): unknown {
  return JSON.parse(readFileSync(sharedPath(path), 'utf8'));
}

/** The paths of a shared folder's files; none where the folder is missing. */
export function listShared(folder: string): string[] {
  return hasSharedFiles
    ? readdirSync(sharedPath(folder))
        .sort()
        .map((name) => `${folder}/${name}`)
    : [];
}
