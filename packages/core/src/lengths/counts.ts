import {
  type Codec,
  describe,
  doubt,
  exactly,
  expected,
  mayBeInteger,
  quote,
  type ReadEmitter,
  type Reader,
  REGION_BOUND,
  requireArgument,
  requireInteger,
  type Size,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { emitIntegerFor, integerFor } from '../references/integers';
import { reserve } from '../references/patches';
import { FieldReference } from '../references/reference';
import { Slot, writeLength } from '../references/slot';
import { Extent } from './extent';

/** A length that is a number, as opposed to one that is found by looking at the data. */
export abstract class Count extends Extent {}

export class FixedCount extends Count {
  readonly range: Size;

  constructor(readonly length: number) {
    requireInteger(length, 'a length', 0);
    super(exactly(0));
    this.range = exactly(length);
  }

  read(): number {
    return this.length;
  }

  write(writer: Writer, length: number): void {
    if (length !== this.length) doubt(writer, 'length-mismatch', expected(`a length of ${this.length}`, length));
  }

  emitRead(): string {
    return String(this.length);
  }

  emitWrite(code: WriteEmitter, length: string): void {
    code.failIf(`${length}!==${this.length}`);
  }
}

/** An offset may be negative; a length may not. */
export type Use = 'length' | 'offset';

export interface Scaling {
  readonly scale: number;
  readonly offset: number;
}

/** A length that the data holds, as `stored × scale + offset`. */
export abstract class StoredCount extends Count {
  abstract readonly scaling: Scaling;

  abstract override read(reader: Reader, role?: Use): number;
  abstract override emitRead(code: ReadEmitter, role?: Use): string;

  /** The least number from `length` on that can be stored. */
  roundedUp(length: number): number {
    const { scale, offset } = this.scaling;
    return Math.max(0, Math.ceil((length - offset) / scale)) * scale + offset;
  }

  protected lengthOf(reader: Reader, stored: unknown, position: number, role: Use): number {
    const { scale, offset } = this.scaling;
    const length =
      (typeof stored === 'bigint' ? Number(stored) : typeof stored === 'number' ? stored : NaN) * scale + offset;
    if ((length >= 0 || role === 'offset') && Number.isInteger(length)) return length;
    const scaled = length === stored || Number.isNaN(length) ? '' : `, which gives ${length}`;
    reader.fail(
      'out-of-range',
      `expected ${role === 'offset' ? 'an offset' : 'a length of 0 or more'}, found ${describe(stored)}${scaled}`,
      position,
    );
  }

  protected storedFor(writer: Writer, length: number): number | undefined {
    const { scale, offset } = this.scaling;
    const stored = (length - offset) / scale;
    if (Number.isInteger(stored)) return stored;
    const added = offset % scale === 0 ? '' : ` plus ${offset}`;
    doubt(writer, 'length-mismatch', expected(`a length that is a multiple of ${scale}${added}`, length));
    return undefined;
  }

  protected emitLength(code: ReadEmitter, stored: string, codecs: readonly Codec[], role: Use): string {
    const { scale, offset } = this.scaling;
    const isInteger = codecs.every(({ kind }) => kind === 'integer');
    const value = code.held(stored);
    const number = isInteger
      ? value
      : `(typeof ${value}==="number"?${value}:typeof ${value}==="bigint"?Number(${value}):NaN)`;
    const length = code.held(scale === 1 && offset === 0 ? number : `${number}*${scale}+(${offset})`);
    const least = role === 'offset' ? -Infinity : 0;
    code.failIf(`!(${length}>=${least}${isInteger ? '' : `&&Number.isInteger(${length})`})`);
    return length;
  }

  protected emitStored(code: WriteEmitter, length: string): string {
    const { scale, offset } = this.scaling;
    const shifted = code.held(offset === 0 ? length : `${length}-(${offset})`);
    if (scale === 1) return shifted;
    code.failIf(`${shifted}%${scale}!==0`);
    return code.variable(`${shifted}/${scale}`);
  }
}

export class PrefixCount extends StoredCount {
  readonly range: Size;

  constructor(
    private readonly codec: Codec,
    readonly scaling: Scaling,
  ) {
    const isNumeric = mayBeInteger(codec);
    requireArgument(
      isNumeric && codec.needs.length === 0 && !(codec.traits & REGION_BOUND),
      'an integer schema as a length',
      isNumeric ? 'one that depends on its place' : codec.kind,
    );
    super(codec.size, [codec]);
    this.range = {
      min: Math.max(0, scaling.offset * Number(codec.least >= 0)),
      max: codec.most * scaling.scale + scaling.offset,
    };
  }

  read(reader: Reader, role: Use = 'length'): number {
    const { position } = reader;
    const stored = this.codec.read(reader);
    reader.observer?.filler(reader, role, position, stored);
    return this.lengthOf(reader, stored, position, role);
  }

  write(writer: Writer, length: number): void {
    const stored = this.storedFor(writer, length);
    const codec = writer.standIns?.guide?.keeping(writer, this.codec) ?? this.codec;
    if (stored !== undefined) writeLength(writer, codec, integerFor(codec, stored));
  }

  override open(writer: Writer): (writer: Writer, length: number) => void {
    const slot = new Slot(true);
    slot.place(writer, this.codec);
    return (later, length) => slot.derive(later, this.storedFor(later, length) ?? 0);
  }

  emitRead(code: ReadEmitter, role: Use = 'length'): string {
    return this.emitLength(code, code.read(this.codec), [this.codec], role);
  }

  emitWrite(code: WriteEmitter, length: string): void {
    code.write(this.codec, this.emitValue(code, length));
  }

  override emitOpen(code: WriteEmitter): (length: string) => void {
    const patch = reserve(code, this.codec, code.variable('-1'), true);
    return (length) => patch(this.emitValue(code, length));
  }

  private emitValue(code: WriteEmitter, length: string): string {
    const stored = this.emitStored(code, length);
    return code.held(emitIntegerFor(code, this.codec, stored));
  }
}

export class FieldCount extends StoredCount {
  readonly range = { min: 0, max: Infinity };
  readonly reference: FieldReference;

  constructor(
    path: string,
    readonly scaling: Scaling,
  ) {
    super(exactly(0));
    this.reference = new FieldReference(path, 'length', { kinds: ['integer', 'bigint'], wording: 'an integer' });
    this.needs = [this.reference];
  }

  private get absence(): string {
    return `its length is the field ${quote(this.reference.path)}, which is absent`;
  }

  read(reader: Reader, role: Use = 'length'): number {
    const stored = this.reference.valueIn(reader.scope);
    if (stored === undefined) reader.fail('missing-field', this.absence);
    return this.lengthOf(reader, stored, reader.position, role);
  }

  write(writer: Writer, length: number): void {
    const slot = this.reference.slotIn(writer.scope);
    if (slot.codec === undefined) writer.fail('missing-field', this.absence);
    const stored = this.storedFor(writer, length);
    if (stored !== undefined) slot.derive(writer, stored);
  }

  emitRead(code: ReadEmitter, role: Use = 'length'): string {
    const scope = this.reference.ownerOf(code.scope);
    return this.emitLength(code, this.reference.emitValue(code, scope), this.reference.targetsIn(scope.fields), role);
  }

  emitWrite(code: WriteEmitter, length: string): void {
    const { value, places } = this.reference.emitSlot(code.scope);
    if (places.length === 0) code.decline();
    const stored = this.emitStored(code, length);
    // A computed field may be a bigint.
    code.failIf(`(${value}??=${stored})!==${stored}&&${value}!==BigInt(${stored})`);
  }
}
