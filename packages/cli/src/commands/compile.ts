import { existsSync, realpathSync } from 'node:fs';
import { type AnySchema, generatedSources, SchemaError } from '@bitloom/core';
import type { Command } from 'commander';
import { Failure, UsageFailure } from '../failure';
import { openInput } from '../io/input';
import { writeOutput } from '../io/output';
import type { Terminal } from '../io/terminal';
import { moduleText } from '../precompiled/module-text';
import { requireSameCore } from '../precompiled/same-core';
import { exportsOf } from '../schemas/find-format';
import { isSchema } from '../schemas/format';

interface Options {
  readonly out: string;
  readonly check?: boolean;
}

const EXAMPLES = `
Import the result once, before any schema is used. The schemas then run at full speed where eval is forbidden.

Examples:
  bitloom compile src/schemas.ts --out src/schemas.compiled.js
  bitloom compile src/schemas.ts --out src/schemas.compiled.js --check`;

export function addCompile(program: Command, terminal: Terminal): void {
  program
    .command('compile')
    .description('write the generated code of schemas ahead of time')
    .argument('<MODULE>', 'a TypeScript or JavaScript module that exports schemas')
    .requiredOption('-o, --out <FILE>', 'the module to write, or - for standard output')
    .option('--check', 'write nothing, and fail if FILE is not up to date')
    .addHelpText('after', EXAMPLES)
    .action((module: string, options: Options) => compile(module, options, terminal));
}

async function compile(module: string, { out, check }: Options, terminal: Terminal): Promise<void> {
  const exports = await exportsOf(module);
  if (!exports) throw new UsageFailure(`${module}: expected a TypeScript or JavaScript module`);
  if (existsSync(out) && realpathSync(out) === realpathSync(module)) {
    throw new UsageFailure(`bitloom: --out would replace ${module} itself`);
  }
  requireSameCore(module);
  const text = moduleText(sourcesIn(module, exports, terminal));
  if (!check) return writeOutput(out, text, terminal);

  const isThere = out === '-' || existsSync(out);
  // git may have changed the ends of its lines.
  if (isThere && Buffer.from(openInput(out, terminal).whole()).toString().replaceAll('\r\n', '\n') === text) return;
  throw new Failure(`${out} is ${isThere ? 'stale' : 'missing'}`, 'Run the same command without --check.');
}

function sourcesIn(module: string, exports: Readonly<Record<string, unknown>>, terminal: Terminal): string[] {
  const sources = Object.keys(exports)
    .sort()
    .flatMap((name) => {
      const isWhole = isSchema(exports[name]);
      try {
        const own = generatedSources(exports[name] as AnySchema);
        if (own.length === 0) terminal.say(`Note: ${name} has no generated code, and runs in the plain form.`);
        return own;
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        // One that refers to the fields around it is compiled as a part of its struct.
        if (isWhole) terminal.say(`Note: ${name} is left out, since it cannot be used by itself: ${error.message}.`);
        return [];
      }
    });
  if (sources.length === 0) throw new UsageFailure(`${module} exports no schema that can be compiled`);
  return sources;
}
