import {
  type AnyPart,
  type AnySchema,
  BasePart,
  type CaseOf,
  type Codec,
  codecOf,
  describe,
  either,
  type Emitter,
  type Field,
  type Fields,
  getField,
  type Indirect,
  isObject,
  type MatchOf,
  type NeedsOfTag,
  type Piece,
  quote,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  type Reference,
  requireArgument,
  SchemaObject,
  schemaOf,
  type Scope,
  splitOff,
  type UnionOf,
  type VariantOf,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { compareAny } from '../operands/same';
import { integerFor } from '../references/integers';
import type { Slot } from '../references/slot';
import { Sequence, sequenceOf } from '../struct/sequence';
import { needsOfAbsentable } from './absent-names';
import { CaseTable } from './case-table';
import { hasCertainField, writeChoiceByLength } from './choice-by-length';
import { startChoice } from './choices';
import { MatchCodec } from './match-codec';
import type { TagReference } from './tags';

/** A heavier union makes too large a function, so all its cases but the smallest get their own. */
const MAX_WEIGHT_IN_PLACE = 400;
const MAX_WEIGHT_OF_SMALL_CASE = 6;

class Match extends BasePart {
  constructor(private readonly cases: CaseTable<BasePart>) {
    const { branches, operand, reference } = cases;
    super(either(branches.map(({ size }) => size)), [operand, ...branches]);
    this.fields = mergedFields(branches);
    this.needs = [...this.needs, ...needsOfAbsentable(this.fields)];
    const count = [...new Set(branches)].reduce((total, { fields }) => total + fields.size, 0);
    if (reference) reference.isHardToGuess = count > this.fields.size || !branches.every(hasCertainField);
  }

  read(reader: Reader, scope: Scope): void {
    this.cases.read(reader).read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    const { cases } = this;
    const slot = cases.reference?.slotIn(scope);
    const given = cases.givenBranch(writer);
    // A sequence of one part would only take up stack.
    if (given) (given instanceof Sequence && given.parts.length === 1 ? given.parts[0] : given).write(writer, scope);
    else if (slot?.derived && !slot.lookup)
      this.writeByLength(writer, scope, slot, quote((cases.reference as TagReference).path));
    else
      cases.write(
        writer,
        (part) => part.write(writer, scope),
        () => this.fitting(scope),
      );
  }

  private givenIn({ object }: Scope): string[] {
    return [...this.fields.keys()].filter((name) => getField(object, name) !== undefined);
  }

  /** The cases that have all the given fields. The fallback comes first, since only there can the tag be any. */
  private fitting(scope: Scope): BasePart[] {
    const [{ fallback, branches }, given] = [this.cases, this.givenIn(scope)];
    return [...new Set([...(fallback ? [fallback] : []), ...branches])].filter(({ fields }) =>
      given.every((name) => fields.has(name)),
    );
  }

  /** The tag is a length too. If it is given it names the case, and if not the fields of the object do. */
  private writeByLength(writer: Writer, scope: Scope, slot: Slot, name: string): void {
    const [{ supplied }, { cases }, given] = [slot, this, this.givenIn(scope)];
    const fitting = supplied === undefined ? this.fitting(scope) : [];
    const candidates = fitting.length > 0 ? fitting : [cases.branchFor(writer, supplied)];
    writeChoiceByLength(writer, scope, slot, {
      candidates,
      partFor: (_, length) => cases.caseFor(length),
      lengthFor: (part) => {
        const key = cases.entries.find(([, other]) => other === part)?.[0];
        return key !== undefined && /^-?\d+$/.test(key) && slot.codec ? integerFor(slot.codec, BigInt(key)) : undefined;
      },
      mismatch: () => {
        const other =
          supplied === undefined ? `the one with ${given.map(quote).join(', ') || 'no fields'}` : describe(supplied);
        return `${name} comes to ${describe(slot.value)}, which is another case than ${other}`;
      },
    });
  }

  compare(scope: Scope, other: object): number {
    const part = this.cases.comparedIn(scope);
    const valuesIn = (object: object): unknown[] => [...this.fields.keys()].map((name) => getField(object, name));
    return part ? part.compare(scope, other) : compareAny(valuesIn(scope.object), valuesIn(other));
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const branch = startChoice(code, scope, false);
    this.cases.emitRead(code, (part) => branch(() => this.emitCase(code, part, () => code.readPart(part, scope))));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    this.cases.emitWrite(code, (part) => this.emitCase(code, part, () => code.writePart(part, scope)));
  }

  private emitCase(code: Emitter, part: BasePart, emit: () => void): void {
    if (this.weight > MAX_WEIGHT_IN_PLACE && part.weight > MAX_WEIGHT_OF_SMALL_CASE) splitOff(code, emit);
    else emit();
  }
}

function mergedFields(parts: readonly BasePart[]): Fields {
  const merged = new Map<string, Field & { codecs: Codec[] }>();
  const seen = new Map<string, Set<Codec>>();
  for (const [name, field] of parts.flatMap(({ fields }) => [...fields])) {
    const { codecs = [], ...earlier } = merged.get(name) ?? {};
    const known = seen.get(name) ?? new Set();
    for (const codec of field.codecs) if (known.size < known.add(codec).size) codecs.push(codec);
    seen.set(name, known);
    merged.set(name, { ...earlier, ...field, codecs });
  }
  return merged;
}

/** A part if all the cases are parts, and otherwise a schema. */
export function unionOf(tag: unknown, table: Record<string, unknown>, fallback: unknown): unknown {
  const all = [...new Set([...Object.values(table), ...(fallback === undefined ? [] : [fallback])])];
  const casesOf = <Branch extends Piece>(build: (given: unknown) => Branch): CaseTable<Branch> => {
    const built = new Map(all.map((given) => [given, build(given)]));
    return new CaseTable(
      tag,
      Object.entries(table).map(([key, given]) => [key, built.get(given) as Branch]),
      built.get(fallback),
    );
  };
  const areSchemas = all.every((given) => given instanceof SchemaObject) && all.some(({ part }) => !part);
  return areSchemas ? schemaOf(new MatchCodec(casesOf(codecOf))) : new Match(casesOf((part) => sequenceOf([part])));
}

/**
 * One of several parts, chosen by an earlier field; `alias` makes one part of many, or of none. The struct's type
 * becomes a union that narrows on that field. A tag without a case takes the fallback, or is an `unknown-tag` error.
 * @example
 * const Shape = struct(value('kind', u8), match('kind', { 1: value('radius', u8), 2: value('side', u16be) }));
 * Shape.decode(Uint8Array.of(0x01, 0x05)); // { kind: 1, radius: 5 }
 */
export function match<
  Field extends string,
  Cases extends Readonly<Record<string, AnyPart>>,
  Fallback extends AnyPart = never,
>(field: Field, cases: Cases, fallback?: Fallback): MatchOf<Field, Cases, NoInfer<Fallback>>;
/** One of several parts, chosen by a computed tag or another reference. The type is their union. */
export function match<
  Tag extends Indirect,
  Cases extends Readonly<Record<string, AnyPart>>,
  Fallback extends AnyPart = never,
>(tag: Tag, cases: Cases, fallback?: Fallback): UnionOf<Cases[keyof Cases] | NoInfer<Fallback>, NeedsOfTag<Tag, Cases>>;
/**
 * One of several schemas, chosen by an earlier field or another reference. The type is their union.
 * @example
 * struct(value('wide', bool), value('items', array(match('wide', { false: u8, true: u16be }), rest)));
 */
export function match<
  const Tag extends Reference,
  Cases extends Readonly<Record<string, AnySchema>>,
  Fallback extends AnySchema = never,
>(
  tag: Tag,
  cases: Cases,
  fallback?: Fallback,
): VariantOf<Cases[keyof Cases] | NoInfer<Fallback>, NeedsOfTag<Tag, Cases>, 'schema'>;
export function match(tag: unknown, cases: unknown, fallback?: unknown): unknown {
  requireArgument(isObject(cases), 'an object of tags and parts', cases);
  return unionOf(tag, cases, fallback);
}

/**
 * Narrows a union to the case with this tag. `===` does that too, except beside a fallback whose tag is any string
 * or any number: TypeScript cannot say "any string but these", so it keeps the fallback in.
 * @example
 * if (isCase(chunk, 'type', 'IHDR')) console.log(chunk.width);
 */
export function isCase<Union extends object, Field extends keyof Union & string, const Tag extends Union[Field]>(
  value: Union,
  field: Field,
  tag: Tag,
): value is CaseOf<Union, Field, Tag> {
  return getField(value, field) === tag;
}
