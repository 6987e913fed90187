import type { SchemaError } from '../../errors/errors';
import type { EmitScope } from '../compiler/scopes';
import type { Cursor } from '../plain/cursor';
import type { Scope } from '../plain/scope';
import type { Fields } from './piece';

/** What a piece asks of the parts around it, such as a field. It rises through the tree until something meets it. */
export interface BaseNeed {
  /** Set if no struct further out can meet it. */
  readonly isLocal?: boolean;

  /** Whether the fields before its part meet it. Throws if they have what it asks for in the wrong form. */
  isMetBy?(earlier: Fields): boolean;
  /** Is shown all fields of a sequence that did not meet it, and throws if it should have. */
  leaves?(fields: Fields): void;
  /** Whether a whole struct meets it. `others` are all that reach that struct. */
  isMetByStruct?(fields: Fields, others: readonly BaseNeed[]): boolean;
  /** The error where nothing meets it. `boundary` names what it cannot rise out of. */
  unmet(boundary?: string): SchemaError;

  /** Whether it has to be told when the field of this name, in the struct that meets it, is written. */
  watches?(name: string): boolean;
  /** Prepare the struct that meets it, as that starts. */
  prepare?(scope: Scope, cursor: Cursor): void;
  emitPrepare?(scope: EmitScope): void;
}
