import * as b from '@bitloom/core';
import type { Input } from '../io/input';
import { showProgress } from '../io/progress';
import type { Terminal } from '../io/terminal';
import { conversionsAround, fieldAt, itemsNeededFor } from '../paths/field-at';
import { formatPath } from '../paths/syntax';
import { damageOf } from '../schemas/decoding';
import type { Format } from '../schemas/format';
import { count, printable } from '../wording';
import { dumpOfChain } from './partial-dump';
import { inspectTolerantly } from './inspect-tolerantly';
import { roundTrip } from './round-trip';

/** Items of an array beyond this many are neither printed nor kept for printing. */
const MAX_ITEMS = 16;

function headingOf({ name, size }: Input, format: Format): string {
  return printable(`${name}: ${format.name}, ${count(size, 'byte')}`);
}

function print(blocks: readonly string[], terminal: Terminal): void {
  terminal.write(`${blocks.join('\n\n').trimEnd()}\n`);
}

/** Dumps a file's fields, then says whether decoding and encoding it gives the same bytes. */
export function report(input: Input, format: Format, given: b.DecodeOptions, terminal: Terminal): void {
  const bytes = input.whole();
  showProgress(terminal, 'Decoding and encoding', bytes.length);
  // The decoded value is let go before the dump is made, so that a large file is in memory only once.
  const { options, remarks, failure } = roundTrip(input, format, given);
  showProgress(terminal, 'Inspecting', bytes.length);
  const inspection = b.inspect(format.schema, bytes, { ...options, keepItems: MAX_ITEMS });
  const dump = inspection.format({ color: terminal.hasColor, maxItems: MAX_ITEMS });
  print([headingOf(input, format), dump, remarks.join('\n')], terminal);
  if (failure) throw failure;
}

/** Dumps one part of a file. */
export function reportPart(
  input: Input,
  format: Format,
  options: b.DecodeOptions,
  path: b.Path,
  terminal: Terminal,
): void {
  const bytes = input.whole();
  showProgress(terminal, 'Inspecting', bytes.length);
  const keepItems = Math.max(MAX_ITEMS, itemsNeededFor(path));
  const { inspection, notes } = inspectTolerantly(format, bytes, { ...options, keepItems });
  const damage = inspection.ok ? undefined : damageOf(input, format, inspection.error);
  let field: b.InspectedField;
  try {
    field = fieldAt(input.name, inspection.root, path);
  } catch (missing) {
    // The damage is why the part was not reached.
    throw damage ?? missing;
  }
  // Inside converted bytes a field can be shown only under the one that holds them.
  const chain = [...conversionsAround(field, inspection.root), field];
  const dump = dumpOfChain(inspection, chain, { color: terminal.hasColor, maxItems: MAX_ITEMS });
  print([`${headingOf(input, format)}, at ${formatPath(field.path)}`, dump, notes.map(printable).join('\n')], terminal);
  if (damage) throw damage;
}
