import {
  type AnySchema,
  Codec,
  compareScalars,
  expected,
  type Flat,
  getField,
  type Infer,
  isObject,
  type NoFields,
  objectLiteral,
  quote,
  type ReadEmitter,
  type Reader,
  requireArgument,
  type Schema,
  SchemaError,
  schemaOf,
  setField,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { BooleanCodec } from './bool';
import { fitsUint32, flagsIntegerOf, namedIntegers, toStored } from './named-values';

const UNKNOWN = 'unknownBits';

class FlagsCodec extends Codec {
  constructor(
    private readonly integer: Codec,
    private readonly masks: readonly (readonly [string, bigint])[],
    private readonly keepUnknown: boolean,
  ) {
    super(integer.size, [integer]);
    this.kind = 'object';
    const flag: Codec = new BooleanCodec(integer);
    flag.implied = false;
    const fields = new Map(masks.map(([name]) => [name, { codecs: [flag] }]));
    if (keepUnknown && fields.has(UNKNOWN))
      throw new SchemaError('duplicate-name', `keepUnknown takes the name "${UNKNOWN}"`);
    this.fields = keepUnknown ? fields.set(UNKNOWN, { codecs: [integer] }) : fields;
    let taken = 0n;
    for (const [name, mask] of masks) {
      requireArgument(
        mask > 0n && (mask & taken) === 0n,
        `a mask with bits of its own for ${quote(name)}`,
        Number(mask),
      );
      taken |= mask;
    }
  }

  read(reader: Reader): object {
    const start = reader.position;
    let rest = BigInt(this.integer.read(reader) as number);
    const flags = {};
    for (const [name, mask] of this.masks) {
      const isSet = (rest & mask) === mask;
      setField(flags, name, isSet);
      if (isSet) rest ^= mask;
    }
    if (this.keepUnknown) setField(flags, UNKNOWN, toStored(this.integer, rest));
    else if (rest !== 0n)
      reader.fail('unknown-tag', `expected only named bits, found 0x${rest.toString(16)} too`, start);
    return flags;
  }

  write(writer: Writer, value: unknown): void {
    if (!isObject(value)) writer.wrongType('an object of flags', value);
    const unknown = this.keepUnknown ? this.unknownBitsOf(writer, value) : 0n;
    let bits = unknown;
    for (const [name, mask] of this.masks) {
      writer.path.push(name);
      const flag = getField(value, name);
      if (flag === true) bits |= mask;
      else if (flag !== false && flag !== undefined) writer.wrongType('a boolean', flag);
      if ((unknown & mask) === mask || (flag === true && (unknown & mask) !== 0n)) {
        writer.fail('ambiguous', `${UNKNOWN} has bits of this flag`);
      }
      writer.path.pop();
    }
    this.integer.write(writer, toStored(this.integer, bits));
  }

  private unknownBitsOf(writer: Writer, { [UNKNOWN]: bits }: Record<string, unknown>): bigint {
    if (bits === undefined) return 0n;
    if (this.integer.kind === 'bigint' ? typeof bits === 'bigint' : Number.isInteger(bits))
      return BigInt(bits as number);
    writer.path.push(UNKNOWN);
    writer.fail('wrong-type', expected(this.integer.kind === 'bigint' ? 'a bigint' : 'an integer', bits));
  }

  compare(x: unknown, y: unknown): number {
    for (const name of this.fields?.keys() ?? []) {
      const order = compareScalars(getField(x, name) ?? 0, getField(y, name) ?? 0);
      if (order !== 0) return order;
    }
    return 0;
  }

  emitRead(code: ReadEmitter): string {
    if (!fitsUint32(this.integer)) leaveToPlain(code);
    const rest = code.variable(code.read(this.integer));
    const entries = this.masks.map(([name, mask]): [string, string] => {
      const isSet = code.variable(`(~${rest}&${mask})===0`);
      code.line(`${rest}&=${(mask & (mask - 1n)) === 0n ? `~${mask}` : `${isSet}?~${mask}:-1`}`);
      return [name, isSet];
    });
    if (this.keepUnknown) entries.push([UNKNOWN, `${rest}>>>0`]);
    else code.failIf(`${rest}!==0`);
    return objectLiteral(code, entries);
  }

  emitWrite(code: WriteEmitter, value: string): void {
    if (!fitsUint32(this.integer)) leaveToPlain(code);
    code.failIf(`typeof ${value}!=="object"||${value}===null`);
    const given = code.variable(this.keepUnknown ? code.property(value, UNKNOWN) : 'undefined');
    const unknown = code.variable(`${given}===undefined?0:${given}`);
    code.failIf(`${unknown}>>>0!==${unknown}`);
    const bits = code.variable(unknown);
    for (const [name, mask] of this.masks) {
      const flag = code.variable(code.property(value, name));
      code.line(`if(${flag}===true)${bits}|=${mask};else if(${flag}!==false&&${flag}!==undefined)${code.failure()}`);
      if (this.keepUnknown) code.failIf(`(${unknown}&${mask})!==0&&(${flag}===true||(~${unknown}&${mask})===0)`);
    }
    code.write(this.integer, code.variable(`${bits}>>>0`));
  }
}

type FlagSet<Masks, Bits, Keep> = { -readonly [Name in keyof Masks]: boolean } & (true extends Keep
  ? { unknownBits: Bits }
  : NoFields);

/**
 * An integer whose bits are named booleans; one that is left out encodes as false. Bits without a name are an error,
 * or with `keepUnknown` the property `unknownBits`.
 * @example
 * flags(u8, { read: 4, write: 2 }).decode(Uint8Array.of(0x04)); // { read: true, write: false }
 */
export function flags<
  S extends AnySchema<number | bigint, never>,
  Masks extends Readonly<Record<string, number | bigint>>,
  Keep extends boolean = false,
>(
  schema: S,
  masks: Masks,
  options?: { readonly keepUnknown?: Keep },
): Schema<Flat<FlagSet<Masks, Infer<S>, Keep>>, Flat<Partial<FlagSet<Masks, Infer<S>, Keep>>>> {
  const integer = flagsIntegerOf(schema);
  const table = [...namedIntegers(integer, masks)].map(([name, mask]) => [name, BigInt(mask)] as const);
  return schemaOf(new FlagsCodec(integer, table, options?.keepUnknown === true));
}
