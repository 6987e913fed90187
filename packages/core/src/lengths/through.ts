import { requireFunction, SchemaError, type ThroughRule } from '../engine';
import { Rule } from './extent';

export class Through extends Rule {
  constructor(readonly test: (item: unknown) => unknown) {
    super();
  }

  extent(): never {
    throw new SchemaError('invalid-argument', 'through() tests items, so only array, mapOf and setOf take it');
  }
}

/**
 * The length of an array that ends with the first item that passes `test`, which is kept. On encode the test sees
 * the items as they were given, and must pass for the last one alone. It must be pure: it may run twice.
 * @example
 * array(u8, through((byte) => byte < 0x80)).decodePrefix(Uint8Array.of(0x81, 0x05, 0xff)).value; // [0x81, 0x05]
 */
export function through<Item>(test: (item: Item) => boolean): ThroughRule<Item> {
  requireFunction(test, 'the test');
  return new Through(test as (item: unknown) => unknown) as never;
}
