import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs a script of this folder in a new process and returns the JSON value that it prints. */
export function runProbe(name, args, flags = []) {
  const script = resolve(import.meta.dirname, `${name}.mjs`);
  return JSON.parse(execFileSync(process.execPath, [...flags, script, ...args], { encoding: 'utf8' }));
}
