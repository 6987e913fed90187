#!/usr/bin/env node
import { processTerminal } from './io/process-terminal';
import { run } from './program';

process.exitCode = await run(process.argv.slice(2), processTerminal());
