// Which types lie inside which.
import { storedAs } from '../description/lookup';
import { type Attribute, callsOf, isAttribute, type TypeSpec } from '../description/model';

export function typesUsedBy(attribute: Attribute): TypeSpec[] {
  return callsOf(attribute).flatMap((call) => {
    const stored = storedAs(attribute, call);
    return stored.kind === 'user' ? [stored.type] : [];
  });
}

export function attributesOf(type: TypeSpec): Attribute[] {
  return [...type.members.values()].filter(isAttribute);
}

export class Containment {
  private readonly uses = new Map<TypeSpec, Set<Attribute>>();
  private readonly holders = new Map<TypeSpec, Set<Attribute>>();

  constructor(types: readonly TypeSpec[]) {
    for (const type of types) this.uses.set(type, new Set());
    for (const attribute of types.flatMap(attributesOf))
      for (const used of typesUsedBy(attribute)) this.uses.get(used)?.add(attribute);
  }

  /** The attributes that have this type. */
  usesOf(type: TypeSpec): Attribute[] {
    return [...(this.uses.get(type) ?? [])];
  }

  /** The attributes in which it lies, at any depth. */
  holdersOf(type: TypeSpec): ReadonlySet<Attribute> {
    let holders = this.holders.get(type);
    if (holders) return holders;
    this.holders.set(type, (holders = new Set(this.usesOf(type))));
    for (const { owner } of holders) for (const outer of this.usesOf(owner)) holders.add(outer);
    return holders;
  }

  /** Whether `inner` is `outer` or lies in it. */
  isWithin(inner: TypeSpec, outer: TypeSpec): boolean {
    return inner === outer || attributesOf(outer).some((attribute) => this.holdersOf(inner).has(attribute));
  }
}
