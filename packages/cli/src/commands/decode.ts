import { DecodeError, type DecodeOptions, type Path } from '@bitloom/core';
import type { Command } from 'commander';
import { decodeOnDemand, loaded } from '../core-additions';
import { showProgress } from '../io/progress';
import type { Terminal } from '../io/terminal';
import { classesOf } from '../json/classes';
import { JsonWriter } from '../json/write';
import { valueAt } from '../paths/value-at';
import { damageOf, decoding } from '../schemas/decoding';
import { openWithFormat } from '../schemas/find-format';
import { decodeOptionsOf, pathOption, type SchemaOptions, withSchemaOptions } from './options';

interface Options extends SchemaOptions {
  readonly path?: Path;
}

const EXAMPLES = `
What JSON lacks is tagged: {"$bytes": "ff00"}, {"$bigint": "5"}, {"$number": "NaN"}.

Examples:
  bitloom decode photo.png > photo.json
  bitloom decode photo.png --path chunks[0].width
  cat capture.pcap | bitloom decode - | jq '.packets | length'`;

export function addDecode(program: Command, terminal: Terminal): void {
  withSchemaOptions(program.command('decode'))
    .description('print a file as JSON')
    .argument('<FILE>', 'the file, or - for standard input')
    .addOption(pathOption())
    .addHelpText('after', EXAMPLES)
    .action((file: string, options: Options) => decode(file, options, terminal));
}

async function decode(file: string, given: Options, terminal: Terminal): Promise<void> {
  const { input, format } = await openWithFormat(file, given.schema, terminal);
  const { path = [] } = given;
  const decodePart = async (options: DecodeOptions): Promise<unknown> => {
    const bytes = path.length > 0 ? undefined : input.whole();
    showProgress(terminal, 'Decoding', input.size);
    if (bytes) return format.schema.decode(bytes, options);
    return loaded(valueAt(input.name, await decodeOnDemand(format, input, options), path));
  };
  const say = (note: string): void => terminal.say(`${note} Give encode --no-checksums to keep them too.`);
  const value = await decoding({ input, format, options: decodeOptionsOf(given) }, say, decodePart);
  try {
    new JsonWriter(terminal, classesOf(format), path).print(value);
  } catch (error) {
    // A region that is loaded on the way may turn out to be damaged.
    throw error instanceof DecodeError ? damageOf(input, format, error) : error;
  }
}
