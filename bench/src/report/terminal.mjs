import { baselineOf, formatAmount, formatRatio, verdictsOf } from './verdicts.mjs';

/** Prints a suite's rows and returns how many targets they miss. */
export function printRows(suite, rows) {
  let misses = 0;
  for (const row of rows) {
    console.log(`\n${suite}: ${row.work}`);
    const baseline = row.results[baselineOf(row)];
    for (const [name, amount] of Object.entries(row.results)) {
      const ratio = baseline ? formatRatio(amount / baseline) : '';
      console.log(`  ${name.padEnd(26)}${formatAmount(amount, row.unit).padStart(14)}${ratio.padStart(10)}`.trimEnd());
    }
    if (row.note) console.log(`  ${row.note}`);
    for (const { holds, found, spread, target } of verdictsOf(suite, row)) {
      console.log(`  ${holds ? 'holds ' : 'MISSED'}  ${found}${spread ? `, from ${spread}` : ''} (target: ${target})`);
      if (!holds) misses++;
    }
  }
  return misses;
}

export function printSummary(misses) {
  console.log(misses === 0 ? '\nEvery target that was measured holds.' : `\nTargets missed: ${misses}`);
}
