import { SchemaError, type ThroughRule } from '../engine';
import { Rule } from './extent';

export class WhileRoom extends Rule {
  extent(): never {
    throw new SchemaError('invalid-argument', 'whileRoom counts items, so only array, mapOf and setOf take it');
  }
}

/**
 * The length of an array that goes on while the region has room for the least size of an item. The few bytes that are
 * left then belong to the parts after it.
 * @example
 * struct(value('words', array(u16be, whileRoom)), value('odd', bytes(rest))).decode(Uint8Array.of(0, 1, 2));
 * // { words: [1], odd: Uint8Array [2] }
 */
export const whileRoom: ThroughRule<unknown> = /* @__PURE__ */ new WhileRoom() as never;
