import type { ReadEmitter } from '../compile/read-emitter';
import { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { type Cell, Codec, type Fields, type Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import type { RangeReference } from '../engine/reference';
import { Scope } from '../engine/scope';
import { GREEDY, NEEDS_STRUCT, REGION_BOUND } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { isObject } from '../errors/arguments';
import { SchemaError } from '../errors/errors';
import { quote } from '../errors/wording';
import { readFlat, writeFlat } from './flat-struct';

/** Its objects are as plain as `{}`, but the engine learns their size and keeps their shapes apart from all others. */
function blankMaker(): new () => Scope['object'] {
  return Object.assign(
    function () {
      // The fields come later.
    },
    { prototype: Object.prototype },
  ) as never;
}

/** An object made of a member's fields. It owns the scope in which they refer to each other. */
export class StructCodec extends Codec {
  declare fields: Fields;
  private readonly ranges: readonly RangeReference[];
  private readonly Blank = blankMaker();
  private readonly cells: readonly Cell[] | undefined;

  constructor(private readonly body: Member) {
    super(body.size, [body], 0, NEEDS_STRUCT);
    this.kind = 'object';
    this.fields = body.fields;
    this.holdsStruct = true;
    this.cells = body.cells;
    if (body.optionals.length > 0) {
      throw new SchemaError('invalid-layout', `${quote(body.optionals[0].name)} must be inside an optionalField()`);
    }
    this.ranges = body.needs.filter(({ isRange }) => isRange) as RangeReference[];
    for (const range of this.ranges) range.requireRangeIn(body.fields);
    this.needs = body.needs.filter(({ isRange }) => !isRange);
  }

  read(reader: Reader): unknown {
    const { trail, scope: parent } = reader;
    if (this.cells && (trail ?? reader.bits ?? reader.observer) === undefined)
      return readFlat(reader, this.cells, new this.Blank(), this.fields);
    const checkpoint = trail?.enter(this);
    const scope = (checkpoint?.state as Scope | undefined) ?? this.open(new this.Blank(), parent, reader.index);
    if (checkpoint) checkpoint.state = scope;
    reader.scope = scope;
    this.body.read(reader, scope);
    if (scope.tasks) scope.runTasks();
    reader.scope = parent;
    trail?.leave();
    return scope.object;
  }

  write(writer: Writer, value: unknown): void {
    if (!isObject(value)) writer.wrongType('an object', value);
    if (this.cells && (writer.bits ?? writer.handed) === undefined) {
      writeFlat(writer, this.cells, value);
      return;
    }
    const { scope: parent } = writer;
    const scope = this.open(value, parent, writer.index);
    if (writer.handed?.fields === this.fields) {
      scope.links = writer.handed;
      writer.handed = undefined;
    }
    for (const link of this.body.links) link.prepare(scope);
    writer.scope = scope;
    this.body.write(writer, scope);
    if (scope.tasks) scope.runTasks();
    writer.scope = parent;
  }

  compare(x: unknown, y: unknown, parent: Scope | undefined): number {
    return this.body.compare(new Scope(this.fields, x as Scope['object'], parent, 0), y as object);
  }

  private open(object: Scope['object'], parent: Scope | undefined, start: number): Scope {
    const scope = new Scope(this.fields, object, parent, start);
    for (const range of this.ranges) range.mark(scope);
    return scope;
  }

  override emitRead(code: ReadEmitter): string {
    const scope = (code.scope = new ReadScope(code, this.fields, code.scope));
    for (const range of this.ranges) range.emitMark(scope);
    this.body.emitRead(code, scope);
    for (const task of scope.tasks) task();
    code.scope = scope.parent;
    return scope.emitObject(code);
  }

  override emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(`typeof ${value}!=="object"||${value}===null`);
    const movableRegion = this.traits & REGION_BOUND & ~GREEDY ? undefined : code.regionStart;
    const scope = (code.scope = new WriteScope(code, this.fields, code.scope, value, code.indexes, movableRegion));
    if (code.handed?.fields === this.fields) [scope.links, code.handed] = [code.handed, undefined];
    for (const link of this.body.links) link.emitPrepare(scope);
    for (const range of this.ranges) range.emitMark(scope);
    this.body.emitWrite(code, scope);
    scope.links?.patch(code, scope);
    for (const task of scope.tasks) task();
    code.scope = scope.parent;
  }
}
