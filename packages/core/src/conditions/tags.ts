import { type Codec, describe, type Emitter, type Fields, quote } from '../engine';
import { FieldReference } from '../references/reference';
import type { Slot } from '../references/slot';

/** Keys are text, so each stands for every tag that is written that way: `1` for "1", 1 and 1n. */
export function tagsFor(key: string): unknown[] {
  const tags: unknown[] = [key];
  if (/^(0|-?[1-9]\d*)$/.test(key)) tags.push(BigInt(key));
  if (String(Number(key)) === key && key !== 'NaN') tags.push(Number(key));
  if (key === 'true' || key === 'false') tags.push(key === 'true');
  return tags;
}

/**
 * An expression that turns each tag into the last of its group, since a switch is quick only over labels of one type.
 * Only text and `bigint`s are ever turned.
 */
export function emitLikeliest(code: Emitter, tag: string, groups: readonly (readonly unknown[])[]): string {
  const aliases = new Map(groups.flatMap((group) => group.slice(0, -1).map((each) => [each, group.at(-1)])));
  if (aliases.size === 0) return tag;
  const name = code.held(tag);
  return `typeof ${name}==="number"||typeof ${name}==="boolean"?${name}:${code.bind(aliases)}.get(${name})??${name}`;
}

const TYPES_OF_KIND: Readonly<Partial<Record<string, readonly string[]>>> = {
  integer: ['number'],
  float: ['number'],
  bigint: ['bigint'],
  boolean: ['boolean'],
  string: ['string'],
};

/** What `typeof` may give for the codec's values. */
export function typesOf({ kind }: Codec): readonly string[] {
  return TYPES_OF_KIND[kind] ?? ['string', 'number', 'bigint', 'boolean'];
}

function canBe(codec: Codec, tag: unknown): boolean {
  const isOutOfRange = typeof tag !== 'string' && (Number(tag) < codec.least || Number(tag) > codec.most);
  return typesOf(codec).includes(typeof tag) && !isOutOfRange && codec.allows?.(tag) !== false;
}

/** The field that chooses a union's case. A case that it can never choose is a mistake, such as a misspelt name. */
export class TagReference extends FieldReference {
  constructor(
    path: string,
    private readonly keys: readonly string[],
  ) {
    const kinds = ['integer', 'float', 'bigint', 'boolean', 'string', 'name-or-code'] as const;
    super(path, 'condition', { kinds, wording: 'a number, a string or a boolean' });
  }

  override targetsIn(fields: Fields, steps?: readonly string[]): readonly Codec[] {
    const codecs = super.targetsIn(fields, steps);
    const isChosen = (key: string): boolean => codecs.some((codec) => tagsFor(key).some((tag) => canBe(codec, tag)));
    const never = steps ? undefined : this.keys.find((key) => !isChosen(key));
    if (never !== undefined) throw this.invalid(`is never ${quote(never)}`);
    return codecs;
  }
}

/** Words for a field that does not decode to what it was given. */
export function roundingOf({ path }: FieldReference, { supplied, value }: Slot): string {
  return `${quote(path)} is given as ${describe(supplied)} but decodes as ${describe(value)}`;
}
