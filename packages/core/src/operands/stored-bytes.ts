import {
  type Cursor,
  type EmitScope,
  type Emitter,
  hasHole,
  passOf,
  type Reader,
  type ReadScope,
  type Scope,
  stretchAt,
  viewOf,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { type MarkInVariables, Marks, MarkVariables } from '../positions/marks';
import { requireWritten } from '../references/patches';
import { type Lookup, PENDING } from './lookup';
import { Operand, type Site } from './operand';
import { PlaceNeed } from './place-operand';

/** The use of the stored bytes of an earlier field. */
export class BytesNeed extends PlaceNeed {
  constructor(name: string) {
    super(name, 'earlier', 'size');
  }

  override prepare(scope: Scope, cursor: Cursor): void {
    Marks.watch(scope, cursor, this.name);
  }

  override emitPrepare(scope: EmitScope): void {
    scope.state(MarkVariables).watch(scope, this.name);
  }

  /** The cursor that has those bytes, and their indexes in it. */
  placeIn<Whole extends Cursor>(scope: Scope | undefined): [whole: Whole, start: number, end: number] {
    const marks = this.ownerOf(scope).find(Marks) as Marks;
    const { start, end } = marks.get(this.name);
    return [marks.whole as Whole, start, end];
  }

  isFinal(writer: Writer, scope: Scope | undefined): boolean {
    const [whole, start, end] = this.placeIn<Writer>(scope);
    if (whole === writer.whole) return !hasHole(writer, start, end);
    return !passOf(writer).holes.some(
      (hole) => hole.isOpen && hole.whole === whole && hole.at >= start && hole.at < end,
    );
  }

  markIn(scope: ReadScope | WriteScope | undefined): MarkInVariables {
    return this.ownerOf(scope).state(MarkVariables).get(this.name) as MarkInVariables;
  }
}

/** A copy of those bytes. */
export class BytesOperand extends Operand {
  constructor(private readonly need: BytesNeed) {
    super([need]);
  }

  read({ scope }: Site): unknown {
    const [bytes, start, end] = stretchAt(...this.need.placeIn<Reader>(scope));
    return viewOf(bytes, start, end - start).slice();
  }

  bind(writer: Writer): Lookup {
    const [{ scope }, { need }] = [writer, this];
    const [whole, start, end] = need.placeIn(scope);
    return (moment) => (moment === 'now' && !need.isFinal(writer, scope) ? PENDING : whole.bytes.slice(start, end));
  }

  emitRead(code: Emitter, scope: ReadScope | WriteScope | undefined): string {
    const { start, end } = this.need.markIn(scope);
    return `${code.call(viewOf, code.buffer, start, `${end}-${start}`)}.slice()`;
  }

  emitWrite(code: WriteEmitter): () => string {
    const { firstLine, lastLine } = this.need.markIn(code.scope);
    requireWritten(code, firstLine, lastLine);
    return () => this.emitRead(code, code.scope);
  }
}
