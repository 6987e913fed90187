import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace.mjs';
import { run, scratchFolder } from './commands.mjs';

/** A fresh clone of the files as they are now, committed or not. npm installs only what a repository has committed. */
export function snapshot() {
  const folder = scratchFolder();
  const paths = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root).split('\0');
  for (const path of paths) if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  const settings = ['user.name=Bitloom', 'user.email=', 'commit.gpgsign=false'].flatMap((setting) => ['-c', setting]);
  for (const args of [['init'], ['add', '.'], [...settings, 'commit', '-m', 'Snapshot']]) run('git', args, folder);
  return folder;
}
