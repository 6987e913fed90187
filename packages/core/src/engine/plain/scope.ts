import type { BasePart, Codec, Fields } from '../model/piece';
import type { Cursor } from './cursor';
import { type State, StateOwner } from './state';
import type { Writer } from './writer';

export interface ScopeState extends State<Cursor> {
  /** Runs after each part of the struct, inner ones first. The part began at the index `start`. */
  afterPart?(part: BasePart, start: number, cursor: Cursor): void;
}

/** Writes the fields of a struct in which some refer to others. */
export interface FieldWriter<Side, Value> {
  /** Set while a field is written whose own fields are referred to: it serves the struct that has those. */
  readonly inner: FieldWriter<Side, Value> | undefined;
  /** Returns `inner`, if that is for a struct of these fields. */
  handOver(fields: Fields): FieldWriter<Side, Value> | undefined;
  /** False for a field that can as well be written without this. */
  concerns(name: string): boolean;
  write(side: Side, name: string, codec: Codec, value: Value): void;
}

/** One struct while it is being read, written or compared. */
export class Scope extends StateOwner {
  declare states: ScopeState[] | undefined;
  fieldWriter: FieldWriter<Writer, unknown> | undefined = undefined;

  constructor(
    readonly fields: Fields,
    readonly object: Record<string, unknown>,
    readonly parent: Scope | undefined,
    readonly start: number,
  ) {
    super();
  }
}
