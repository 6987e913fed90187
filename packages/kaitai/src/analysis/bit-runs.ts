// Bit integers that follow each other share bytes. Anything else starts at a whole byte.
import { storedAs } from '../description/lookup';
import { type Attribute, callsOf, membersOf, type Order, type TypeSpec } from '../description/model';
import { isBounded, type Typing } from './typing';

export class BitRuns {
  /** Types of nothing but bits that end inside a byte, and whose next use goes on from there. */
  private readonly loose = new Map<TypeSpec, Order>();

  constructor(typing: Typing) {
    const candidates = new Map<TypeSpec, Order>();
    for (const type of typing.types) {
      const [order, ...others] = new Set(membersOf(type, 'field').map((field) => this.orderOf(field)));
      const isPlain = type.outer !== undefined && membersOf(type, 'view').length === 0;
      if (order && others.length === 0 && isPlain && (typing.sizes.ofType(type) ?? 0) % 8 !== 0)
        candidates.set(type, order);
    }
    for (const [type, order] of candidates) {
      const goesOn = (use: Attribute): boolean => {
        const fields = membersOf(use.owner, 'field');
        const next = fields.at(fields.indexOf(use as (typeof fields)[number]) + 1);
        const isFollowed = use.kind === 'field' && next !== undefined && this.orderOf(next, candidates) === order;
        return this.orderOf(use, candidates) !== undefined && (use.repeat !== undefined || isFollowed);
      };
      if (typing.containment.usesOf(type).some(goesOn)) this.loose.set(type, order);
    }
  }

  looseOrderOf(type: TypeSpec): Order | undefined {
    return this.loose.get(type);
  }

  /** The order of its bits, if it has nothing else. */
  orderOf(attribute: Attribute, loose = this.loose): Order | undefined {
    if (attribute.contents || isBounded(attribute)) return undefined;
    const [order, ...others] = new Set(
      callsOf(attribute).map((call) => {
        const stored = storedAs(attribute, call);
        return stored.kind === 'bits' ? stored.order : stored.kind === 'user' ? loose.get(stored.type) : undefined;
      }),
    );
    return others.length === 0 ? order : undefined;
  }

  /** Whether a field takes its bits from where the one before it stopped. A type after a bit integer does not. */
  continues(before: Attribute, field: Attribute): boolean {
    const isType = (attribute: Attribute): boolean =>
      callsOf(attribute).some((call) => storedAs(attribute, call).kind === 'user');
    const order = this.orderOf(field);
    return order !== undefined && order === this.orderOf(before) && (isType(before) || !isType(field));
  }
}
