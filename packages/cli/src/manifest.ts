import { existsSync, readFileSync } from 'node:fs';

/** The package that holds the command: `@bitloom/cli`, or the umbrella `bitloom`, where it lies one folder deeper. */
export function ownManifest(): { name: string; version: string } {
  const near = new URL('../package.json', import.meta.url);
  const file = existsSync(near) ? near : new URL('../package.json', near);
  return JSON.parse(readFileSync(file, 'utf8')) as { name: string; version: string };
}
