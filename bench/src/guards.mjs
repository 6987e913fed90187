// The figures that do not depend on the machine. A miss, or a program that does not compile, fails the command.
import { printRows, printSummary } from './report/terminal.mjs';
import bundle from './suites/bundle.mjs';
import types from './suites/types.mjs';

const misses = printRows('types', await types(['bitloom'])) + printRows('bundle', await bundle());
printSummary(misses);
if (misses > 0) process.exitCode = 1;
