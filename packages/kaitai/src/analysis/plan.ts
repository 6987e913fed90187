// Kaitai works an instance out when it is first used. Here each gets a place among the fields at which all that it
// needs has been read. One that has no such place is lazy.
import { type Attribute, isAttribute, isInstance, type Member, membersOf, type TypeSpec } from '../description/model';
import { isStruct, type ValueType } from '../expressions/types';
import { attributesOf } from './containment';
import type { Typing } from './typing';
import { ownerOf, type Usage, type User } from './usage';

function isMember(user: User): user is Member {
  return 'owner' in user;
}

function holdsObjects(type: ValueType): boolean {
  return type.kind === 'array' ? holdsObjects(type.item) : isStruct(type) || type.kind === 'any';
}

export class Plan {
  readonly lazy = new Set<Member>();
  /** Repeated fields whose items look at those before them. */
  readonly growing = new Set<Member>();
  /** Lazy members that would make a value endless or cyclic, and those that follow from the former. */
  private readonly hidden = new Set<Member>();
  /** What decoding the fields may ask for. */
  private readonly urgent: ReadonlySet<User>;
  /** What encoding takes from the given object, as it cannot be referred to by name. */
  private readonly relied = new Set<Member>();
  private readonly mentioned: ReadonlySet<Member>;
  private readonly orders = new Map<TypeSpec, Map<User, number>>();
  /** For an attribute, the members of its own type that types inside it reach through a link, and who does. */
  private readonly reached = new Map<User, [by: User, member: Member][]>();
  private readonly fallible = new Map<Member, boolean>();

  constructor(
    private readonly typing: Typing,
    private readonly usage: Usage,
  ) {
    const members = typing.types.flatMap((type) => [...type.members.values()]);
    const steps = typing.types.flatMap((type) => this.stepsOf(type));
    this.urgent = this.closure(steps);
    this.mentioned = new Set(usage.users.flatMap((user) => usage.of(user).all));
    this.hide(members);
    for (const user of usage.users)
      for (const member of usage.of(user).linked)
        for (const holder of this.holdersIn(member.owner, user)) {
          const list = this.reached.get(holder) ?? [];
          this.reached.set(holder, list);
          list.push([user, member]);
        }
    for (let known = -1; known < this.lazy.size;) {
      known = this.lazy.size;
      for (const type of typing.types) this.orders.set(type, this.ordered(type));
      for (const user of usage.users) this.check(user);
    }
    for (const user of this.closure([...steps, ...members.filter(isAttribute)])) {
      const { own, guarded, linked, inner } = usage.of(user);
      const indirect = [...own].filter((member) => !this.isNamed(user, member, guarded.has(member)));
      for (const member of [...indirect, ...linked, ...inner]) this.relied.add(member);
    }
  }

  /** What has its place whatever uses it. */
  private stepsOf(type: TypeSpec): User[] {
    return [...(typeof type.endian === 'object' ? [type] : []), ...membersOf(type, 'field')];
  }

  private closure(users: readonly User[]): Set<User> {
    const all = new Set(users);
    for (const user of all) for (const member of this.usage.of(user).all) all.add(member);
    return all;
  }

  private hide(members: readonly Member[]): void {
    const { typing, usage, hidden } = this;
    for (const member of members)
      if (member.kind === 'view' && typing.containment.holdersOf(member.owner).has(member)) hidden.add(member);
    for (let known = 0; known < hidden.size;) {
      known = hidden.size;
      for (const member of members.filter(isInstance))
        if (usage.of(member).all.some((used) => hidden.has(used))) hidden.add(member);
    }
    for (const member of members)
      if (typing.of(member).isLink || typing.of(member).type.kind === 'stream') hidden.add(member);
    for (const member of hidden) this.lazy.add(member);
  }

  /** The attributes of `type` during which the user may be worked out, and the user itself if it is of that type. */
  private holdersIn(type: TypeSpec, user: User): User[] {
    const holders = this.typing.containment.holdersOf(ownerOf(user));
    return [
      ...attributesOf(type).filter((attribute) => holders.has(attribute)),
      ...(ownerOf(user) === type ? [user] : []),
    ];
  }

  /** The members of its own type that should come before it. */
  private wantedBy(user: User): Member[] {
    const fromInside = (this.reached.get(user) ?? []).filter(([by]) => this.urgent.has(by) || !this.isLazy(by));
    return [...this.usage.of(user).own, ...fromInside.map(([, member]) => member)];
  }

  private isLazy(user: User): boolean {
    return isMember(user) && this.lazy.has(user);
  }

  private ordered(type: TypeSpec): Map<User, number> {
    const order = new Map<User, number>();
    const place = (user: User): void => void order.set(user, order.get(user) ?? order.size);
    // Whether it is placed by the time that this returns.
    const hoist = (member: Member, tried: Set<Member>): boolean => {
      if (!isInstance(member) || tried.has(member) || (order.has(member) && !this.lazy.has(member)))
        return order.has(member);
      tried.add(member);
      const { own } = this.usage.of(member);
      const missing = this.wantedBy(member).filter((wanted) => !hoist(wanted, tried) && own.has(wanted));
      if (missing.length === 0 || this.lazy.has(member)) place(member);
      return order.has(member);
    };
    membersOf(type, 'parameter').forEach(place);
    for (const step of this.stepsOf(type)) {
      const tried = new Set<Member>();
      for (const wanted of this.wantedBy(step)) hoist(wanted, tried);
      place(step);
    }
    const instances = [...type.members.values()].filter(isInstance);
    for (const member of instances) if (!order.has(member)) hoist(member, new Set());
    instances.forEach(place);
    return order;
  }

  private comesBefore(member: Member, user: User): boolean {
    const order = this.orders.get(member.owner);
    return (order?.get(member) ?? 0) < (order?.get(user) ?? 0);
  }

  /** Makes the user lazy if something that it needs is not there in time, and also that, if a field waits for it. */
  private check(user: User): void {
    const { own, linked, all } = this.usage.of(user);
    const needs = [
      ...[...own].map((member) => [member, user] as const),
      ...[...linked].flatMap((member) => this.holdersIn(member.owner, user).map((holder) => [member, holder] as const)),
    ];
    const isEarly = this.urgent.has(user);
    let isLate = all.some((member) => this.lazy.has(member));
    for (const [member, holder] of needs) {
      if (this.comesBefore(member, holder)) continue;
      isLate = true;
      if (isEarly && isInstance(member)) this.lazy.add(member);
      if (isEarly && member === holder && member.kind === 'field' && member.repeat) this.growing.add(member);
    }
    if (isLate && isMember(user) && isInstance(user)) this.lazy.add(user);
  }

  orderOf(type: TypeSpec): User[] {
    return [...(this.orders.get(type)?.keys() ?? [])];
  }

  private mayFail(member: Member): boolean {
    if (!isInstance(member)) return false;
    const { mayFail, all } = this.usage.of(member);
    if (!this.fallible.has(member)) {
      this.fallible.set(member, true);
      this.fallible.set(member, mayFail || member.kind === 'view' || all.some((used) => this.mayFail(used)));
    }
    return this.fallible.get(member) === true;
  }

  /** Whether the user can refer to a member by its name. All references are looked up, even those that are passed by. */
  isNamed(user: User, member: Member, isGuarded: boolean): boolean {
    if (this.isLazy(user) || this.lazy.has(member) || !this.comesBefore(member, user)) return false;
    return !isGuarded || !this.mayFail(member);
  }

  /** Whether encoding needs its value to be given. */
  isRelied(member: Member): boolean {
    return this.relied.has(member);
  }

  /** Whether it is lazy only until the outermost struct is complete. A value instance of objects could close a cycle. */
  isLate(member: Member): boolean {
    const isAlias = member.kind === 'value' && holdsObjects(this.typing.of(member).type);
    return this.lazy.has(member) && !this.hidden.has(member) && !isAlias;
  }

  /** Whether it is late, and needs no getter until then, since no expression asks for it. */
  isLast(member: Member): boolean {
    return member.kind === 'value' && this.isLate(member) && !this.mentioned.has(member);
  }

  /** Whether a field that is the size or the count of `user` can be filled in on encode. */
  canDerive(length: Member, user: Attribute): boolean {
    if (length.kind !== 'field' || user.kind !== 'field' || !this.isNamed(user, length, false)) return false;
    return !this.relied.has(length) && !length.if && !length.enum && !length.repeat && !length.valid;
  }
}
