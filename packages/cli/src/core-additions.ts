// What the command needs for editing in place and for reading in part, on top of whole decoding and encoding.
import type * as b from '@bitloom/core';
import { Failure } from './failure';
import type { Input } from './io/input';
import type { Format } from './schemas/format';

/** The bytes of `original`, changed only where `value` differs. It refuses a file that encoding would not keep. */
export function patched({ schema }: Format, original: Input, value: unknown, options: b.DecodeOptions): Uint8Array {
  const bytes = original.whole();
  if (Buffer.compare(schema.encode(schema.decode(bytes, options) as never, options), bytes) !== 0) {
    throw new Failure(`${original.name}: it has bytes that the schema would not write again`);
  }
  return schema.encode(value as never, options);
}

/** The value of an input, of which only one part may be wanted. */
export function decodeOnDemand({ schema }: Format, input: Input, options: b.DecodeOptions): Promise<unknown> {
  return new Promise((resolve) => resolve(schema.decode(input.whole(), options)));
}

/** A value, or the content of a region that stands for one. */
export function loaded(value: unknown): unknown {
  return value;
}

/** The stretches of the input that no field describes. */
export function undescribedIn(inspection: b.Inspection<unknown>): readonly { offset: number; length: number }[] {
  return (inspection as { undescribed?: { offset: number; length: number }[] }).undescribed ?? [];
}
