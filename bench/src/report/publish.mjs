import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../../scripts/workspace.mjs';
import { suites } from '../catalog.mjs';
import { chartOf } from './chart.mjs';
import { summaryOf, tablesOf } from './tables.mjs';

const resultsFile = resolve(root, 'bench/results.json');
const pageFile = resolve(root, 'docs/performance.md');
const chartFile = resolve(root, 'docs/performance.svg');

function describeMachine() {
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}, ${type()} ${arch()}, Node ${process.versions.node}`;
}

function replaceBlock(page, name, content) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`${pageFile} lacks the markers ${open} and ${close}`);
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`;
}

async function writeFormatted(filepath, text) {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

/** Stores the rows of each measured suite, keeps those of the others, and redraws the page and the chart from all. */
export async function publish(measured) {
  const stored = existsSync(resultsFile) ? JSON.parse(readFileSync(resultsFile, 'utf8')) : {};
  for (const [name, rows] of Object.entries(measured)) {
    stored[name] = { machine: describeMachine(), rows: rows.map((row) => ({ ...row, note: undefined })) };
  }
  const names = Object.keys(suites).filter((name) => name in stored);
  const results = Object.fromEntries(names.map((name) => [name, stored[name]]));
  await writeFormatted(resultsFile, JSON.stringify(results));

  let page = replaceBlock(readFileSync(pageFile, 'utf8'), 'summary', summaryOf(results));
  for (const name of names) page = replaceBlock(page, name, tablesOf(name, results[name].rows));
  await writeFormatted(pageFile, page);
  writeFileSync(chartFile, chartOf(results));
  console.log('Wrote bench/results.json, docs/performance.md and docs/performance.svg.');
}
