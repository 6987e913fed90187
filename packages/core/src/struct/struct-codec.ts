import {
  type BaseNeed,
  Codec,
  type Cursor,
  type EmitScope,
  type Emitter,
  type Fields,
  GREEDY,
  isObject,
  NEEDS_STRUCT,
  type ReadEmitter,
  type Reader,
  ReadScope,
  REGION_BOUND,
  Scope,
  type WriteEmitter,
  type Writer,
  WriteScope,
} from '../engine';
import { type FlatField, flatFieldsOf, readFlat, writeFlat } from './flat';
import type { Sequence } from './sequence';

/** Its objects are as plain as `{}`, but the runtime learns their size and keeps their shapes apart from all others. */
function blankMaker(): new () => Scope['object'] {
  return Object.assign(
    function () {
      // The fields come later.
    },
    { prototype: Object.prototype },
  ) as never;
}

/** An object made of a part's fields. It owns the scope in which they refer to each other. */
export class StructCodec extends Codec {
  declare fields: Fields;
  /** All needs that its fields meet. */
  readonly met: readonly BaseNeed[];
  private readonly Blank = blankMaker();
  /** Made on first use in the plain form; `null` where there is no such shortcut. */
  private flat: readonly FlatField[] | null | undefined;

  constructor(readonly body: Sequence) {
    super(body.size, [body], 0, NEEDS_STRUCT);
    this.kind = 'object';
    this.fields = body.fields;
    this.holdsStruct = true;
    const own = new Set(body.needs.filter((need) => need.isMetByStruct?.(body.fields, body.needs)));
    this.met = [...body.met, ...own];
    this.needs = body.needs.filter((need) => !own.has(need));
  }

  private flatFor(cursor: Cursor): readonly FlatField[] | null {
    if (this.flat === undefined) this.flat = (this.met.length === 0 && flatFieldsOf(this.body)) || null;
    return cursor.hasIndexes ? this.flat : null;
  }

  read(reader: Reader): unknown {
    const { trail } = reader;
    const flat = this.flatFor(reader);
    if (flat !== null && (trail ?? reader.observer) === undefined) return readFlat(reader, flat, new this.Blank());
    const checkpoint = trail?.enter(reader, this);
    const scope = (reader.scope = (checkpoint?.state as Scope | undefined) ?? this.open(reader, new this.Blank()));
    if (checkpoint) checkpoint.state = scope;
    this.body.read(reader, scope);
    closeScope(reader, scope);
    trail?.leave();
    return scope.object;
  }

  write(writer: Writer, value: unknown): void {
    if (!isObject(value)) writer.wrongType('an object', value);
    const flat = this.flatFor(writer);
    if (flat !== null && writer.scope?.fieldWriter?.inner === undefined) {
      writeFlat(writer, flat, value);
      return;
    }
    const scope = this.open(writer, value);
    this.body.write(writer, scope);
    closeScope(writer, scope);
  }

  compare(x: unknown, y: unknown, parent: Scope | undefined): number {
    return this.body.compare(new Scope(this.fields, x as Scope['object'], parent, 0), y as object);
  }

  /** Makes a new scope the cursor's, until `closeScope`. */
  open(cursor: Cursor, object: Scope['object']): Scope {
    const scope = new Scope(this.fields, object, cursor.scope, cursor.index);
    scope.fieldWriter = cursor.scope?.fieldWriter?.handOver(this.fields);
    for (const need of this.met) need.prepare?.(scope, cursor);
    return (cursor.scope = scope);
  }

  emitRead(code: ReadEmitter): string {
    const scope = new ReadScope(code, this.fields, code.scope);
    this.emitBody(code, scope, () => code.readPart(this.body, scope));
    return scope.emitObject(code);
  }

  emitWrite(code: WriteEmitter, value: string): void {
    emitRequireObject(code, value);
    const movableRegion = this.traits & REGION_BOUND & ~GREEDY ? undefined : code.regionStart;
    const scope = new WriteScope(code, this.fields, code.scope, value, movableRegion);
    scope.fieldWriter = code.scope?.fieldWriter?.handOver(this.fields);
    this.emitBody(code, scope, () => code.writePart(this.body, scope));
  }

  private emitBody(code: Emitter, scope: EmitScope, emit: () => void): void {
    for (const need of this.met) need.emitPrepare?.(scope);
    code.within({ scope } as Partial<Emitter>, () => {
      emit();
      scope.finishStates(code);
    });
  }
}

export function closeScope(cursor: Cursor, scope: Scope): void {
  scope.finishStates(cursor);
  cursor.scope = scope.parent;
}

export function emitRequireObject(code: Emitter, value: string): void {
  code.failIf(`typeof ${value}!=="object"||${value}===null`);
}
