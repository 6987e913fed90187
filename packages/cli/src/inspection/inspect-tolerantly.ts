import * as b from '@bitloom/core';
import { isTolerated, toleranceNote } from '../schemas/decoding';
import type { Format } from '../schemas/format';

export interface NotedInspection {
  readonly inspection: b.Inspection<unknown>;
  readonly notes: readonly string[];
}

/** Inspects a file, and once more without checksums where its format tolerates a wrong one. */
export function inspectTolerantly(format: Format, bytes: Uint8Array, options: b.InspectOptions): NotedInspection {
  const inspection = b.inspect(format.schema, bytes, options);
  if (inspection.ok || !isTolerated(inspection.error, format)) return { inspection, notes: [] };
  const notes = [toleranceNote(inspection.error)];
  return { inspection: b.inspect(format.schema, bytes, { ...options, checksums: false }), notes };
}
