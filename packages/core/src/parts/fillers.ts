// Parts that take room and add no field.
import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { isBytes } from '../engine/input';
import { Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { partOf } from '../engine/schema';
import { exactly } from '../engine/size';
import { NEEDS_BITS } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { requireArgument, requireInteger } from '../errors/arguments';
import { describe, quote } from '../errors/wording';
import type { NoFields, Part } from '../types/part';

/** Up to this many bytes get a statement each in generated code. */
const MAX_UNROLLED = 64;

export abstract class Filler extends Member {
  compare(): number {
    return 0;
  }
}

class Magic extends Filler {
  constructor(private readonly bytes: Uint8Array) {
    super(exactly(bytes.length));
  }

  private readonly isAt = (input: Uint8Array, at: number): boolean =>
    this.bytes.every((byte, i) => input[at + i] === byte);

  read(reader: Reader): void {
    const { position } = reader;
    if (reader.remaining < this.size.min)
      reader.require(this.size.min, `the magic ${show(this.bytes, isText(this.bytes))}`);
    const at = reader.take(this.bytes.length);
    if (!this.isAt(reader.bytes, at)) {
      const both = [this.bytes, reader.bytes.subarray(at, at + this.bytes.length)];
      const [wanted, found] = both.map((bytes) => show(bytes, both.every(isText)));
      reader.fail('unexpected-value', `expected the magic ${wanted}, found ${found}`, position);
    }
    reader.observer?.filler('magic', position);
  }

  write(writer: Writer): void {
    writer.put(this.bytes);
  }

  emitRead(code: ReadEmitter): void {
    const { bytes } = this;
    if (bytes.length > MAX_UNROLLED) code.failIf(`!${code.bind(this.isAt)}(b,${code.take(bytes.length)(0)})`);
    else
      code.failIf(
        code
          .bytes(bytes.length)
          .map((byte, i) => `${byte}!==${bytes[i]}`)
          .join('||'),
      );
  }

  emitWrite(code: WriteEmitter): void {
    const { bytes } = this;
    if (bytes.length > MAX_UNROLLED) code.line(`b.set(${code.bind(bytes)},${code.take(bytes.length)(0)})`);
    else code.bytes(Array.from(bytes, String));
  }
}

function isText(bytes: Uint8Array): boolean {
  return bytes.length <= 40 && bytes.every((byte) => byte >= 32 && byte < 127);
}

function show(bytes: Uint8Array, asText: boolean): string {
  return asText ? quote(String.fromCharCode(...bytes)) : describe(bytes);
}

/**
 * Bytes that must be there, such as a file's signature. Each character of a text is one byte, up to `\xff`.
 * @example
 * struct(magic('\x89PNG')).encode({}); // 89 50 4e 47
 */
export function magic(signature: string | Uint8Array | readonly number[]): Part<NoFields> {
  const given: unknown =
    typeof signature === 'string' ? Array.from(signature, (character) => character.charCodeAt(0)) : signature;
  const isValid =
    isBytes(given) ||
    (Array.isArray(given) && given.every((byte: unknown) => typeof byte === 'number' && (byte & 255) === byte));
  requireArgument(isValid && given.length > 0, 'bytes, or text of characters up to \\xff', signature);
  return partOf(new Magic(new Uint8Array(given)));
}

export function skipPadding(reader: Reader, amount: number): void {
  const { position } = reader;
  reader.require(amount);
  reader.seek(position + amount);
  reader.observer?.filler('padding', position);
}

class Padding extends Filler {
  constructor(
    private readonly amount: number,
    private readonly fill: number,
    traits = 0,
  ) {
    super(exactly(amount), [], traits);
  }

  read(reader: Reader): void {
    skipPadding(reader, this.amount);
  }

  write(writer: Writer): void {
    writer.fill(this.amount, this.fill);
  }

  emitRead(code: ReadEmitter): void {
    if (code.bits) code.bits.skip(this.amount * 8);
    else code.take(this.amount);
  }

  emitWrite(code: WriteEmitter): void {
    const { amount, fill } = this;
    if (code.bits && fill === 0) code.bits.skip(amount * 8);
    else if (amount <= MAX_UNROLLED) code.bytes(Array.from({ length: amount }, () => String(fill)));
    else {
      const at = code.take(amount);
      code.line(`b.fill(${fill},${at(0)},${at(amount)})`);
    }
  }
}

/**
 * Bytes that decoding skips, whatever they hold, and encoding fills with `fill` (0 by default).
 * @example
 * struct(padding(2), value('x', u8)).encode({ x: 1 }); // 00 00 01
 */
export function padding(bytes: number, { fill = 0 }: { readonly fill?: number | undefined } = {}): Part<NoFields> {
  requireInteger(bytes, 'a number of bytes', 0);
  requireInteger(fill, 'a fill byte', 0, 255);
  return partOf(new Padding(bytes, fill));
}

/**
 * Bits of a `bitField` that decoding skips, whatever they hold, and encoding sets to zero.
 * @example
 * bitField(u8, skipBits(4), value('low', bits(4))).decode(Uint8Array.of(0xf5)); // { low: 5 }
 */
export function skipBits(count: number): Part<NoFields> {
  requireInteger(count, 'a number of bits', 0);
  return partOf(new Padding(count / 8, 0, NEEDS_BITS));
}
