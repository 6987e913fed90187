// A description as it is written, with its expressions parsed and no name looked up yet.
import type { Place } from '../faults/fault';
import type { Expression, TypeCall } from '../syntax/syntax';

export type Order = 'le' | 'be';

export interface Named {
  readonly id: string;
  readonly place: Place;
  readonly doc: string;
}

export interface Switch<Case> {
  readonly on: Expression;
  readonly cases: readonly { readonly key: Expression; readonly then: Case }[];
  readonly otherwise: Case | undefined;
}

export interface EnumSpec extends Named {
  readonly owner: TypeSpec;
  readonly labels: readonly (Named & { readonly code: bigint })[];
}

export interface Valid {
  readonly eq?: Expression | undefined;
  readonly min?: Expression | undefined;
  readonly max?: Expression | undefined;
  readonly anyOf?: readonly Expression[] | undefined;
  readonly expr?: Expression | undefined;
  readonly inEnum?: boolean | undefined;
}

export interface Path {
  readonly names: readonly string[];
  readonly place: Place;
}

interface BaseMember extends Named {
  readonly owner: TypeSpec;
  readonly enum: Path | undefined;
  readonly if: Expression | undefined;
}

/** A member that is read from bytes: a `field` of `seq`, or a `view`, which is an instance that is parsed. */
export interface Attribute extends BaseMember {
  readonly kind: 'field' | 'view';
  readonly type: TypeCall | Switch<TypeCall> | undefined;
  readonly contents: readonly number[] | undefined;
  readonly size: Expression | 'eos' | undefined;
  readonly terminator: readonly number[] | undefined;
  readonly include: boolean;
  readonly consume: boolean;
  readonly eosError: boolean;
  readonly padRight: number | undefined;
  readonly encoding: string | undefined;
  readonly process: TypeCall | undefined;
  readonly repeat: { readonly kind: 'eos' } | { readonly kind: 'expr' | 'until'; readonly by: Expression } | undefined;
  readonly valid: Valid | undefined;
  readonly parent: Expression | undefined;
  readonly pos: Expression | undefined;
  readonly io: Expression | undefined;
}

export interface ValueInstance extends BaseMember {
  readonly kind: 'value';
  readonly value: Expression;
}

export interface Parameter extends BaseMember {
  readonly kind: 'parameter';
  readonly type: TypeCall | undefined;
}

export type Member = Attribute | ValueInstance | Parameter;

export interface TypeSpec extends Named {
  readonly outer: TypeSpec | undefined;
  readonly file: FileSpec;
  /** Its own, where it has one; the others are inherited already. */
  readonly endian: Order | Switch<Order> | undefined;
  readonly bitEndian: Order;
  readonly encoding: string | undefined;
  /** Parameters, then fields, then instances. */
  readonly members: Map<string, Member>;
  readonly types: Map<string, TypeSpec>;
  readonly enums: Map<string, EnumSpec>;
}

export interface FileSpec {
  readonly path: string;
  readonly title: string | undefined;
  readonly license: string | undefined;
  readonly allowsOpaque: boolean;
  readonly importNames: readonly { readonly text: string; readonly place: Place }[];
  readonly imports: FileSpec[];
  root: TypeSpec;
}

export function isAttribute(member: Member): member is Attribute {
  return member.kind === 'field' || member.kind === 'view';
}

export function isInstance({ kind }: Member): boolean {
  return kind === 'view' || kind === 'value';
}

export function membersOf<Kind extends Member['kind']>(type: TypeSpec, kind: Kind): (Member & { kind: Kind })[] {
  return [...type.members.values()].filter((member): member is Member & { kind: Kind } => member.kind === kind);
}

/** The types that an attribute may have. `undefined` is plain bytes. */
export function callsOf({ type }: Attribute): (TypeCall | undefined)[] {
  if (type === undefined || !('on' in type)) return [type];
  return [...type.cases.map(({ then }) => then), ...(type.otherwise ? [type.otherwise] : [])];
}

/** A type and all that are declared in it. */
export function typesIn(type: TypeSpec): TypeSpec[] {
  return [type, ...[...type.types.values()].flatMap(typesIn)];
}
