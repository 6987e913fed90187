// @ts-check
// Prints what the tests leave out for want of the shared folder, and nothing where it is there.
import { hasShared, origins, sharedFolder } from './shared-folder.mjs';

// Half a folder counts as there, so that what it lacks fails the tests.
if (!hasShared('corpus') && !hasShared('vectors')) {
  console.log(`Left out: the tests that read these files, which are not in ${sharedFolder} (set BITLOOM_CORPUS).`);
  for (const [path, origin] of Object.entries(origins)) console.log(`  ${path.padEnd(21)}${origin}`);
}
