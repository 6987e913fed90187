import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Imported } from '@bitloom/kaitai';
import type { Command } from 'commander';
import { Failure } from '../failure';
import { writeOutput } from '../io/output';
import { reasonOf } from '../io/system-errors';
import type { Terminal } from '../io/terminal';
import { importFile } from '../schemas/descriptions';
import { count } from '../wording';

interface Options {
  readonly out: string;
  readonly importPath?: readonly string[];
}

const EXAMPLES = `
An import that starts with / is looked for in each --import-path, in KSPATH, and in the folders above the description.

Examples:
  bitloom import png.ksy --out src/formats
  bitloom photo.png --schema png.ksy           tries it without writing anything`;

export function addImport(program: Command, terminal: Terminal): void {
  program
    .command('import')
    .description('turn a Kaitai Struct description into a TypeScript module')
    .argument('<FILE>', 'the .ksy file')
    .requiredOption('-o, --out <DIR>', 'the folder to write <id>.ts to, or - for standard output')
    .option('-I, --import-path <DIR>', 'a folder to look for imports in', (path, earlier: string[] | undefined) => [
      ...(earlier ?? []),
      path,
    ])
    .addHelpText('after', EXAMPLES)
    .action((file: string, options: Options) => importTo(file, options, terminal));
}

function abilityOf({ name, positioned }: Imported): string {
  if (positioned.length === 0) return `${name} decodes, encodes and patches.`;
  const examples = positioned.slice(0, 3).join(', ') + (positioned.length > 3 ? ', …' : '');
  return (
    `${name} decodes and patches. It encodes only at the offsets that a value gives, ` +
    `because of ${count(positioned.length, 'positioned instance')} (${examples}).`
  );
}

async function importTo(file: string, { out, importPath }: Options, terminal: Terminal): Promise<void> {
  const imported = await importFile(file, importPath);
  const path = out === '-' ? out : join(out, `${imported.id}.ts`);
  if (out !== '-') {
    await mkdir(out, { recursive: true }).catch((error: unknown) => {
      throw new Failure(`Cannot make the folder ${out}: ${reasonOf(error)}`);
    });
  }
  await writeOutput(path, imported.source, terminal);
  for (const warning of imported.warnings) terminal.say(`Warning: ${warning}`);
  for (const { module, name } of imported.supplied)
    terminal.say(`Note: It imports ${name} from ${module}, which is yours to write.`);
  if (out === '-') terminal.say(abilityOf(imported));
  else terminal.write(`Wrote ${path}. ${abilityOf(imported)}\n`);
}
