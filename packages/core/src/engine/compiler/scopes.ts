import type { BasePart, Fields } from '../model/piece';
import type { FieldWriter } from '../plain/scope';
import { type State, StateOwner } from '../plain/state';
import type { Emitter } from './emitter';
import { literalOf } from './object-literal';
import type { WriteEmitter } from './write-emitter';

export interface EmitScopeState extends State<Emitter> {
  /** Run around the code of each part of the struct. */
  beforePart?(part: BasePart, code: Emitter): void;
  afterPart?(part: BasePart, code: Emitter): void;
}

/** One struct while its code is emitted: the counterpart of `Scope`, with names of variables for values. */
export abstract class EmitScope extends StateOwner {
  declare states: EmitScopeState[] | undefined;
  /** Its variables that hold indexes, which have to follow when bytes move. */
  readonly indexes: string[] = [];
  /** The line of the source at which it starts. */
  readonly firstLine: number;
  private readonly startIndex: string | undefined;
  private startVariable: string | undefined;

  constructor(
    readonly code: Emitter,
    readonly fields: Fields,
  ) {
    super();
    this.startIndex = code.hasIndexes ? code.index() : undefined;
    this.firstLine = code.source.reserveLine();
  }

  /** A variable that starts anew with each object, also in a loop. */
  variable(initial = 'undefined'): string {
    return this.code.source.declare(initial, this.firstLine);
  }

  /** A variable that holds an index, or -1. */
  indexVariable(initial = '-1'): string {
    const name = this.variable(initial);
    this.indexes.push(name);
    return name;
  }

  get start(): string {
    return (this.startVariable ??= this.indexVariable(this.startIndex ?? this.code.decline()));
  }
}

export function emitPart(code: Emitter, part: BasePart, scope: EmitScope, emit: () => void): void {
  for (const state of scope.states ?? []) state.beforePart?.(part, code);
  emit();
  for (const state of scope.states ?? []) state.afterPart?.(part, code);
}

/** The fields of an object in order, with a choice wherever the data decides which are there. */
export type Shape = (string | { readonly selector: string; readonly branches: readonly Shape[] })[];

export class ReadScope extends EmitScope {
  shape: Shape = [];
  private readonly values = new Map<string, string>();
  conditionDepth = 0;
  /** Makes the object. A choice puts its own way here. */
  emitObject = (code: Emitter): string => literalOf(code, this, this.shape);

  constructor(
    code: Emitter,
    fields: Fields,
    readonly parent: ReadScope | undefined,
  ) {
    super(code, fields);
  }

  set(name: string, value: string): void {
    this.shape.push(name);
    if (this.conditionDepth === 0) this.values.set(name, value);
    else this.code.line(`${this.get(name)}=${value}`);
  }

  get(name: string): string {
    let value = this.values.get(name);
    if (value === undefined) this.values.set(name, (value = this.variable()));
    return value;
  }
}

export class WriteScope extends EmitScope {
  fieldWriter: FieldWriter<WriteEmitter, string> | undefined;

  constructor(
    code: Emitter,
    fields: Fields,
    readonly parent: WriteScope | undefined,
    readonly object: string,
    /** The region in which a derived field may grow by moving the bytes behind it. */
    readonly movableRegion?: string,
  ) {
    super(code, fields);
  }

  /** An expression for the value given for a field. */
  given(name: string): string {
    return this.code.property(this.object, name);
  }
}
