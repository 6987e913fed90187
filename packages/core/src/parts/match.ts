import { startChoice } from '../compile/choices';
import type { Emitter } from '../compile/emitter';
import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { atLast, doubt } from '../engine/pass';
import { type Field, type Fields, Member } from '../engine/piece';
import { getField } from '../engine/properties';
import type { Reader } from '../engine/reader';
import { partOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { either } from '../engine/size';
import type { Writer } from '../engine/writer';
import { isObject, requireArgument } from '../errors/arguments';
import { describe, listOf, quote } from '../errors/wording';
import type { CaseOf, MatchOf } from '../types/match';
import type { AnyPart } from '../types/part';
import { sequenceOf } from './sequence';
import { TagReference, tagsFor, typesOf } from './tags';

class Match extends Member {
  private readonly reference: TagReference;
  private readonly byTag = new Map<unknown, Member>();

  constructor(
    path: string,
    private readonly cases: readonly (readonly [string, Member])[],
    private readonly fallback: Member | undefined,
  ) {
    const members = cases.map(([, member]) => member).concat(fallback ?? []);
    requireArgument(members.length > 0, 'at least one case', 'none');
    super(either(members.map(({ size }) => size)), members);
    this.reference = new TagReference(
      path,
      cases.map(([key]) => key),
    );
    this.needs = [this.reference, ...this.needs];
    this.fields = mergedFields(members);
    this.links = members.flatMap(({ links }) => links);
    this.optionals = members.flatMap(({ optionals }) => optionals);
    for (const [key, member] of cases) for (const tag of tagsFor(key)) this.byTag.set(tag, member);
  }

  private caseFor(tag: unknown): Member | undefined {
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
    const tag = slot.derived ? slot.supplied : slot.value;
    const member = this.caseFor(tag) ?? this.refuse(writer, tag);
    member.write(writer, scope);
    if (!slot.derived) return;
    // The tag is a length too, so what was supplied for it has to be borne out.
    atLast(writer, () => {
      if (this.caseFor(slot.value) === member) return;
      doubt(
        writer,
        'ambiguous',
        `${quote(this.reference.path)} comes to ${describe(slot.value)}, which is another case than ${describe(tag)}`,
      );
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

  private emitSwitch(code: Emitter, fields: Fields, tag: string, emit: (member: Member) => void): void {
    const codecs = this.reference.targetsIn(fields);
    const types = codecs.flatMap(typesOf);
    const emitCase = (labels: string, member: Member): void => {
      code.block(labels, () => emit(member));
      code.line('break');
    };
    const isText = this.cases.length > 3 && codecs.every((codec) => codec.kind === 'string' && !codec.allows);
    code.block(`switch(${isText ? this.emitCaseNumber(code, code.held(tag)) : tag})`, () => {
      // Cases with one part share their code.
      const labels = new Map<Member, string>();
      for (const [number, [key, member]] of this.cases.entries()) {
        const tags = isText ? [number] : tagsFor(key).filter((each) => types.includes(typeof each));
        labels.set(member, (labels.get(member) ?? '') + tags.map((each) => `case ${code.literal(each)}:`).join(''));
      }
      for (const [member, label] of labels) emitCase(label, member);
      if (this.fallback) emitCase('default:', this.fallback);
      else code.line('default:throw 0');
    });
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const branch = startChoice(code, scope, false);
    const { fields } = this.reference.ownerOf<ReadScope>(scope);
    this.emitSwitch(code, fields, this.reference.emitValue(code, scope), (member) =>
      branch(() => member.emitRead(code, scope)),
    );
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const slot = this.reference.emitSlot(scope);
    if (slot.derived) code.decline();
    const { fields } = this.reference.ownerOf<WriteScope>(scope);
    this.emitSwitch(code, fields, slot.value, (member) => member.emitWrite(code, scope));
  }
}

function mergedFields(members: readonly Member[]): Fields {
  const merged = new Map<string, Field>();
  for (const [name, field] of members.flatMap(({ fields }) => [...fields])) {
    const earlier = merged.get(name);
    merged.set(name, { ...earlier, ...field, codecs: [...new Set([...(earlier?.codecs ?? []), ...field.codecs])] });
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
  const members = Object.entries(cases).map(([key, part]) => [key, sequences.get(part) as Member] as const);
  return partOf(new Match(field, members, fallback === undefined ? undefined : sequenceOf([fallback]))) as never;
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
