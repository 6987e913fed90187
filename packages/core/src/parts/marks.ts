// Where the fields that bound a checksum lie. The innermost sequence marks a field first; one that is absent gets
// the place of the part that would hold it.
import type { Emitter } from '../compile/emitter';
import type { EmitMarks } from '../compile/scopes';
import type { Member } from '../engine/piece';
import type { Mark, Marks } from '../engine/scope';

export class FieldMarks extends Map<string, Mark> implements Marks {
  note(member: Member, start: number, end: number): void {
    for (const [name, mark] of this) {
      if (mark.end >= 0 || !member.fields.has(name)) continue;
      mark.start = start;
      mark.end = end;
    }
  }
}

export class EmitFieldMarks extends Map<string, Mark<string>> implements EmitMarks {
  around(code: Emitter, member: Member, emit: () => void): void {
    const marks = [...this].filter(([name]) => member.fields.has(name));
    for (const [, { start }] of marks) code.line(`${start}=${code.index()}`);
    emit();
    for (const [, { end }] of marks) code.line(`if(${end}<0)${end}=${code.index()}`);
  }
}
