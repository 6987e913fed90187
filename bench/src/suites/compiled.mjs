import { ok } from 'node:assert';
import { compile, struct, u8, value } from '@bitloom/core';
import { allLibraries } from '../libraries/index.mjs';
import { raceYardstick } from '../workloads/yardstick.mjs';

export default async function run() {
  ok(compile(struct(value('byte', u8))), 'this suite needs code generation');
  return raceYardstick(allLibraries);
}
