import type { Emitter } from '../compile/emitter';
import type { ReadEmitter } from '../compile/read-emitter';
import type { EmitScope, ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { adopt, type Codec, Member } from '../engine/piece';
import { getField } from '../engine/properties';
import type { Reader } from '../engine/reader';
import { codecOf, partOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { sum } from '../engine/size';
import type { Writer } from '../engine/writer';
import { requireArgument } from '../errors/arguments';
import { fitting, flagsIntegerOf, toStored } from '../numbers/named-values';
import { groupOf } from '../structure/struct';
import type { Checked } from '../types/checks';
import type { GroupOf } from '../types/combine';
import type { OptionalValueOf } from '../types/field';
import type { Note, Noted } from '../types/notes';
import type { Parts } from '../types/part';
import type { AnySchema } from '../types/schema';
import { Conditional } from './conditional';
import { sequenceOf } from './sequence';
import { ValueMember } from './value';

/** The flags are kept as a 32-bit number where they fit, since bigints are slow. */
type Flags = number | bigint;

class OptionalValue extends Conditional {
  private readonly narrowMask: number;

  constructor(
    private readonly mask: bigint,
    name: string,
    codec: Codec,
  ) {
    super(new ValueMember(name, codec));
    this.optionals = [{ mask, name }];
    this.narrowMask = Number(BigInt.asIntN(32, mask));
  }

  private isSetIn(flags: Flags): boolean {
    return typeof flags === 'number' ? (~flags & this.narrowMask) === 0 : (~flags & this.mask) === 0n;
  }

  read(reader: Reader, scope: Scope): void {
    if (this.isSetIn(scope.flags)) this.body.read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    if (this.isSetIn(scope.flags)) this.body.write(writer, scope);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    this.emitReadIf(code, scope, `(~${scope.flags}&${this.narrowMask})===0`);
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    code.block(`if((~${scope.flags}&${this.narrowMask})===0)`, () => this.body.emitWrite(code, scope));
  }
}

class OptionalField extends Member {
  private readonly masks: readonly { readonly mask: Flags; readonly name: string }[];
  private readonly none: Flags;

  constructor(
    private readonly integer: Codec,
    private readonly body: Member,
  ) {
    super(sum([integer.size, body.size]), [integer, body]);
    adopt(this, body);
    this.optionals = [];
    const isNarrow = integer.kind === 'integer' && body.optionals.every(({ mask }) => mask <= 0xffffffffn);
    this.none = isNarrow ? 0 : 0n;
    this.masks = body.optionals.map(({ mask, name }) => {
      fitting(integer, name, mask);
      return { name, mask: isNarrow ? Number(mask) | 0 : mask };
    });
  }

  /** The masks that pass, joined. The operators serve both kinds of number alike. */
  private joined(passes: (mask: number, name: string) => boolean): Flags {
    let flags = this.none as number;
    for (const { mask, name } of this.masks) if (passes(mask as number, name)) flags |= mask as number;
    return flags;
  }

  read(reader: Reader, scope: Scope): void {
    const { position } = reader;
    const stored = this.integer.read(reader) as number;
    const flags = (this.none === 0 ? stored | 0 : BigInt(stored)) as number;
    const known = this.joined((mask) => (flags & mask) === mask);
    if (known !== flags || (this.none === 0 && stored > 0xffffffff)) {
      // The size of whatever such a bit announces is unknown, so nothing after it could be trusted.
      const unknown = BigInt(stored) & ~BigInt(typeof known === 'number' ? known >>> 0 : known);
      reader.fail(
        'unknown-tag',
        `expected only the flags of optional values, found 0x${unknown.toString(16)} too`,
        position,
      );
    }
    reader.observer?.filler('flags', position, stored);
    const outer = scope.flags;
    scope.flags = flags;
    this.body.read(reader, scope);
    scope.flags = outer;
  }

  write(writer: Writer, scope: Scope): void {
    const outer = scope.flags;
    const flags = (scope.flags = this.joined((_, name) => getField(scope.object, name) !== undefined));
    this.integer.write(writer, typeof flags === 'number' ? flags >>> 0 : toStored(this.integer, flags));
    this.body.write(writer, scope);
    scope.flags = outer;
  }

  compare(scope: Scope, other: object): number {
    return this.body.compare(scope, other);
  }

  private emitJoined(code: Emitter, passes: (mask: Flags, name: string) => string): string {
    if (this.none !== 0) code.decline();
    return ['0', ...this.masks.map(({ mask, name }) => `(${passes(mask, name)}?${mask}:0)`)].join('|');
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const flags = code.read(this.integer);
    code.failIf(`(${this.emitJoined(code, (mask) => `(~${flags}&${mask})===0`)})>>>0!==${flags}`);
    withFlags(scope, flags, () => this.body.emitRead(code, scope));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const flags = code.variable(
      `(${this.emitJoined(code, (_, name) => `${code.property(scope.object, name)}!==undefined`)})>>>0`,
    );
    code.write(this.integer, flags);
    withFlags(scope, flags, () => this.body.emitWrite(code, scope));
  }
}

function withFlags(scope: EmitScope, flags: string, emit: () => void): void {
  const outer = scope.flags;
  scope.flags = flags;
  emit();
  scope.flags = outer;
}

/**
 * An integer of flags, then parts among which each `optionalValue` is present when its mask is set. The flags are no
 * field: encoding computes them from what the object has. A bit that no mask explains is an error.
 * @example
 * const Style = optionalField(u8, optionalValue(1, 'size', u8), optionalValue(2, 'colour', u8));
 * Style.encode({ colour: 9 }); // 02 09
 */
export function optionalField<P extends Parts>(
  flags: AnySchema<number | bigint, never>,
  ...parts: Checked<P>
): GroupOf<P> {
  return groupOf(new OptionalField(flagsIntegerOf(flags), sequenceOf(parts))) as never;
}

/** An optional property inside an `optionalField`, present when all bits of `mask` are set in its flags. */
export function optionalValue<Name extends string, S extends AnySchema, Notes extends Note = never>(
  mask: number | bigint,
  name: Name,
  schema: S & Noted<Notes>,
): OptionalValueOf<Name, S, NoInfer<Notes>> {
  requireArgument((typeof mask === 'bigint' || Number.isSafeInteger(mask)) && mask > 0, 'a mask above 0', mask);
  return partOf(new OptionalValue(BigInt(mask), name, codecOf(schema))) as never;
}
