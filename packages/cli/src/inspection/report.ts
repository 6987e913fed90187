import * as b from '@bitloom/core';
import type { Input } from '../io/input';
import { showProgress } from '../io/progress';
import type { Terminal } from '../io/terminal';
import { fieldAt, itemsNeededFor } from '../paths/field-at';
import { formatPath } from '../paths/syntax';
import { valueAt } from '../paths/value-at';
import { damageOf } from '../schemas/decoding';
import type { Format } from '../schemas/format';
import { count, printable } from '../wording';
import { inspectPart, type InspectedPart } from './inspect-part';
import { inspectTolerantly, type NotedInspection } from './inspect-tolerantly';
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
  const dump = inspection.format({ color: terminal.hasColor, maxItems: MAX_ITEMS, undescribed: true });
  print([headingOf(input, format), dump, remarks.join('\n')], terminal);
  if (failure) throw failure;
}

/** Dumps one part of a file. */
export async function reportPart(
  input: Input,
  format: Format,
  given: b.DecodeOptions,
  path: b.Path,
  terminal: Terminal,
): Promise<void> {
  showProgress(terminal, 'Inspecting', input.size);
  const options = { ...given, keepItems: Math.max(MAX_ITEMS, itemsNeededFor(path)) };
  const part = await inspectPart(input, format, options, path, MAX_ITEMS);
  const { inspection, field, error, notes } = part ? { ...part, notes: [] } : findInWhole(input, format, options, path);
  const dump = inspection.format({ field, color: terminal.hasColor, maxItems: MAX_ITEMS });
  print([`${headingOf(input, format)}, at ${formatPath(field.path)}`, dump, notes.map(printable).join('\n')], terminal);
  if (error) throw damageOf(input, format, error);
}

function findInWhole(
  input: Input,
  format: Format,
  options: b.InspectOptions,
  path: b.Path,
): InspectedPart & NotedInspection {
  const { inspection, notes } = inspectTolerantly(format, input.whole(), options);
  const error = inspection.ok ? undefined : inspection.error;
  try {
    return { inspection, notes, error, field: fieldAt(input.name, inspection.root, path) };
  } catch (missing) {
    // Damage is why the part was not reached, be it in a region on the way.
    const cause = error ?? (inspection.ok ? errorOnWay(inspection.value, path) : undefined);
    throw cause ? damageOf(input, format, cause) : missing;
  }
}

function errorOnWay(value: unknown, path: b.Path): b.DecodeError | undefined {
  try {
    valueAt('', value, path);
    return undefined;
  } catch (error) {
    return error instanceof b.DecodeError ? error : undefined;
  }
}
