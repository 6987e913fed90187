// The figures that do not depend on the machine. A miss fails the command, unless its target is marked as open.
import { printRows, printSummary } from './report/terminal.mjs';
import { verdictsOf } from './report/verdicts.mjs';
import bundle from './suites/bundle.mjs';
import types from './suites/types.mjs';

const measured = Object.entries({ types: await types(['bitloom']), bundle: await bundle() });
printSummary(measured.reduce((misses, [suite, rows]) => misses + printRows(suite, rows), 0));
const verdicts = measured.flatMap(([suite, rows]) => rows.flatMap((row) => verdictsOf(suite, row)));
if (verdicts.some(({ holds, isOpen }) => !holds && !isOpen)) process.exitCode = 1;
