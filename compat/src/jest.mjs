// @ts-check
// Jest loads the packages in a realm of its own, where `instanceof` fails on what the host makes.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace.mjs';
import { npmInstall, run } from './commands.mjs';

export const jestVersion = '30.5.2';

/**
 * Gives a project Jest, and the tests of compat/jest. Like the runtimes, Jest stays out of the lock file.
 *
 * @param {string} folder
 * @returns {void}
 */
export function addJest(folder) {
  npmInstall(folder, '--save-dev', `jest@${jestVersion}`, `jest-environment-jsdom@${jestVersion}`);
  cpSync(join(root, 'compat/jest'), join(folder, 'test'), { recursive: true });
}

/**
 * Runs one test file and returns Jest's counts. A failure throws with Jest's report.
 *
 * @param {string} folder
 * @param {string} file
 * @param {'node' | 'jsdom'} environment
 * @returns {{ numPassedTests: number, numTotalTests: number }}
 */
export function runJest(folder, file, environment) {
  const config = JSON.stringify({ testEnvironment: environment, transform: {}, globals: { environment } });
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js'];
  const report = join(folder, 'report.json');
  const options = ['--config', config, '--no-cache', '--no-watchman', '--json', '--outputFile', report];
  run(process.execPath, [...jest, ...options, '--runTestsByPath', `test/${file}`], folder);
  return JSON.parse(readFileSync(report, 'utf8'));
}
