import { readdirSync, readFileSync } from 'node:fs';
import { hasShared, sharedFolder, sharedPath } from '../scripts/shared-folder.mjs';

export { sharedPath };

/** Whether the public test files are here. Tests that need them use `describe.skipIf(!hasSharedFiles)`. */
export const hasSharedFiles = hasShared('corpus') && hasShared('vectors');

if (!hasSharedFiles) {
  const message = `No corpus/ and vectors/ under ${sharedFolder} (set BITLOOM_CORPUS)`;
  if (process.env.BITLOOM_REQUIRE_CORPUS) throw new Error(message);
  console.warn(`${message}: skipping the tests that read them. The README says where they come from.`);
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
