import type { Emitter } from '../compile/emitter';
import type { ReadEmitter } from '../compile/read-emitter';
import type { EmitScope, ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { type Field, Member, type Piece } from '../engine/piece';
import type { Reader } from '../engine/reader';
import type { Reference } from '../engine/reference';
import { memberOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { sum } from '../engine/size';
import { GREEDY } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { SchemaError } from '../errors/errors';
import { quote } from '../errors/wording';

/** Members one after another. This is where references meet the fields that they name. */
class Sequence extends Member {
  constructor(private readonly members: readonly Member[]) {
    super(sum(members.map(({ size }) => size)), members);
    if (members.every(({ cells }) => cells)) this.cells = members.flatMap(({ cells }) => cells ?? []);
    const fields = new Map<string, Field>();
    const links = new Set<Reference>();
    const open = new Set<Reference>();
    for (const member of members) {
      for (const need of member.needs) {
        const isMet = !need.isRange && need.startsIn(fields);
        if (isMet) need.targetsIn(fields);
        (isMet ? links : open).add(need);
      }
      for (const link of member.links) links.add(link);
      for (const [name, field] of member.fields) {
        if (fields.has(name)) throw new SchemaError('duplicate-name', `the name ${quote(name)} is used twice`);
        fields.set(name, field);
      }
    }
    for (const need of open) if (!need.isRange && need.startsIn(fields)) throw need.invalid('must come before its use');
    this.fields = fields;
    this.links = [...links];
    this.needs = [...open];
    this.optionals = members.flatMap(({ optionals }) => optionals);
    this.validate();
  }

  override validate(): void {
    requireNothingAfterRest(this.members, (member) => {
      const [name] = member.fields.keys() as Iterable<string | undefined>;
      return name === undefined ? 'a part' : `the field ${quote(name)}`;
    });
  }

  read(reader: Reader, scope: Scope): void {
    const { members } = this;
    const { trail } = reader;
    if (trail === undefined && scope.marks === undefined) {
      for (let i = 0; i < members.length; i++) members[i].read(reader, scope);
      return;
    }
    const checkpoint = trail?.enter(this);
    for (let i = checkpoint?.index ?? 0; i < members.length; i++) {
      if (checkpoint) {
        checkpoint.index = i;
        checkpoint.position = reader.position;
      }
      const start = reader.index;
      members[i].read(reader, scope);
      if (scope.marks === undefined) continue;
      scope.marks.note(members[i], start, reader.index);
      scope.runTasks();
    }
    trail?.leave();
  }

  write(writer: Writer, scope: Scope): void {
    const { members } = this;
    for (let i = 0; i < members.length; i++) {
      const start = writer.index;
      members[i].write(writer, scope);
      scope.marks?.note(members[i], start, writer.index);
    }
  }

  compare(scope: Scope, other: object): number {
    for (const member of this.members) {
      const order = member.compare(scope, other);
      if (order !== 0) return order;
    }
    return 0;
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    for (const member of this.members) emitMarked(code, scope, member, () => member.emitRead(code, scope));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    for (const member of this.members) emitMarked(code, scope, member, () => member.emitWrite(code, scope));
  }
}

export function sequenceOf(parts: readonly unknown[]): Member {
  return new Sequence(parts.map(memberOf));
}

export function requireNothingAfterRest<P extends Piece>(pieces: readonly P[], name: (piece: P) => string): void {
  const greedy = pieces.findIndex(({ traits }) => traits & GREEDY);
  const follower = greedy < 0 ? undefined : pieces.slice(greedy + 1).find(({ size }) => size.max > 0);
  if (follower === undefined) return;
  throw new SchemaError(
    'invalid-layout',
    `${name(follower)} follows rest, which leaves it no bytes; sized() bounds rest`,
  );
}

function emitMarked(code: Emitter, { marks }: EmitScope, member: Member, emit: () => void): void {
  if (marks) marks.around(code, member, emit);
  else emit();
}
