import type { EmitScope } from '../compile/scopes';
import type { Fields } from '../engine/piece';
import { type RangeReference, Reference } from '../engine/reference';
import type { Scope } from '../engine/scope';
import { SchemaError } from '../errors/errors';
import { quote } from '../errors/wording';
import { EmitFieldMarks, FieldMarks } from './marks';

/** One end of the range that a checksum covers. */
export class RangeBound extends Reference implements RangeReference {
  constructor(
    path: string,
    override readonly role: 'from' | 'to',
    private readonly checksum: string,
  ) {
    super(path, role);
  }

  mark(scope: Scope): void {
    (scope.marks ??= new FieldMarks()).set(this.path, { start: -1, end: -1 });
  }

  emitMark(scope: EmitScope): void {
    (scope.marks ??= new EmitFieldMarks()).set(this.path, { start: scope.indexVariable(), end: scope.indexVariable() });
  }

  requireRangeIn(fields: Fields): void {
    const field = fields.get(this.path);
    if (field === undefined) throw this.unknown();
    if (field.cannotBound?.includes(this.role))
      throw this.invalid('is in the middle of a bit field, and a checksum covers whole ones');

    const names = [...fields.keys()];
    const span = (name: string): [number, number] => {
      const { from = names[0], to = name } = fields.get(name)?.covers ?? {};
      return [names.indexOf(from), names.indexOf(to)];
    };
    const covers = (name: string, other: string): boolean => {
      const [[first, last], at] = [span(name), names.indexOf(other)];
      return name !== other && first <= at && at <= last;
    };
    const { checksum } = this;
    const [first, last] = span(checksum);
    if (last >= 0 && first > last) throw backwards(checksum);
    if (names.some((name) => fields.get(name)?.covers && covers(name, checksum) && covers(checksum, name)))
      throw circular(checksum);
  }
}

export function backwards(name: string): SchemaError {
  return new SchemaError('invalid-layout', `the range of the checksum ${quote(name)} ends before it starts`);
}

export function circular(name: string): SchemaError {
  return new SchemaError('invalid-layout', `${quote(name)} and another checksum cover each other`);
}
