import { basename } from 'node:path';
import type { DecodeOptions, Path } from '@bitloom/core';
import type { Command } from 'commander';
import { UsageFailure } from '../failure';
import { htmlOf } from '../html/document';
import { inspectForPage } from '../html/inspect-for-page';
import { modelOf } from '../html/model';
import { report, reportPart } from '../inspection/report';
import type { Input } from '../io/input';
import { writeOutput } from '../io/output';
import { showProgress } from '../io/progress';
import type { Terminal } from '../io/terminal';
import { fieldAt } from '../paths/field-at';
import { damageOf } from '../schemas/decoding';
import { openWithFormat } from '../schemas/find-format';
import type { Format } from '../schemas/format';
import { listOf } from '../wording';
import { decodeOptionsOf, pathOption, type SchemaOptions, withSchemaOptions } from './options';

interface Options extends SchemaOptions {
  readonly path?: Path;
  readonly html?: string;
}

const EXAMPLES = `
Examples:
  bitloom inspect photo.png
  bitloom inspect capture.pcap --path packets[200]
  bitloom inspect log.bin --schema ./frame.ts#Frame --html log.html`;

export function addInspect(program: Command, terminal: Terminal): void {
  withSchemaOptions(program.command('inspect', { isDefault: true }))
    .description('print the fields of a file beside their bytes (the default)')
    .argument('<FILE>', 'the file, or - for standard input')
    .addOption(pathOption())
    .option('--html <OUT>', 'write a page that links the bytes to the fields')
    .addHelpText('after', EXAMPLES)
    .allowExcessArguments()
    .action((file: string, options: Options, { args }: Command) => {
      if (args.length === 1) return inspect(file, options, terminal);
      // As the default command, this one also gets the misspelt names of others.
      const names = listOf(program.commands.map((command) => command.name()));
      throw new UsageFailure(`bitloom: expected one file, or a command (${names}), found ${listOf(args)}`);
    });
}

async function inspect(file: string, given: Options, terminal: Terminal): Promise<void> {
  const { input, format } = await openWithFormat(file, given.schema, terminal);
  const options = decodeOptionsOf(given);
  const { path = [], html } = given;
  if (html !== undefined) await writePage(input, format, options, path, html, terminal);
  else if (path.length > 0) await reportPart(input, format, options, path, terminal);
  else report(input, format, options, terminal);
}

async function writePage(
  input: Input,
  format: Format,
  options: DecodeOptions,
  path: Path,
  html: string,
  terminal: Terminal,
): Promise<void> {
  const bytes = input.whole();
  showProgress(terminal, 'Inspecting', bytes.length);
  const { inspection, notes } = inspectForPage(format, bytes, options, path);
  const opened = path.length > 0 ? fieldAt(input.name, inspection.root, path) : undefined;
  // A page is made to be passed on, so it does not tell where the file lay.
  const title = basename(input.name);
  await writeOutput(html, htmlOf(modelOf(inspection, bytes, { title, format: format.name, notes, opened })), terminal);
  if (!inspection.ok) throw damageOf(input, format, inspection.error);
}
