import {
  type BaseNeed,
  type Cursor,
  type EmitScope,
  type Fields,
  quote,
  type Reader,
  requireArgument,
  SchemaError,
  type Scope,
} from '../engine';
import { type LazyValue, LazyValues } from '../operands/lazy-value';
import { type Mark, type MarkInVariables, Marks, MarkVariables } from '../positions/marks';

/** How many deferred regions had been met when a struct began. */
class FirstLazy {
  constructor(readonly index: number) {}
}

/** The fields that a checksum covers. It is what the checksum needs of its struct. */
export class ChecksumRange implements BaseNeed {
  readonly isLocal = true;
  private readonly bounds: readonly (readonly [name: string, edge: 'start' | 'end'])[];

  constructor(
    readonly name: string,
    readonly from: string | undefined,
    readonly to: string | undefined,
  ) {
    this.bounds = [
      ...(from === undefined ? [] : [[from, 'start'] as const]),
      ...(to === undefined ? [] : [[to, 'end'] as const]),
    ];
    for (const [bound] of this.bounds) requireArgument(typeof bound === 'string', 'the name of a field', bound);
  }

  isMetByStruct(fields: Fields, others: readonly BaseNeed[]): boolean {
    for (const [name, edge] of this.bounds) {
      const field = fields.get(name);
      if (field === undefined) throw this.unmet(undefined, name);
      if (field.hiddenEdges?.includes(edge)) {
        const detail = `the field ${quote(name)} is in the middle of a bit field, and a checksum covers whole ones`;
        throw new SchemaError('invalid-reference', detail);
      }
    }
    if (this.bounds.length === 0) return true;
    const names = [...fields.keys()];
    const [first, last] = this.spanIn(names);
    if (last >= 0 && first > last) throw this.backwards();
    const ranges = others.filter((other) => other instanceof ChecksumRange);
    if (ranges.some((other) => this.covers(other, names) && other.covers(this, names))) throw this.circular();
    return true;
  }

  private spanIn(names: readonly string[]): [first: number, last: number] {
    return [names.indexOf(this.from ?? names[0]), names.indexOf(this.to ?? this.name)];
  }

  private covers({ name }: ChecksumRange, names: readonly string[]): boolean {
    const [[first, last], at] = [this.spanIn(names), names.indexOf(name)];
    return name !== this.name && first <= at && at <= last;
  }

  watches(name: string): boolean {
    return name === this.from || name === this.to;
  }

  prepare(scope: Scope, cursor: Cursor): void {
    for (const [name] of this.bounds) Marks.watch(scope, cursor, name);
    const met = cursor.whole.find(LazyValues)?.all.length;
    if (met !== undefined && !scope.find(FirstLazy)) scope.add(new FirstLazy(met));
  }

  /** The deferred regions in the range that have been met since its struct began, and are not loaded. */
  deferredIn({ whole, origin }: Reader, scope: Scope, { start, end }: Mark): LazyValue[] {
    const met = whole.find(LazyValues)?.all.slice(scope.find(FirstLazy)?.index) ?? [];
    return met.filter(
      ({ offset, length, isLoaded }) => !isLoaded && length > 0 && offset >= origin + start && offset < origin + end,
    );
  }

  emitPrepare(scope: EmitScope): void {
    for (const [name] of this.bounds) scope.state(MarkVariables).watch(scope, name);
  }

  /** The covered bytes of a checksum at the index `own`, or `undefined` while some are still to come. */
  in(scope: Scope, own: number): Mark | undefined {
    const [first, last] = [this.from, this.to].map((name) =>
      name === undefined ? name : scope.find(Marks)?.get(name),
    );
    if (first?.end === -1 || last?.end === -1) return undefined;
    const range = { start: first?.start ?? scope.start, end: last?.end ?? own };
    if (range.start <= range.end) return range;
    throw this.backwards();
  }

  /** The same as variables, for a checksum that was emitted at the line `ownLine`. */
  emitIn(scope: EmitScope, own: string, ownLine: number): MarkInVariables & { readonly isComplete: string } {
    const [first, last] = [this.from, this.to].map((name) =>
      name === undefined ? name : scope.find(MarkVariables)?.get(name),
    );
    return {
      start: first?.start ?? scope.start,
      end: last?.end ?? own,
      firstLine: first?.firstLine ?? scope.firstLine,
      lastLine: last?.lastLine ?? ownLine,
      isComplete: [first?.end ?? own, last?.end ?? own].map((end) => `${end}>=0`).join('&&'),
    };
  }

  unmet(_boundary?: string, name = this.name): SchemaError {
    return new SchemaError('invalid-reference', `no field is named ${quote(name)}`);
  }

  private backwards(): SchemaError {
    return new SchemaError('invalid-layout', `the range of the checksum ${quote(this.name)} ends before it starts`);
  }

  circular(): SchemaError {
    return new SchemaError('invalid-layout', `${quote(this.name)} and another checksum cover each other`);
  }
}
