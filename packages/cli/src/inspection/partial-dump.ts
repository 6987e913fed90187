import type { DumpOptions, InspectedField, Inspection } from '@bitloom/core';

/** Runs `work` while some members of a field have other values. */
export function whileChanged<Result>(
  field: InspectedField,
  changes: Partial<Pick<InspectedField, 'children' | 'value' | 'isComplete'>>,
  work: () => Result,
): Result {
  const { children, value, isComplete } = field;
  Object.assign(field, changes);
  try {
    return work();
  } finally {
    Object.assign(field, { children, value, isComplete });
  }
}

/**
 * The dump of the last field of `chain`, under those before it. Core dumps whole trees only, so for that moment the root
 * and each of those has the next as its one child.
 */
export function dumpOfChain(
  inspection: Inspection<unknown>,
  chain: readonly InspectedField[],
  options: DumpOptions,
): string {
  const dumpUnder = (parent: InspectedField, depth: number): string =>
    depth === chain.length
      ? inspection.format(options)
      : whileChanged(parent, { children: [chain[depth]], value: undefined, isComplete: false }, () =>
          dumpUnder(chain[depth], depth + 1),
        );
  return dumpUnder(inspection.root, 0);
}
