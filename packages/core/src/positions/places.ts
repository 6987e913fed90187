// Where fields lie, for `startOf`, `endOf` and `sizeOf`. Unlike a checksum, these follow a pointer to its target.
import {
  type BasePart,
  Codec,
  type Cursor,
  type EmitScopeState,
  LAZY,
  type Piece,
  type ReadEmitter,
  type Scope,
  type ScopeState,
  WAITS,
} from '../engine';
import { StructCodec } from '../struct/struct-codec';
import { ValuePart } from '../struct/value';
import { positionAt, positionOf } from './layout';
import { BoundsInVariables, type Mark } from './marks';

/** Whether the field is this pointer, or no more than a check or a conversion of it. */
function leadsTo(piece: Piece, pointer: Piece): boolean {
  if (piece === pointer) return true;
  // A region holds its own targets, and has a place of its own.
  const isThrough =
    piece instanceof Codec && (piece.traits & WAITS) !== 0 && piece.kind !== 'list' && !(piece instanceof StructCodec);
  return (
    isThrough && !(piece.traits & LAZY && piece.weight === 1) && piece.children.some((child) => leadsTo(child, pointer))
  );
}

/** The bounds of a mark while a pointer's target is still to be written. */
const AWAITED = -1;

export class Places implements ScopeState {
  constructor(
    private readonly whole: Cursor | undefined,
    private marks: ReadonlyMap<string, Mark | undefined> = new Map(),
  ) {}

  static watch(scope: Scope, { whole }: Cursor, name: string): void {
    (scope.find(Places) ?? scope.add(new Places(whole))).set(name, undefined);
  }

  /** Returns what notes the positions of the pointer's target, if it is a field whose place is asked for. */
  static ofTarget({ scope, path }: Cursor, pointer: Piece): ((mark: Mark) => void) | undefined {
    const [places, name] = [scope?.find(Places), path.at(-1)];
    if (places === undefined || typeof name !== 'string' || !places.marks.has(name)) return undefined;
    if (!scope?.fields.get(name)?.codecs.some((codec) => leadsTo(codec, pointer))) return undefined;
    const awaited = { start: AWAITED, end: AWAITED };
    places.set(name, awaited);
    // Of pointers to pointers, the innermost counts, which is the last to come here.
    return (mark) => {
      if (places.marks.get(name) === awaited) places.set(name, mark);
    };
  }

  get(name: string): Mark | undefined {
    const mark = this.marks.get(name);
    return mark?.start === AWAITED ? undefined : mark;
  }

  private set(name: string, mark: Mark | undefined): void {
    this.marks = new Map(this.marks).set(name, mark);
  }

  afterPart({ fields }: BasePart, start: number, cursor: Cursor): void {
    if (cursor.whole !== this.whole) return;
    for (const [name, mark] of this.marks)
      if (mark === undefined && fields.has(name))
        this.set(name, { start: positionAt(cursor, start), end: positionOf(cursor) });
  }
}

/** Knows which field of a struct is being emitted. */
export class CurrentField implements EmitScopeState {
  part: ValuePart | undefined;

  beforePart(part: BasePart): void {
    this.part = part instanceof ValuePart ? part : undefined;
  }
}

export class PlaceVariables extends BoundsInVariables {
  /** The same as `Places.ofTarget`. */
  static ofTarget({ scope }: ReadEmitter, pointer: Piece): Mark<string> | undefined {
    const part = scope?.find(CurrentField)?.part;
    return part && leadsTo(part.codec, pointer) ? scope.find(PlaceVariables)?.get(part.name) : undefined;
  }
}
