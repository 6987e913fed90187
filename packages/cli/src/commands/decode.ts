import { decodeFrom, type Path } from '@bitloom/core';
import type { Command } from 'commander';
import { showProgress } from '../io/progress';
import type { Terminal } from '../io/terminal';
import { classesOf } from '../json/classes';
import { UNDECODED } from '../json/tags';
import { JsonWriter } from '../json/write';
import { valueAt } from '../paths/value-at';
import { loadRegions } from '../regions/undecoded';
import { damageOf, decoding } from '../schemas/decoding';
import { openWithFormat } from '../schemas/find-format';
import { count } from '../wording';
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
  const say = (note: string): void => terminal.say(`${note} Give encode --no-checksums to keep them too.`);
  await decoding({ input, format, options: decodeOptionsOf(given) }, say, async (options) => {
    const source = path.length > 0 ? input : input.whole();
    showProgress(terminal, 'Decoding', input.size);
    const whole =
      source instanceof Uint8Array
        ? format.schema.decode(source, options)
        : await decodeFrom(format.schema, source, options);
    const value = valueAt(input.name, whole, path);
    const { undecoded, error } = await loadRegions(value);
    new JsonWriter(terminal, classesOf(format), path, undecoded).print(value);
    if (error)
      throw damageOf(
        input,
        format,
        error,
        `The JSON holds the bytes of ${count(undecoded.size, 'region')} as "${UNDECODED}".`,
      );
  });
}
