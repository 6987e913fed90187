import {
  type BaseNeed,
  BasePart,
  basePartOf,
  type Cursor,
  type Field,
  GREEDY,
  type Piece,
  quote,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  SchemaError,
  type Scope,
  sum,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';

/** Parts one after another. This is where needs meet the fields that they name. */
export class Sequence extends BasePart {
  constructor(readonly parts: readonly BasePart[]) {
    super(sum(parts.map(({ size }) => size)), parts);
    const fields = new Map<string, Field>();
    const met = new Set(this.met);
    const open = new Set<BaseNeed>();
    for (const part of parts) {
      for (const need of part.needs) (need.isMetBy?.(fields) ? met : open).add(need);
      for (const [name, field] of part.fields) {
        if (fields.has(name)) throw new SchemaError('duplicate-name', `the name ${quote(name)} is used twice`);
        fields.set(name, field);
      }
    }
    for (const need of open) need.leaves?.(fields);
    this.fields = fields;
    this.met = [...met];
    this.needs = [...open];
    this.validate();
  }

  override validate(): void {
    requireNothingAfterRest(this, this.parts, (part) => {
      const [name] = part.fields.keys() as Iterable<string | undefined>;
      return name === undefined ? 'a part' : `the field ${quote(name)}`;
    });
  }

  // Here and in `write`, another call or a `for…of` would use up the stack before `maxDepth` is reached.
  read(reader: Reader, scope: Scope): void {
    const { parts } = this;
    const checkpoint = reader.trail?.enter(reader, this);
    for (let i = checkpoint?.index ?? 0; i < parts.length; i++) {
      checkpoint?.reach(reader, i);
      const start = reader.index;
      parts[i].read(reader, scope);
      afterPart(reader, parts[i], scope, start);
    }
    reader.trail?.leave();
  }

  write(writer: Writer, scope: Scope): void {
    const { parts } = this;
    for (let i = 0; i < parts.length; i++) {
      const start = writer.index;
      parts[i].write(writer, scope);
      afterPart(writer, parts[i], scope, start);
    }
  }

  compare(scope: Scope, other: object): number {
    for (const part of this.parts) {
      const order = part.compare(scope, other);
      if (order !== 0) return order;
    }
    return 0;
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    for (const part of this.parts) code.readPart(part, scope);
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    for (const part of this.parts) code.writePart(part, scope);
  }
}

function afterPart(cursor: Cursor, part: BasePart, scope: Scope, start: number): void {
  if (scope.states) for (const state of scope.states) state.afterPart?.(part, start, cursor);
}

export function writePart(writer: Writer, part: BasePart, scope: Scope): void {
  const start = writer.index;
  part.write(writer, scope);
  afterPart(writer, part, scope, start);
}

export function sequenceOf(parts: readonly unknown[]): Sequence {
  return new Sequence(parts.map(basePartOf));
}

export function requireNothingAfterRest<P extends Piece>(
  whole: Piece,
  pieces: readonly P[],
  name: (piece: P) => string,
): void {
  let greedy: Piece | undefined;
  const follower = pieces.find((piece) => {
    if (piece.size.max > 0 && greedy && !greedy.admits?.(piece, whole)) return true;
    if (piece.traits & GREEDY) greedy = piece;
    return false;
  });
  if (follower === undefined) return;
  throw new SchemaError(
    'invalid-layout',
    `${name(follower)} follows rest, which leaves it no bytes; sized() bounds rest`,
  );
}
