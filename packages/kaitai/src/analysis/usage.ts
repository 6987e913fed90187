import type { Member, TypeSpec } from '../description/model';

/** What has expressions: a member, or a type whose byte order is calculated. */
export type User = Member | TypeSpec;

export function ownerOf(user: User): TypeSpec {
  return 'owner' in user ? user.owner : user;
}

/** What the expressions of one user mention. */
export class Mentions {
  /** Members of its own type, by their names. */
  readonly own = new Set<Member>();
  /** Those of them that `and`, `or` or `?` may pass by. */
  readonly guarded = new Set<Member>();
  /** Members of the structs around it, which are still being read. */
  readonly linked = new Set<Member>();
  /** Members of structs that are complete. */
  readonly inner = new Set<Member>();
  usesStream = false;
  mayFail = false;

  get all(): Member[] {
    return [...this.own, ...this.linked, ...this.inner];
  }
}

/** What one pass over all expressions has found. */
export class Usage {
  /** The types whose objects others can reach as a parent, a root or themselves. */
  readonly linked = new Set<TypeSpec>();
  /** Those of them whose stream or parent can be asked for by the object. */
  readonly registered = new Set<TypeSpec>();
  private readonly mentions = new Map<User, Mentions>();

  of(user: User): Mentions {
    let mentions = this.mentions.get(user);
    if (!mentions) this.mentions.set(user, (mentions = new Mentions()));
    return mentions;
  }

  get users(): User[] {
    return [...this.mentions.keys()];
  }
}
