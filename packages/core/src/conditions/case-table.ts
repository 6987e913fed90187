import {
  describe,
  type Emitter,
  listOf,
  type Piece,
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
import { FieldOperand } from '../operands/field-operand';
import { operandOf, readOperand } from '../operands/formula';
import type { Operand } from '../operands/operand';
import { producers } from '../references/producer';
import { writeChoice } from './late-choice';
import { emitLikeliest, roundingOf, TagReference, tagsFor, typesOf } from './tags';

/** The branches of a union, parts or codecs, and the tag that chooses among them. */
export class CaseTable<Branch extends Piece> {
  readonly branches: readonly Branch[];
  readonly operand: Operand;
  /** Set where the tag is a field. */
  readonly reference: TagReference | undefined;
  private readonly byTag = new Map<unknown, Branch>();

  constructor(
    tag: unknown,
    readonly entries: readonly (readonly [string, Branch])[],
    readonly fallback: Branch | undefined,
  ) {
    this.branches = entries.map(([, branch]) => branch).concat(fallback ?? []);
    requireArgument(this.branches.length > 0, 'at least one case', 'none');
    this.reference =
      typeof tag === 'string'
        ? new TagReference(
            tag,
            entries.map(([key]) => key),
          )
        : undefined;
    this.operand = this.reference ? new FieldOperand(this.reference) : operandOf(tag);
    for (const [key, branch] of entries) for (const each of tagsFor(key)) this.byTag.set(each, branch);
  }

  caseFor(tag: unknown): Branch | undefined {
    return this.byTag.get(tag) ?? this.fallback;
  }

  branchFor(side: Reader | Writer, tag: unknown): Branch {
    return this.caseFor(tag) ?? this.refuse(side, tag);
  }

  private refuse(side: Reader | Writer, tag: unknown): never {
    const name = this.reference && quote(this.reference.path);
    if (tag === undefined && name)
      return side.fail('missing-field', `its case is chosen by the field ${name}, which is absent`);
    const known = this.entries.map(([key]) => tagsFor(key).find((other) => typeof other === typeof tag) ?? key);
    return side.fail('unknown-tag', `expected ${name ?? 'the tag'} to be ${listOf(known)}, found ${describe(tag)}`);
  }

  read(reader: Reader): Branch {
    return this.branchFor(
      reader,
      this.reference ? this.reference.valueIn(reader.scope) : readOperand(reader, this.operand),
    );
  }

  /** The branch to write, if its tag is simply given. */
  givenBranch(writer: Writer): Branch | undefined {
    const { reference } = this;
    const slot = reference?.slotIn(writer.scope);
    if (!reference || !slot || slot.lookup || slot.derived) return undefined;
    const branch = this.branchFor(writer, slot.supplied);
    if (this.caseFor(slot.value) !== branch)
      writer.fail('ambiguous', `${roundingOf(reference, slot)}, which chooses another case`);
    return branch;
  }

  /** For any other tag. `likely` gives the branches that the value could mean, in case it is known only later. */
  write(writer: Writer, write: (branch: Branch) => void, likely: () => readonly Branch[]): void {
    writeChoice(writer, this, this.operand.bind(writer), {
      branchFor: (side, tag) => this.branchFor(side, tag),
      likely,
      write,
    });
  }

  /** The branch of two objects that are being compared, if their tag is given. It comes earlier, so they agree in it. */
  comparedIn(scope: Scope | undefined): Branch | undefined {
    const { reference } = this;
    const isMade =
      !reference || reference.targetsIn(reference.ownerOf(scope).fields).some((codec) => producers.has(codec));
    return isMade ? undefined : this.caseFor(reference.valueIn(scope) ?? reference.impliedIn(scope));
  }

  /** Text that was just decoded is compared by a call, so two of its characters rule most cases out first. */
  private emitCaseNumber(code: Emitter, tag: string): string {
    const ends = code.variable(
      `typeof ${tag}==="string"&&${tag}.length>0?${tag}.charCodeAt(0)<<8^${tag}.charCodeAt(${tag}.length-1):0`,
    );
    const tests = this.entries.map(([key], number) => {
      return `${ends}===${(key.charCodeAt(0) << 8) ^ key.charCodeAt(key.length - 1)}&&${tag}===${code.literal(key)}?${number}:`;
    });
    return `${tests.join('')}-1`;
  }

  private emitSwitch(code: ReadEmitter | WriteEmitter, tag: string, emit: (branch: Branch) => void): void {
    const codecs = this.reference?.targetsIn(this.reference.ownerOf<ReadScope | WriteScope>(code.scope).fields);
    const types = codecs?.flatMap(typesOf);
    const emitCase = (labels: string, branch: Branch): void => {
      code.block(labels, () => emit(branch));
      code.line('break');
    };
    const isText = this.entries.length > 3 && codecs?.every((codec) => codec.kind === 'string' && !codec.allows);
    const tagsOf = (key: string): unknown[] => tagsFor(key).filter((each) => types?.includes(typeof each) ?? true);
    const subject = isText
      ? this.emitCaseNumber(code, code.held(tag))
      : emitLikeliest(
          code,
          tag,
          this.entries.map(([key]) => tagsOf(key)),
        );
    code.block(`switch(${subject})`, () => {
      // Cases with one branch share their code.
      const labels = new Map<Branch, string>();
      for (const [number, [key, branch]] of this.entries.entries()) {
        const tags = isText ? [number] : tagsOf(key).slice(-1);
        labels.set(branch, (labels.get(branch) ?? '') + tags.map((each) => `case ${code.literal(each)}:`).join(''));
      }
      for (const [branch, label] of labels) emitCase(label, branch);
      if (this.fallback) emitCase('default:', this.fallback);
      else code.line(`default:${code.failure()}`);
    });
  }

  emitRead(code: ReadEmitter, emit: (branch: Branch) => void): void {
    this.emitSwitch(code, this.reference?.emitValue(code, code.scope) ?? this.operand.emitValue(code), emit);
  }

  emitWrite(code: WriteEmitter, emit: (branch: Branch) => void): void {
    const slot = this.reference?.emitSlot(code.scope);
    if (slot?.derived) leaveToPlain(code);
    if (slot && slot.value !== slot.supplied) {
      const caseFor = (tag: string): string => `(${code.bind(this.byTag)}.get(${tag})??${code.bind(this.fallback)})`;
      code.failIf(`${caseFor(slot.value)}!==${caseFor(slot.supplied)}`);
    }
    this.emitSwitch(code, slot?.value ?? this.operand.emitFinal(code), emit);
  }
}
