import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import type { Reader } from './reader';
import type { Reference } from './reference';
import type { Scope } from './scope';
import type { Size } from './size';
import type { Writer } from './writer';

/** What a codec's values are, as far as that is known without data. */
export type Kind =
  'integer' | 'float' | 'bigint' | 'boolean' | 'string' | 'name-or-code' | 'bytes' | 'list' | 'object' | 'unknown';

export interface Field {
  /** Several where the cases of a union share a name. */
  readonly codecs: readonly Codec[];
  /** Why no other field may depend on its value. */
  readonly unusable?: string;
  /** The fields that it is a checksum of. */
  readonly covers?: { readonly from: string | undefined; readonly to: string | undefined };
  /** The ends of a checksum's range that it cannot be. */
  readonly cannotBound?: readonly ('from' | 'to')[];
}

export type Fields = ReadonlyMap<string, Field>;

/** A field of a struct that has no references. A bare integer of at most 32 bits says where it lies in its word. */
export interface Cell {
  readonly name: string;
  readonly codec: Codec;
  readonly member: Member;
  /** The form of the word, or 0 for a field that only its codec can read. */
  readonly word: number;
  /** The bytes that it consumes, which is 0 while more fields share the word. */
  readonly size: number;
  /** The bits of the word below the field. */
  readonly shift: number;
  /** 32 less the field's width. */
  readonly spare: number;
  readonly isSigned: boolean;
}

/** A node of a schema's tree. */
export abstract class Piece {
  traits: number;
  /** The number of pieces that inlining this one would emit. */
  readonly weight: number;
  /** References to fields that lie outside this piece. */
  needs: readonly Reference[];
  /** What has to run before first use, where some piece in it is lazy. */
  linker: ((root: Piece) => void) | undefined;

  constructor(
    readonly size: Size,
    public children: readonly Piece[] = [],
    ownTraits = 0,
    readonly absorbedTraits = 0,
  ) {
    this.traits = children.reduce((traits, child) => traits | (child.traits & ~absorbedTraits), ownTraits);
    this.linker = children.find((child) => child.linker)?.linker;
    this.weight = children.reduce((total, child) => total + child.weight, 1);
    this.needs = [...new Set(children.flatMap((child) => child.needs))];
  }

  /** Fills in `children`, where they were not known at definition. */
  resolve?(): void;

  /** Throws if the children's traits do not fit here. Runs again once lazy children are known. */
  validate?(): void;
}

/**
 * Reads and writes one value. `read` and `write` are the definition and make every error. The emit methods say the
 * same as code for the successful case: whatever that code throws, the plain form runs again and reports.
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
  /** For a bare integer of 1 to 4 bytes, the form of its word. */
  word = 0;

  abstract read(reader: Reader): unknown;
  abstract write(writer: Writer, value: unknown): void;
  abstract compare(x: unknown, y: unknown, scope: Scope | undefined): number;

  /** Whether this can be one of its values, where it knows more than its kind. */
  allows?(value: unknown): boolean;

  /** Returns an expression for the value, to be evaluated at once. */
  emitRead?(code: ReadEmitter): string;
  emitWrite?(code: WriteEmitter, value: string): void;
}

/** True also where the kind is unknown, as for a `transform`. */
export function mayBeInteger({ kind }: Codec): boolean {
  return kind === 'integer' || kind === 'bigint' || kind === 'unknown';
}

/** For a codec whose values are those of one that it wraps. */
export function describeLike(codec: Codec, { kind, least, most, fields, holdsStruct, implied }: Codec): void {
  Object.assign(codec, { kind, least, most, fields, holdsStruct, implied });
}

/** Reads and writes some fields of the object around it. */
export abstract class Member extends Piece {
  fields: Fields = new Map();
  /** The references that were resolved inside it, which the enclosing struct has to serve. */
  links: readonly Reference[] = [];
  /** Its optional values that still wait for a flags integer. */
  optionals: readonly { readonly mask: bigint; readonly name: string }[] = [];
  /** Its fields, if it has nothing else and none needs a scope. */
  cells: readonly Cell[] | undefined;
  /** Whether it, or a member in it, leaves tasks in the scope. */
  hasTasks: boolean = this.children.some((child) => child instanceof Member && child.hasTasks);

  abstract read(reader: Reader, scope: Scope): void;
  abstract write(writer: Writer, scope: Scope): void;
  /** Compares the object of `scope` with `other`. */
  abstract compare(scope: Scope, other: object): number;

  abstract emitRead(code: ReadEmitter, scope: ReadScope): void;
  abstract emitWrite(code: WriteEmitter, scope: WriteScope): void;
}

/** Takes over what a wrapped member declares. */
export function adopt(member: Member, { fields, links, optionals }: Member): void {
  Object.assign(member, { fields, links, optionals });
}
