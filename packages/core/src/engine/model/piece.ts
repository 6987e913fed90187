import type { ReadEmitter } from '../compiler/read-emitter';
import type { ReadScope, WriteScope } from '../compiler/scopes';
import type { WriteEmitter } from '../compiler/write-emitter';
import type { Reader } from '../plain/reader';
import type { Scope } from '../plain/scope';
import type { Writer } from '../plain/writer';
import type { BaseNeed } from './need';
import type { Size } from './size';

/** What a codec's values are, as far as that is known without data. */
export type Kind =
  'integer' | 'float' | 'bigint' | 'boolean' | 'string' | 'name-or-code' | 'bytes' | 'list' | 'object' | 'unknown';

export interface Field {
  /** Several where the cases of a union share a name. */
  readonly codecs: readonly Codec[];
  /** Why no other field may depend on its value. */
  readonly unusable?: string;
  /** Set where it is no property of the object. */
  readonly isLocal?: true;
  /** Set where it has no bytes of its own: those of its edges that have no index either. */
  readonly hiddenEdges?: readonly ('start' | 'end')[];
}

export type Fields = ReadonlyMap<string, Field>;

/** A node of a schema's tree. */
export abstract class Piece {
  traits: number;
  /** The number of pieces that inlining this one would emit. */
  readonly weight: number;
  /** What it asks of the parts around it. */
  needs: readonly BaseNeed[];
  /** What has to run before first use, where some piece in it is lazy. */
  resolver: ((root: Piece) => void) | undefined;

  constructor(
    readonly size: Size,
    public children: readonly Piece[] = [],
    ownTraits = 0,
    readonly absorbedTraits = 0,
  ) {
    this.traits = children.reduce((traits, child) => traits | (child.traits & ~absorbedTraits), ownTraits);
    this.resolver = children.find((child) => child.resolver)?.resolver;
    this.weight = children.reduce((total, child) => total + child.weight, 1);
    this.needs = [...new Set(children.flatMap((child) => child.needs))];
  }

  /** Fills in `children`, where they were not known at definition. */
  resolve?(): void;

  /** Throws if the children's traits do not fit here. Runs again once lazy children are known. */
  validate?(): void;

  /** Where it may take the rest: whether the other may follow it in `whole` all the same. */
  admits?(follower: Piece, whole: Piece): boolean;

  /** Whether its plain form may take a second pass over an ordinary value. */
  repeats?(): boolean;
}

/**
 * Reads and writes one value. `read` and `write` are the definition and make every error. The emit methods say the
 * same as code for the successful case: if that code fails, the plain form runs again and reports.
 */
export abstract class Codec extends Piece {
  kind: Kind = 'unknown';
  /** The bounds of its values, if they are numbers. */
  least = -Infinity;
  most = Infinity;
  /** The properties of its values, for dotted references. */
  fields: Fields | undefined;
  /** Whether a struct writes those properties, so that they can be derived. */
  holdsStruct = false;
  /** What it writes when the value is left out. */
  implied: unknown;

  abstract read(reader: Reader): unknown;
  abstract write(writer: Writer, value: unknown): void;
  abstract compare(x: unknown, y: unknown, scope: Scope | undefined): number;

  /** Whether this can be one of its values, where it knows more than its kind. */
  allows?(value: unknown): boolean;

  /** Where its kind is unknown: whether its values are `bigint`s, if that can be told. */
  yieldsBigint?(): boolean | undefined;

  /** With the trait `ROUNDS`: what a value that it accepts decodes to, or the value itself if that is no other. */
  rounded?(value: unknown): unknown;

  /** Returns an expression for the value, to be evaluated at once. */
  abstract emitRead(code: ReadEmitter): string;
  abstract emitWrite(code: WriteEmitter, value: string): void;
}

/** True also where the kind is unknown, as for a `transform`. */
export function mayBeInteger({ kind }: Codec): boolean {
  return kind === 'integer' || kind === 'bigint' || kind === 'unknown';
}

/** For a codec whose values are those of one that it wraps. */
export function describeLike(codec: Codec, { kind, least, most, fields, holdsStruct, implied }: Codec): void {
  Object.assign(codec, { kind, least, most, fields, holdsStruct, implied });
}

/** Reads and writes some fields of the object around it. Users hold it as a `Part`. */
export abstract class BasePart extends Piece {
  fields: Fields = new Map();
  /** The needs that were met inside it, for which the enclosing struct has to prepare. */
  met: readonly BaseNeed[] = this.children.flatMap((child) => (child instanceof BasePart ? child.met : []));

  abstract read(reader: Reader, scope: Scope): void;
  abstract write(writer: Writer, scope: Scope): void;
  /** Compares the object of `scope` with `other`. */
  abstract compare(scope: Scope, other: object): number;

  abstract emitRead(code: ReadEmitter, scope: ReadScope): void;
  abstract emitWrite(code: WriteEmitter, scope: WriteScope): void;
}
