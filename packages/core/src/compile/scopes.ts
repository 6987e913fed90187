import type { Fields, Member } from '../engine/piece';
import type { Mark } from '../engine/scope';
import type { EmitLinks } from './emit-links';
import type { Emitter } from './emitter';
import { literalOf } from './object-literal';

export interface EmitMarks extends Map<string, Mark<string>> {
  around(code: Emitter, member: Member, emit: () => void): void;
}

/** One struct while its code is emitted: the counterpart of `Scope`, with names of variables for values. */
export abstract class EmitScope {
  /** Cleared inside a bit field, which is marked as a whole. */
  marks: EmitMarks | undefined;
  /** Emitted when the struct is complete. */
  readonly tasks: (() => void)[] = [];
  flags = '0';
  private readonly addToStart: (statement: string) => void;
  private readonly startIndex: string | undefined;
  private startVariable: string | undefined;
  /** The variable for `Scope.cutAt`, once a region that may be cut has been emitted. */
  cutAt: string | undefined;

  constructor(
    protected readonly code: Emitter,
    readonly fields: Fields,
  ) {
    this.startIndex = code.bits ? undefined : code.index();
    this.addToStart = code.placeholder();
  }

  /** A variable that starts anew with each object, also in a loop. */
  variable(initial = 'undefined'): string {
    const name = this.code.program.name();
    this.addToStart(`var ${name}=${initial}`);
    return name;
  }

  /** A variable that holds an index, or -1. */
  indexVariable(initial = '-1'): string {
    return this.variable(initial);
  }

  get start(): string {
    return (this.startVariable ??= this.indexVariable(this.startIndex ?? this.code.decline()));
  }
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
  links: EmitLinks | undefined;

  constructor(
    code: Emitter,
    fields: Fields,
    readonly parent: WriteScope | undefined,
    readonly object: string,
    /** All variables that have to follow when bytes move. */
    private readonly indexes: string[],
    /** The region in which a derived field may grow by moving the bytes behind it. */
    readonly movableRegion: string | undefined,
  ) {
    super(code, fields);
  }

  override indexVariable(initial?: string): string {
    const name = super.indexVariable(initial);
    this.indexes.push(name);
    return name;
  }
}
