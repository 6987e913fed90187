import {
  type AnyPart,
  BasePart,
  type CaseOf,
  type Codec,
  describe,
  either,
  type Emitter,
  type Field,
  type Fields,
  getField,
  isObject,
  listOf,
  type MatchOf,
  partOf,
  quote,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireArgument,
  type Scope,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { integerFor } from '../references/integers';
import type { Slot } from '../references/slot';
import { sequenceOf } from '../struct/sequence';
import { needsOfAbsentable } from './absent-names';
import { hasCertainField, writeChoiceByLength } from './choice-by-length';
import { startChoice } from './choices';
import { roundingOf, TagReference, tagsFor, typesOf } from './tags';

class Match extends BasePart {
  private readonly reference: TagReference;
  private readonly byTag = new Map<unknown, BasePart>();

  constructor(
    path: string,
    private readonly cases: readonly (readonly [string, BasePart])[],
    private readonly fallback: BasePart | undefined,
  ) {
    const parts = cases.map(([, part]) => part).concat(fallback ?? []);
    requireArgument(parts.length > 0, 'at least one case', 'none');
    super(either(parts.map(({ size }) => size)), parts);
    this.reference = new TagReference(
      path,
      cases.map(([key]) => key),
    );
    this.fields = mergedFields(parts);
    this.needs = [this.reference, ...this.needs, ...needsOfAbsentable(this.fields)];
    const count = [...new Set(parts)].reduce((total, { fields }) => total + fields.size, 0);
    this.reference.isHardToGuess = count > this.fields.size || !parts.every(hasCertainField);
    for (const [key, part] of cases) for (const tag of tagsFor(key)) this.byTag.set(tag, part);
  }

  private caseFor(tag: unknown): BasePart | undefined {
    return this.byTag.get(tag) ?? this.fallback;
  }

  private refuse(side: Reader | Writer, tag: unknown): never {
    if (tag === undefined)
      return side.fail(
        'missing-field',
        `its case is chosen by the field ${quote(this.reference.path)}, which is absent`,
      );
    const known = this.cases.map(([key]) => tagsFor(key).find((other) => typeof other === typeof tag) ?? key);
    const detail = `expected ${quote(this.reference.path)} to be ${listOf(known)}, found ${describe(tag)}`;
    return side.fail('unknown-tag', detail);
  }

  read(reader: Reader, scope: Scope): void {
    const tag = this.reference.valueIn(scope);
    (this.caseFor(tag) ?? this.refuse(reader, tag)).read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    const slot = this.reference.slotIn(scope);
    if (slot.derived) {
      this.writeByLength(writer, scope, slot);
      return;
    }
    const part = this.caseFor(slot.supplied) ?? this.refuse(writer, slot.supplied);
    if (this.caseFor(slot.value) !== part)
      writer.fail('ambiguous', `${roundingOf(this.reference, slot)}, which chooses another case`);
    part.write(writer, scope);
  }

  /** The tag is a length too. If it is given it names the case, and if not the fields of the object do. */
  private writeByLength(writer: Writer, scope: Scope, slot: Slot): void {
    const { supplied } = slot;
    const given = [...this.fields.keys()].filter((name) => getField(scope.object, name) !== undefined);
    // The fallback comes first, since only there can the length be any.
    const all = new Set([...(this.fallback ? [this.fallback] : []), ...this.cases.map(([, part]) => part)]);
    const fitting =
      supplied === undefined ? [...all].filter(({ fields }) => given.every((name) => fields.has(name))) : [];
    const candidates = fitting.length > 0 ? fitting : [this.caseFor(supplied) ?? this.refuse(writer, supplied)];
    writeChoiceByLength(writer, scope, slot, {
      candidates,
      partFor: (_, length) => this.caseFor(length),
      lengthFor: (part) => {
        const key = this.cases.find(([, other]) => other === part)?.[0];
        return key !== undefined && /^-?\d+$/.test(key) && slot.codec ? integerFor(slot.codec, BigInt(key)) : undefined;
      },
      mismatch: () => {
        const other =
          supplied === undefined ? `the one with ${given.map(quote).join(', ') || 'no fields'}` : describe(supplied);
        return `${quote(this.reference.path)} comes to ${describe(slot.value)}, which is another case than ${other}`;
      },
    });
  }

  /** The tag comes earlier, so both objects have the same one by now. */
  compare(scope: Scope, other: object): number {
    return this.caseFor(this.reference.valueIn(scope) ?? this.reference.impliedIn(scope))?.compare(scope, other) ?? 0;
  }

  /** Text that was just decoded is compared by a call, so two of its characters rule most cases out first. */
  private emitCaseNumber(code: Emitter, tag: string): string {
    const ends = code.variable(
      `typeof ${tag}==="string"&&${tag}.length>0?${tag}.charCodeAt(0)<<8^${tag}.charCodeAt(${tag}.length-1):0`,
    );
    const tests = this.cases.map(([key], number) => {
      return `${ends}===${(key.charCodeAt(0) << 8) ^ key.charCodeAt(key.length - 1)}&&${tag}===${code.literal(key)}?${number}:`;
    });
    return `${tests.join('')}-1`;
  }

  private emitSwitch(code: Emitter, fields: Fields, tag: string, emit: (part: BasePart) => void): void {
    const codecs = this.reference.targetsIn(fields);
    const types = codecs.flatMap(typesOf);
    const emitCase = (labels: string, part: BasePart): void => {
      code.block(labels, () => emit(part));
      code.line('break');
    };
    const isText = this.cases.length > 3 && codecs.every((codec) => codec.kind === 'string' && !codec.allows);
    code.block(`switch(${isText ? this.emitCaseNumber(code, code.held(tag)) : tag})`, () => {
      // Cases with one part share their code.
      const labels = new Map<BasePart, string>();
      for (const [number, [key, part]] of this.cases.entries()) {
        const tags = isText ? [number] : tagsFor(key).filter((each) => types.includes(typeof each));
        labels.set(part, (labels.get(part) ?? '') + tags.map((each) => `case ${code.literal(each)}:`).join(''));
      }
      for (const [part, label] of labels) emitCase(label, part);
      if (this.fallback) emitCase('default:', this.fallback);
      else code.line(`default:${code.failure()}`);
    });
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const branch = startChoice(code, scope, false);
    const { fields } = this.reference.ownerOf<ReadScope>(scope);
    this.emitSwitch(code, fields, this.reference.emitValue(code, scope), (part) =>
      branch(() => code.readPart(part, scope)),
    );
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const slot = this.reference.emitSlot(scope);
    if (slot.derived) leaveToPlain(code);
    if (slot.value !== slot.supplied) {
      const caseFor = (tag: string): string => `(${code.bind(this.byTag)}.get(${tag})??${code.bind(this.fallback)})`;
      code.failIf(`${caseFor(slot.value)}!==${caseFor(slot.supplied)}`);
    }
    const { fields } = this.reference.ownerOf<WriteScope>(scope);
    this.emitSwitch(code, fields, slot.value, (part) => code.writePart(part, scope));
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
>(field: Field, cases: Cases, fallback?: Fallback): MatchOf<Field, Cases, NoInfer<Fallback>> {
  requireArgument(isObject(cases), 'an object of tags and parts', cases);
  const sequences = new Map(Object.values(cases).map((part) => [part, sequenceOf([part])]));
  const parts = Object.entries(cases).map(([key, part]) => [key, sequences.get(part) as BasePart] as const);
  return partOf(new Match(field, parts, fallback === undefined ? undefined : sequenceOf([fallback])));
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
