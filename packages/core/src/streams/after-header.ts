import { type AnySchema, type Infer, requireFunction } from '../engine';

/** What a stream can be decoded by: the schema of its records, or `afterHeader(…)`. */
export type Records = AnySchema<unknown, never>;

/** What `afterHeader` gives. Only streams take it. */
export interface HeadedRecords<Value> {
  /** Carries the static types; nothing is there at run time. */
  readonly '~types': { readonly output: Value; readonly input: (value: never) => void; readonly needs: never };
}

export class Headed {
  constructor(
    readonly header: unknown,
    readonly recordsFor: (header: never) => unknown,
  ) {}
}

/**
 * A stream that starts with a header. `recordsFor` is called once, with the header, and returns the schema of the
 * records.
 * @example
 * decodeStream(afterHeader(bool, (isWide) => (isWide ? u16be : u8)), [Uint8Array.of(1, 0, 7)]); // gives 7
 */
export function afterHeader<H extends Records, R extends Records>(
  header: H,
  recordsFor: (header: Infer<H>) => R,
): HeadedRecords<Infer<R>> {
  requireFunction(recordsFor, 'the second argument');
  return new Headed(header, recordsFor) as never;
}
