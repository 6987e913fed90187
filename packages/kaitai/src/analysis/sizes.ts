// Sizes that are known without data, in bits.
import { type Stored, storedAs } from '../description/lookup';
import { type Attribute, callsOf, membersOf, type TypeSpec } from '../description/model';
import type { Expression } from '../syntax/syntax';

export type Constant = (expression: Expression, attribute: Attribute) => number | undefined;

export class Sizes {
  private readonly known = new Map<TypeSpec, number | undefined>();

  constructor(private readonly constantOf: Constant) {}

  ofStored(stored: Stored): number | undefined {
    if (stored.kind === 'user') return this.ofType(stored.type);
    return stored.kind === 'bits' ? stored.bits : 'bytes' in stored ? 8 * stored.bytes : undefined;
  }

  private ofItem(attribute: Attribute): number | undefined {
    const { contents, size } = attribute;
    if (contents) return 8 * contents.length;
    if (size === 'eos') return undefined;
    const sizes = size
      ? [8 * (this.constantOf(size, attribute) ?? NaN)]
      : callsOf(attribute).map((call) => (attribute.terminator ? NaN : this.ofStored(storedAs(attribute, call))));
    return sizes.every((each) => each === sizes[0]) ? sizes[0] : undefined;
  }

  ofAttribute(attribute: Attribute): number | undefined {
    const { repeat } = attribute;
    const count = repeat ? (repeat.kind === 'expr' ? this.constantOf(repeat.by, attribute) : undefined) : 1;
    const item = this.ofItem(attribute);
    return item === undefined || count === undefined ? undefined : item * count;
  }

  ofType(type: TypeSpec): number | undefined {
    if (this.known.has(type)) return this.known.get(type);
    // A type that contains itself has no fixed size.
    this.known.set(type, undefined);
    let total = 0;
    for (const field of membersOf(type, 'field')) {
      const isPacked = callsOf(field).every((call) => storedAs(field, call).kind === 'bits');
      total = (isPacked ? total : 8 * Math.ceil(total / 8)) + (field.if ? NaN : (this.ofAttribute(field) ?? NaN));
    }
    this.known.set(type, Number.isNaN(total) ? undefined : total);
    return this.known.get(type);
  }
}
