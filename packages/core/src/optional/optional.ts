import { Conditional } from '../conditions/conditional';
import {
  type AnySchema,
  type BaseNeed,
  BasePart,
  type Checked,
  type Codec,
  codecOf,
  type EmitScope,
  type Emitter,
  getField,
  type GroupOf,
  guideOf,
  type Note,
  type Noted,
  type OptionalFieldOf,
  partOf,
  type Parts,
  quote,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireArgument,
  SchemaError,
  type Scope,
  type StateOwner,
  sum,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { fitting, flagsIntegerOf, toStored } from '../numbers/named-values';
import { sequenceOf } from '../struct/sequence';
import { groupOf } from '../struct/struct';
import { ValuePart } from '../struct/value';

/** The flags are kept as a 32-bit number where they fit, since bigints are slow. */
type Flags = number | bigint;

/** The flags of the innermost `optionalField` of a struct, or their variable in generated code. */
class CurrentFlags {
  value: Flags | string = 0;
}

function withFlags(scope: StateOwner, flags: Flags | string, run: () => void): void {
  const current = scope.state(CurrentFlags);
  const outer = current.value;
  current.value = flags;
  run();
  current.value = outer;
}

/** What an optional value asks of the `optionalField` around it. */
class FlagNeed implements BaseNeed {
  constructor(
    readonly mask: bigint,
    readonly name: string,
  ) {}

  isMetByStruct(): never {
    throw this.unmet();
  }

  unmet(): SchemaError {
    return new SchemaError('invalid-layout', `${quote(this.name)} must be inside an optionalField()`);
  }
}

class OptionalValue extends Conditional {
  private readonly narrowMask: number;

  constructor(
    private readonly mask: bigint,
    name: string,
    codec: Codec,
  ) {
    super(new ValuePart(name, codec));
    this.needs = [...this.needs, new FlagNeed(mask, name)];
    this.narrowMask = Number(BigInt.asIntN(32, mask));
  }

  private isSetIn(scope: Scope): boolean {
    const flags = scope.state(CurrentFlags).value as Flags;
    return typeof flags === 'number' ? (~flags & this.narrowMask) === 0 : (~flags & this.mask) === 0n;
  }

  read(reader: Reader, scope: Scope): void {
    if (this.isSetIn(scope)) this.body.read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    if (this.isSetIn(scope)) this.body.write(writer, scope);
  }

  private emitIsSet(scope: EmitScope): string {
    return `(~${scope.state(CurrentFlags).value}&${this.narrowMask})===0`;
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    this.emitReadIf(code, scope, this.emitIsSet(scope));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    this.emitWriteIf(code, scope, this.emitIsSet(scope));
  }
}

class OptionalField extends BasePart {
  private readonly masks: readonly { readonly mask: Flags; readonly name: string }[];
  private readonly none: Flags;

  constructor(
    private readonly integer: Codec,
    private readonly body: BasePart,
  ) {
    super(sum([integer.size, body.size]), [integer, body]);
    this.fields = body.fields;
    const wanted = body.needs.filter((need) => need instanceof FlagNeed);
    this.needs = this.needs.filter((need) => !(need instanceof FlagNeed));
    const isNarrow = integer.kind === 'integer' && wanted.every(({ mask }) => mask <= 0xffffffffn);
    this.none = isNarrow ? 0 : 0n;
    this.masks = wanted.map(({ mask, name }) => {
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
    reader.observer?.filler(reader, 'flags', position, stored);
    withFlags(scope, flags, () => this.body.read(reader, scope));
  }

  write(writer: Writer, scope: Scope): void {
    const flags = this.joined((_, name) => getField(scope.object, name) !== undefined);
    (guideOf(writer)?.keeping(writer, this.integer) ?? this.integer).write(
      writer,
      typeof flags === 'number' ? flags >>> 0 : toStored(this.integer, flags),
    );
    withFlags(scope, flags, () => this.body.write(writer, scope));
  }

  compare(scope: Scope, other: object): number {
    return this.body.compare(scope, other);
  }

  private emitJoined(code: Emitter, passes: (mask: Flags, name: string) => string): string {
    if (this.none !== 0) leaveToPlain(code);
    return ['0', ...this.masks.map(({ mask, name }) => `(${passes(mask, name)}?${mask}:0)`)].join('|');
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const flags = code.read(this.integer);
    code.failIf(`(${this.emitJoined(code, (mask) => `(~${flags}&${mask})===0`)})>>>0!==${flags}`);
    withFlags(scope, flags, () => code.readPart(this.body, scope));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const flags = code.variable(`(${this.emitJoined(code, (_, name) => `${scope.given(name)}!==undefined`)})>>>0`);
    code.write(this.integer, flags);
    withFlags(scope, flags, () => code.writePart(this.body, scope));
  }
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
): OptionalFieldOf<Name, S, S['~types']['needs'], NoInfer<Notes>> {
  requireArgument((typeof mask === 'bigint' || Number.isSafeInteger(mask)) && mask > 0, 'a mask above 0', mask);
  return partOf(new OptionalValue(BigInt(mask), name, codecOf(schema))) as never;
}
