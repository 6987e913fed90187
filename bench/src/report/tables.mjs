import { baselineOf, formatAmount, formatRatio, spreadOf, verdictsOf } from './verdicts.mjs';

const line = (cells) => `| ${cells.join(' | ')} |`;

function cellOf(row, name) {
  const amount = row.results[name];
  if (amount === undefined) return '';
  const baseline = baselineOf(row);
  const text = formatAmount(amount, row.unit);
  if (!baseline || name === baseline) return text;
  return `${text} (${[formatRatio(amount / row.results[baseline]), spreadOf(row, name, baseline)].filter(Boolean).join('; ')})`;
}

function verdictCell(verdicts) {
  const wordsFor = ({ holds, found, spread, target }) =>
    `${found}${spread ? ` (${spread})` : ''}, ${holds ? 'for' : '**missing**'} a target of ${target}`;
  return verdicts.map(wordsFor).join('<br>');
}

function tableOf(suite, rows) {
  const names = [...new Set(rows.flatMap(({ results }) => Object.keys(results)))];
  const verdicts = rows.map((row) => verdictCell(verdictsOf(suite, row)));
  const last = (cell) => (verdicts.some(Boolean) ? [cell] : []);
  return [
    line(['Work', ...names, ...last('Result')]),
    line([':--', ...names.map(() => '--:'), ...last(':--')]),
    ...rows.map((row, i) => line([row.work, ...names.map((name) => cellOf(row, name)), ...last(verdicts[i])])),
  ].join('\n');
}

/** A suite's rows as Markdown: one table for each baseline. */
export function tablesOf(suite, rows) {
  const baselines = [...new Set(rows.map(baselineOf))];
  const rowsWith = (baseline) => rows.filter((row) => baselineOf(row) === baseline);
  return baselines.map((baseline) => tableOf(suite, rowsWith(baseline))).join('\n\n');
}

/** Where the figures were taken, and which targets they miss. */
export function summaryOf(results) {
  const entries = Object.entries(results);
  const machines = [...new Set(entries.map(([, { machine }]) => machine))];
  const suitesOn = (machine) => entries.filter(([, result]) => result.machine === machine).map(([name]) => name);
  const places = machines.map((machine) =>
    machines.length > 1 ? `${machine} (${suitesOn(machine).join(', ')})` : machine,
  );
  const verdicts = entries.flatMap(([suite, { rows }]) =>
    rows.flatMap((row) => verdictsOf(suite, row).map((verdict) => ({ ...verdict, suite, work: row.work }))),
  );
  const misses = verdicts.filter(({ holds }) => !holds);
  return [
    `Measured on ${places.join('; ')}.${misses.length > 0 ? ' These targets are not met:' : ''}`,
    '',
    ...misses.map(({ suite, work, found, target }) => `- In \`${suite}\`, ${work}: ${found} (target: ${target}).`),
  ].join('\n');
}
