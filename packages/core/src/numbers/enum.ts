import {
  type AnySchema,
  Codec,
  compareScalars,
  describe,
  expected,
  type Infer,
  listOf,
  quote,
  type ReadEmitter,
  type Reader,
  ROUNDS,
  type Schema,
  SchemaError,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { integerCodecOf, namedIntegers } from './named-values';

/** Up to this many names are compared one by one in generated code, which beats a map. */
const MAX_CASES = 24;

class EnumCodec extends Codec {
  private readonly names = new Map<unknown, string>();
  private readonly listed: readonly unknown[];

  constructor(
    private readonly integer: Codec,
    private readonly codes: ReadonlyMap<unknown, number | bigint>,
    private readonly keepUnknown: boolean,
  ) {
    super(integer.size, [integer], 0, ROUNDS);
    this.kind = keepUnknown ? 'name-or-code' : 'string';
    for (const [name, code] of codes) {
      const twin = this.names.get(code);
      if (twin !== undefined)
        throw new SchemaError('invalid-argument', `${quote(twin)} and ${describe(name)} have one code`);
      this.names.set(code, name as string);
    }
    this.listed = [...this.names.keys()];
    // A conversion may give either type of integer.
    if (integer.kind !== 'unknown') return;
    for (const [code, name] of [...this.names]) {
      if (typeof code === 'number' || Number.isSafeInteger(Number(code)))
        this.names.set(typeof code === 'number' ? BigInt(code) : Number(code), name);
    }
  }

  read(reader: Reader): unknown {
    const start = reader.position;
    const code = this.integer.read(reader);
    const name = this.names.get(code);
    if (name !== undefined || this.keepUnknown) return name ?? code;
    reader.fail('unknown-tag', expected(listOf(this.listed), code), start);
  }

  write(writer: Writer, value: unknown): void {
    const code = this.codes.get(value);
    if (code === undefined) {
      if (typeof value === 'string') writer.fail('unknown-tag', expected(listOf(this.codes.keys()), value));
      if (!this.keepUnknown) writer.wrongType(listOf(this.codes.keys()), value);
      // A union would take another case for the code than for the name that it decodes to.
      const name = this.names.get(value);
      if (name !== undefined) writer.fail('ambiguous', expected(`the name ${quote(name)} for this code`, value));
    }
    this.integer.write(writer, code ?? value);
  }

  override allows(value: unknown): boolean {
    return typeof value === 'string' ? this.codes.has(value) : this.keepUnknown && !this.names.has(value);
  }

  compare(x: unknown, y: unknown): number {
    return compareScalars(this.codes.get(x) ?? x, this.codes.get(y) ?? y);
  }

  emitRead(code: ReadEmitter): string {
    const stored = code.read(this.integer);
    const name = code.variable(lookUp(code, this.names, stored));
    if (!this.keepUnknown) code.failIf(`${name}===undefined`);
    return this.keepUnknown ? `${name}??${stored}` : name;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    const stored = code.variable(lookUp(code, this.codes, value));
    code.failIf(`${stored}===undefined${this.keepUnknown ? `&&(${lookUp(code, this.names, value)})!==undefined` : ''}`);
    code.write(this.integer, this.keepUnknown ? code.variable(`${stored}??${value}`) : stored);
  }
}

function lookUp(code: ReadEmitter | WriteEmitter, table: ReadonlyMap<unknown, unknown>, key: string): string {
  if (table.size > MAX_CASES) return `${code.bind(table)}.get(${key})`;
  return `${[...table].map(([from, to]) => `${key}===${code.literal(from)}?${code.literal(to)}:`).join('')}undefined`;
}

type EnumValue<Codes, Code, Keep> = `${keyof Codes & (string | number)}` | (true extends Keep ? Code : never);

/**
 * An integer that stands for a name. With `keepUnknown` a code without a name decodes to the code itself.
 * @example
 * enumOf(u8, { tcp: 6, udp: 17 }).decode(Uint8Array.of(0x11)); // 'udp'
 */
export function enumOf<
  S extends AnySchema<number | bigint, never>,
  Codes extends Readonly<Record<string, number | bigint>>,
  Keep extends boolean = false,
>(schema: S, codes: Codes, options?: { readonly keepUnknown?: Keep }): Schema<EnumValue<Codes, Infer<S>, Keep>> {
  const integer = integerCodecOf(schema);
  return schemaOf(new EnumCodec(integer, namedIntegers(integer, codes), options?.keepUnknown === true));
}
