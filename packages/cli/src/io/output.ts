import { randomUUID } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, open, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Failure, OutputClosed } from '../failure';
import { showProgress } from './progress';
import { codeOf, reasonOf } from './system-errors';
import type { Terminal } from './terminal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes to standard output for `-`, and otherwise to a file, which is replaced only once all of it is written. */
export async function writeOutput(path: string, data: string | Uint8Array, terminal: Terminal): Promise<void> {
  if (path === '-') terminal.write(data);
  else {
    showProgress(terminal, 'Writing', data.length);
    await save(path, data);
  }
}

async function save(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) await replace(path, data, undefined);
    // A device or a pipe cannot be replaced.
    else if (!existing.isFile()) await writeFile(path, data);
    else {
      await access(path, constants.W_OK);
      await replace(await realpath(path), data, existing);
    }
  } catch (error) {
    if (codeOf(error) === 'EPIPE') throw new OutputClosed();
    const lacksFolder = ['ENOENT', 'ENOTDIR'].includes(codeOf(error));
    throw new Failure(`Cannot write ${path}: ${lacksFolder ? 'no such folder' : reasonOf(error)}`);
  }
}

async function replace(path: string, data: string | Uint8Array, existing: Stats | undefined): Promise<void> {
  // A rename is atomic only within one file system.
  const draft = join(dirname(path), `.bitloom-${randomUUID()}`);
  const discard = (): void => rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  const file = await open(draft, 'wx', existing?.mode);
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    if (existing) {
      // Only root may give a file away.
      await file.chown(existing.uid, existing.gid).catch(() => undefined);
      await file.chmod(existing.mode);
    }
    await file.writeFile(data);
    await file.sync();
    await file.close();
    await rename(draft, path);
  } finally {
    await file.close();
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
