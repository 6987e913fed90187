// Packs the built packages into tarballs/, from where npm installs them without a registry.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolders, pnpm, root, runOrExit } from './workspace.mjs';

const destination = join(root, 'tarballs');
rmSync(destination, { recursive: true, force: true });

// Unlike npm, pnpm turns `workspace:` ranges into versions and adds the repository's licence.
const filters = packageFolders.map((folder) => `--filter ./${folder}`).join(' ');
runOrExit(`${pnpm} ${filters} pack --pack-destination tarballs`);

for (const name of readdirSync(destination)) console.log(join(destination, name));
