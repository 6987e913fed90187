// Finds what the name of a type or an enum stands for.
import type { Attribute, EnumSpec, Order, Path, TypeSpec } from '../description/model';
import { fail, quoted } from '../faults/fault';
import type { TypeCall } from '../syntax/syntax';

export type Stored =
  | { readonly kind: 'integer'; readonly bytes: number; readonly isSigned: boolean; readonly order: Order | 'chosen' }
  | { readonly kind: 'float'; readonly bytes: number; readonly order: Order | 'chosen' }
  | { readonly kind: 'bits'; readonly bits: number; readonly order: Order }
  | { readonly kind: 'string'; readonly isTerminated: boolean }
  | { readonly kind: 'bytes' }
  | { readonly kind: 'user'; readonly type: TypeSpec }
  | { readonly kind: 'opaque'; readonly id: string };

export const NUMBER = /^(?:([us])([1248])|f([48]))(le|be)?$/;
export const BITS = /^b([1-9]\d*)(le|be)?$/;
const MAX_BITS = 1024;

export function isBuiltIn({ names }: TypeCall): boolean {
  return names.length === 1 && (NUMBER.test(names[0]) || BITS.test(names[0]) || /^strz?$/.test(names[0]));
}

/** The roots of the files that a type can name: its own, what that imports, and what those import. */
function rootsAround({ file }: TypeSpec): TypeSpec[] {
  const files = new Set([file]);
  for (const { imports } of files) for (const imported of imports) files.add(imported);
  return [...files].map(({ root }) => root);
}

/** The types that the first name of a path may stand for, the nearest first. */
function startsOf(from: TypeSpec, name: string): TypeSpec[] {
  const found = [];
  for (let type: TypeSpec | undefined = from; type; type = type.outer)
    found.push(type.types.get(name), type.id === name ? type : undefined);
  return [...found.filter((type) => type !== undefined), ...rootsAround(from).filter(({ id }) => id === name)];
}

function typesAt(from: TypeSpec, [first, ...others]: readonly string[]): TypeSpec[] {
  return startsOf(from, first).flatMap(
    (start) => others.reduce<TypeSpec | undefined>((type, name) => type?.types.get(name), start) ?? [],
  );
}

export function findType(from: TypeSpec, names: readonly string[]): TypeSpec | undefined {
  return typesAt(from, names).at(0);
}

export function enumAt(from: TypeSpec, { names, place }: Path): EnumSpec {
  const owners = names.length > 1 ? typesAt(from, names.slice(0, -1)) : [];
  if (names.length === 1) for (let type: TypeSpec | undefined = from; type; type = type.outer) owners.push(type);
  const found = owners.flatMap(({ enums }) => enums.get(names[names.length - 1]) ?? []).at(0);
  return found ?? fail(place, `no enum is named ${quoted(names.join('::'))}`);
}

export function namedType(from: TypeSpec, { names, place }: TypeCall): Stored & { kind: 'user' | 'opaque' } {
  const type = findType(from, names);
  if (type) return { kind: 'user', type };
  if (from.file.allowsOpaque && names.length === 1 && /^[a-z][a-z\d_]*$/.test(names[0]))
    return { kind: 'opaque', id: names[0] };
  fail(place, `no type is named ${quoted(names.join('::'))}`);
}

function byteOrderOf(owner: TypeSpec, { names, place }: TypeCall): Order | 'chosen' {
  for (let type: TypeSpec | undefined = owner; type; type = type.outer)
    if (type.endian) return typeof type.endian === 'string' ? type.endian : 'chosen';
  fail(place, `${names[0]} has no byte order; write ${names[0]}le or ${names[0]}be, or set endian in meta`);
}

/** What an attribute, or one case of it, stores. */
export function storedAs({ owner }: Pick<Attribute, 'owner'>, call: TypeCall | undefined): Stored {
  if (call === undefined) return { kind: 'bytes' };
  if (call.dimensions > 0) fail(call.place, 'only a parameter can have the type of an array; use repeat');
  if (!isBuiltIn(call)) return namedType(owner, call);
  const [name] = call.names;
  if (call.args.length > 0) fail(call.place, `${name} takes no arguments`);
  const suffix = /(le|be)$/.exec(name)?.[0] as Order | undefined;
  const size = Number(/\d+/.exec(name)?.[0]);
  if (name.startsWith('str')) return { kind: 'string', isTerminated: name === 'strz' };
  if (name.startsWith('b')) {
    if (size > MAX_BITS) fail(call.place, `an integer can have at most ${MAX_BITS} bits`);
    return { kind: 'bits', bits: size, order: suffix ?? owner.bitEndian };
  }
  const order = suffix ?? (size === 1 ? 'be' : byteOrderOf(owner, call));
  return name.startsWith('f')
    ? { kind: 'float', bytes: size, order }
    : { kind: 'integer', bytes: size, isSigned: name.startsWith('s'), order };
}
