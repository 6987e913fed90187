import { emitObject } from '../compile/object-literal';
import type { ReadEmitter } from '../compile/read-emitter';
import { type EmitScope, type EmitSlot, ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { Codec, type Fields, type Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { Scope } from '../engine/scope';
import { Slot } from '../engine/slots';
import { GREEDY, NEEDS_STRUCT, REGION_BOUND } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { isObject } from '../errors/arguments';
import { SchemaError } from '../errors/errors';
import { quote } from '../errors/wording';

/** An object made of a member's fields. It owns the scope in which they refer to each other. */
export class StructCodec extends Codec {
  declare fields: Fields;
  /** The fields that bound a checksum. */
  private readonly marked: readonly string[] | undefined;
  /** The paths that other fields refer to, each with whether it is derived. */
  private readonly linked: readonly (readonly [string, boolean])[];

  constructor(private readonly body: Member) {
    super(body.size, [body], 0, NEEDS_STRUCT);
    this.kind = 'object';
    this.fields = body.fields;
    this.holdsStruct = true;
    if (body.optionals.length > 0) {
      throw new SchemaError('invalid-layout', `${quote(body.optionals[0].name)} must be inside an optionalField()`);
    }
    const ranges = body.needs.filter(({ isRange }) => isRange);
    for (const range of ranges) range.requireRangeIn?.(body.fields);
    this.marked = body.hasTasks ? ranges.map(({ path }) => path) : undefined;
    this.needs = body.needs.filter(({ isRange }) => !isRange);
    const linked = new Map<string, boolean>();
    for (const { path, role } of body.links) linked.set(path, role === 'length' || linked.get(path) === true);
    this.linked = [...linked];
  }

  read(reader: Reader): unknown {
    const { trail, scope: parent } = reader;
    const checkpoint = trail?.enter(this);
    const scope = (checkpoint?.state as Scope | undefined) ?? this.open({}, parent, reader.index);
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
    const { scope: parent } = writer;
    const scope = this.open(value, parent, writer.index);
    if (this.linked.length > 0 || writer.handed) {
      scope.slots = this.slotsFor(writer, (derived) => new Slot(derived));
    }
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
    if (this.marked) {
      scope.marks = new Map();
      for (const name of this.marked) scope.marks.set(name, { start: -1, end: -1 });
    }
    return scope;
  }

  /** A field that a struct further out refers to as well shares that struct's slot, so that both must agree. */
  private slotsFor<S extends { derived: boolean }>(
    holder: { handed: { readonly fields: Fields | undefined; readonly slots: Map<string, S> } | undefined },
    create: (derived: boolean) => S,
  ): Map<string, S> {
    let slots = new Map<string, S>();
    if (holder.handed?.fields === this.fields) {
      slots = holder.handed.slots;
      holder.handed = undefined;
    }
    for (const [path, derived] of this.linked) {
      const shared = slots.get(path);
      if (shared) shared.derived ||= derived;
      else slots.set(path, create(derived));
    }
    return slots;
  }

  override emitRead(code: ReadEmitter): string {
    const scope = (code.scope = new ReadScope(code, this.fields, code.scope));
    this.emitMarks(scope);
    this.body.emitRead(code, scope);
    for (const task of scope.tasks) task();
    code.scope = scope.parent;
    return emitObject(code, scope);
  }

  override emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(`typeof ${value}!=="object"||${value}===null`);
    const movableRegion = this.traits & REGION_BOUND & ~GREEDY ? undefined : code.regionStart;
    const scope = (code.scope = new WriteScope(code, this.fields, code.scope, value, code.indexes, movableRegion));
    scope.slots = this.slotsFor<EmitSlot>(code, (derived) => ({
      derived,
      value: scope.variable(),
      supplied: scope.variable(),
      places: [],
      owner: scope,
    }));
    this.emitMarks(scope);
    this.body.emitWrite(code, scope);
    for (const slot of scope.slots.values()) if (slot.owner === scope) emitPatches(code, slot);
    for (const task of scope.tasks) task();
    code.scope = scope.parent;
  }

  private emitMarks(scope: EmitScope): void {
    scope.marks = new Map(
      this.marked?.map((name) => [name, { start: scope.indexVariable(), end: scope.indexVariable() }]),
    );
  }
}

function emitPatches(code: WriteEmitter, { value, supplied, places }: EmitSlot): void {
  if (places.length === 0) return;
  code.failIf(`${value}!==undefined${places.map(({ at }) => `&&${at}<0`).join('')}`);
  for (const { codec, at, patch } of places) {
    const [derived, zero] = codec.kind === 'bigint' ? [`BigInt(${value})`, '0n'] : [value, '0'];
    code.block(`if(${at}>=0)`, () => patch(code.variable(`${value}!==undefined?${derived}:${supplied}??${zero}`)));
  }
}
