// The options that several commands have.
import type { DecodeOptions, Path } from '@bitloom/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parsePath } from '../paths/syntax';

const LIMITS: readonly (keyof DecodeOptions)[] = ['maxDepth', 'maxEmptyItems', 'maxRereadBytes', 'maxConvertedBytes'];

/** What `withSchemaOptions` gives a command's action. */
export interface SchemaOptions {
  readonly schema?: string;
  readonly checksums: boolean;
  readonly limit?: DecodeOptions;
}

export function withSchemaOptions(command: Command): Command {
  return command
    .option('-s, --schema <S>', 'a format (png), a module and its export (./frame.ts#Frame), or a .ksy file')
    .option('--no-checksums', 'neither verify nor compute checksums')
    .option('--limit <NAME=N>', `set a limit: ${LIMITS.join(', ')}`, addLimit);
}

export function decodeOptionsOf({ checksums, limit }: SchemaOptions): DecodeOptions {
  return { ...limit, checksums };
}

function addLimit(text: string, earlier: DecodeOptions | undefined): DecodeOptions {
  const [, name, amount] = /^(\w+)=(\d+|Infinity)$/.exec(text) ?? [];
  if (!LIMITS.some((limit) => limit === name)) {
    throw new InvalidArgumentError(`Expected one of ${LIMITS.join(', ')}, then = and a whole number or Infinity.`);
  }
  return { ...earlier, [name]: Number(amount) };
}

export function pathOption(): Option {
  return new Option('-p, --path <P>', 'only this part, as in chunks[0].width').argParser((text): Path => {
    try {
      return parsePath(text);
    } catch (error) {
      throw new InvalidArgumentError((error as SyntaxError).message);
    }
  });
}
