import type { Command } from 'commander';
import type { Terminal } from '../io/terminal';
import { addCompile } from './compile';
import { addDecode } from './decode';
import { addEncode } from './encode';
import { addImport } from './import';
import { addInspect } from './inspect';

/** Each adds one command to the program. The help lists them in this order. */
export const commands: readonly ((program: Command, terminal: Terminal) => void)[] = [
  addInspect,
  addDecode,
  addEncode,
  addCompile,
  addImport,
];
