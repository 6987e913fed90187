import { EncodeError, patch } from '@bitloom/core';
import type { Command } from 'commander';
import { Failure, UsageFailure } from '../failure';
import { type Input, openInput } from '../io/input';
import { writeOutput } from '../io/output';
import { showProgress } from '../io/progress';
import type { Terminal } from '../io/terminal';
import { classesOf } from '../json/classes';
import { ignoredMember } from '../json/ignored-member';
import { Restorer } from '../json/keep-unedited';
import { JsonReader } from '../json/read';
import { formatPath } from '../paths/syntax';
import { loadRegions } from '../regions/undecoded';
import { decoding } from '../schemas/decoding';
import { findFormat, openWithFormat } from '../schemas/find-format';
import type { Format } from '../schemas/format';
import { decodeOptionsOf, type SchemaOptions, withSchemaOptions } from './options';

interface Options extends SchemaOptions {
  readonly out: string;
  readonly over?: string;
}

const EXAMPLES = `
Lengths and checksums are computed anew. With --over, --schema may be left out for a known format.

Examples:
  bitloom encode photo.json --schema png --out photo.png
  bitloom decode a.wav | jq '.chunks[0].sampleRate = 48000' | bitloom encode - --over a.wav --out a.wav`;

/** How to write what core asks for, by its words for it. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/expected [^,]*bigint/, 'Write such an integer as {"$bigint": "5"}.'],
  [/expected [^,]*(Uint8Array|bytes)/, 'Write bytes as {"$bytes": "ff00"}, {"$base64": "/wA="} or {"$utf8": "text"}.'],
  [/expected [^,]*Map/, 'Write a map as {"$map": [{"key": 1, "value": 2}]}.'],
  [/expected [^,]*Set/, 'Write a set as {"$set": [1, 2]}.'],
];

export function addEncode(program: Command, terminal: Terminal): void {
  withSchemaOptions(program.command('encode'))
    .description('turn the JSON of decode back into a file')
    .argument('<JSON>', 'the JSON file, or - for standard input')
    .requiredOption('-o, --out <FILE>', 'the file to write, or - for standard output')
    .option('--over <ORIGINAL>', 'keep every byte of this file that was not edited')
    .addHelpText('after', EXAMPLES)
    .action((file: string, options: Options) => encode(file, options, terminal));
}

async function encode(file: string, given: Options, terminal: Terminal): Promise<void> {
  if (given.out === '-' && terminal.isScreen) {
    throw new UsageFailure('bitloom: bytes would garble the screen; redirect the output, or give --out a file');
  }
  if (file === '-' && given.over === '-') {
    throw new UsageFailure('bitloom: the JSON and the original cannot both be standard input');
  }
  const { input: original, format } = await formatAndOriginal(given, terminal);
  const options = decodeOptionsOf(given);
  const json = openInput(file, terminal);
  // Reading has a status of its own, so it comes first.
  json.whole();
  showProgress(terminal, 'Encoding', json.size);
  const reader = new JsonReader(json, classesOf(format));
  const value = reader.read();
  const requireRegions = (found: ReadonlySet<unknown>): void => {
    const path = [...reader.undecoded].find(([region]) => !found.has(region))?.[1];
    if (!path) return;
    throw new Failure(
      `${json.name}: ${formatPath(path) || 'the value'} is a region that did not decode, which can only be copied`,
      'Leave it as it is and give --over the file that it came from, or put a value in its place.',
    );
  };
  if (!original) requireRegions(new Set());

  const patchOver = (input: Input): Promise<Uint8Array> =>
    decoding(
      { input, format, options },
      (note) => terminal.say(note),
      async (settled) => {
        const decoded = format.schema.decode(input.whole(), settled);
        const restorer = new Restorer((await loadRegions(decoded)).undecoded);
        const edited = restorer.keepUnedited(decoded, value);
        requireRegions(restorer.found);
        return patch(format.schema, input.whole(), edited as never, settled);
      },
    );
  let bytes: Uint8Array;
  try {
    bytes = original ? await patchOver(original) : format.schema.encode(value as never, options);
  } catch (error) {
    throw error instanceof EncodeError ? refusalOf(json, error) : error;
  }

  // A misspelt name in an edit would otherwise change nothing, without a word.
  const written = format.schema.safeDecode(bytes, { ...options, checksums: false });
  const ignored = written.ok ? ignoredMember(value, written.value) : undefined;
  if (ignored) terminal.say(`Note: ${formatPath(ignored)} is left out, since the schema has no such field there.`);
  await writeOutput(given.out, bytes, terminal);
}

function refusalOf(json: Input, { code, message }: EncodeError): Failure {
  const spelling = code === 'wrong-type' ? SPELLINGS.find(([words]) => words.test(message)) : undefined;
  return new Failure(`${json.name}: ${message}`, spelling?.[1]);
}

async function formatAndOriginal(
  { schema, over }: Options,
  terminal: Terminal,
): Promise<{ input?: Input; format: Format }> {
  if (over !== undefined) return openWithFormat(over, schema, terminal);
  if (schema !== undefined) return { format: await findFormat(schema) };
  throw new UsageFailure('bitloom: encode needs --schema, or --over with a file of a known format');
}
