import type { DecodeOptions, InspectedField, Path } from '@bitloom/core';
import { inspectTolerantly, type NotedInspection } from '../inspection/inspect-tolerantly';
import { itemsNeededFor } from '../paths/field-at';
import type { Format } from '../schemas/format';

/** About as many fields as a page holds. */
const MAX_FIELDS = 250_000;
const FIRST_TRY = 5000;

function survey(root: InspectedField): { fields: number; isCut: boolean } {
  let fields = 0;
  let isCut = false;
  for (const pending = [root]; pending.length > 0; fields++) {
    const { children } = pending.pop() as InspectedField;
    let items = 0;
    for (const child of children) {
      if (typeof child.key === 'number' && child.key > items++) isCut = true;
      pending.push(child);
    }
  }
  return { fields, isCut };
}

/**
 * Inspects a file with as many items of each array as a page has room for. That number is found by trying, since the
 * whole tree of a large file would not fit in memory.
 */
export function inspectForPage(format: Format, bytes: Uint8Array, options: DecodeOptions, path: Path): NotedInspection {
  const least = Math.max(1, itemsNeededFor(path));
  let hasShrunk = false;
  for (let keepItems = Math.max(least, FIRST_TRY); ;) {
    const result = inspectTolerantly(format, bytes, { ...options, keepItems });
    const { fields, isCut } = survey(result.inspection.root);
    const room = MAX_FIELDS / fields;
    const shouldShrink = room < 0.8 && keepItems > least && keepItems < Infinity;
    const shouldGrow = room > 1.25 && isCut && !hasShrunk;
    if (!shouldShrink && !shouldGrow) return result;
    hasShrunk ||= shouldShrink;
    keepItems = Math.max(least, Math.floor(keepItems * room));
  }
}
