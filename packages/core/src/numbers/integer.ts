import {
  type NumberSchema,
  type ReadEmitter,
  type Reader,
  requireArgument,
  requireInteger,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { type ByteOrder, joined, split, WholeBytesInteger, WordInteger } from './whole-bytes';

/** Where the bytes of an integer lie, from the most significant to the least. */
export function placesOf(width: number, order: ByteOrder): number[] {
  requireArgument(['big', 'little', 'pdp'].includes(order), '"big", "little" or "pdp" as the byte order', order);
  requireArgument(order !== 'pdp' || width % 2 === 0 || width === 1, 'an even number of bytes for PDP order', width);
  return Array.from({ length: width }, (_, i) =>
    order === 'big' || width === 1 ? i : order === 'pdp' ? i ^ 1 : width - 1 - i,
  );
}

/** An integer of any size and order, taken byte by byte. */
class AnyInteger extends WholeBytesInteger {
  private readonly places = placesOf(this.width, this.order);

  read(reader: Reader): number | bigint {
    const { width, places } = this;
    const at = reader.take(width);
    const { bytes } = reader;
    const first = bytes[at + places[0]];
    let value = this.isSigned ? (first << 24) >> 24 : first;
    if (width > 6)
      return places.slice(1).reduce((high, place) => (high << 8n) | BigInt(bytes[at + place]), BigInt(value));
    for (let i = 1; i < width; i++) value = value * 256 + bytes[at + places[i]];
    // Without this the runtime would box small integers, having seen large ones here.
    return (value | 0) === value ? value | 0 : value;
  }

  write(writer: Writer, value: unknown): void {
    const { width, places } = this;
    const at = writer.take(width);
    const { bytes } = writer;
    if (width > 6) {
      let rest = this.checkedBigint(writer, value);
      for (let i = width - 1; i >= 0; i--, rest >>= 8n) bytes[at + places[i]] = Number(rest & 255n);
    } else {
      let rest = this.checkedNumber(writer, value);
      for (let i = width - 1; i >= 0; i--, rest = width > 4 ? Math.floor(rest / 256) : rest >> 8)
        bytes[at + places[i]] = rest;
    }
  }

  emitRead(code: ReadEmitter): string {
    return code.number(this.width, this.method, this.order === 'little', (bytes) => {
      const words = this.words().map((places, i) =>
        joined(
          places.map((place) => bytes[place]),
          this.isSigned && i === 0,
        ),
      );
      if (this.kind === 'integer') return words.join('*4294967296+');
      return words.map((word) => `BigInt${word}`).reduce((high, low) => `(${high}<<32n|${low})`);
    });
  }

  emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(this.outOfRange(value));
    code.number(this.width, this.method, this.order === 'little', value, () => {
      const bytes: string[] = [];
      this.words()
        .reverse()
        .forEach((places, i) => {
          const small = i === 0 ? value : `Math.floor(${value}/4294967296)`;
          const word = code.held(this.kind === 'bigint' ? `Number(BigInt.asUintN(32,${value}>>${32 * i}n))` : small);
          split(word, places.length).forEach((byte, j) => (bytes[places[j]] = byte));
        });
      return bytes;
    });
  }

  /** The places in groups that 32-bit operators can handle, the most significant first. */
  private words(): number[][] {
    const words: number[][] = [];
    for (let end = this.width; end > 0; end -= 4) words.unshift(this.places.slice(Math.max(0, end - 4), end));
    return words;
  }
}

function integerOf(width: number, isSigned: boolean, order: ByteOrder): WholeBytesInteger {
  requireInteger(width, 'a number of bytes', 1, 64);
  const isWord = width <= 4 && (order === 'big' || order === 'little');
  return isWord ? new WordInteger(width, isSigned, order) : new AnyInteger(width, isSigned, order);
}

type IntegerOf<Bytes extends number> = number extends Bytes
  ? number | bigint
  : Bytes extends 1 | 2 | 3 | 4 | 5 | 6
    ? number
    : bigint;

type ElementsOf<Bytes extends number, Arrays extends unknown[]> = Bytes extends 1
  ? Arrays[0]
  : Bytes extends 2
    ? Arrays[1]
    : Bytes extends 3 | 4
      ? Arrays[2]
      : Bytes extends 5 | 6
        ? Float64Array
        : Bytes extends 7 | 8
          ? Arrays[3]
          : never;

/**
 * An unsigned integer of 1 to 64 bytes: a `number` up to 6 bytes and a `bigint` from 7.
 * @example
 * uint(4, 'pdp').encode(0x0a0b0c0d); // 0b 0a 0d 0c
 */
export function uint<Bytes extends number>(
  bytes: Bytes,
  order: ByteOrder,
): NumberSchema<IntegerOf<Bytes>, ElementsOf<Bytes, [Uint8Array, Uint16Array, Uint32Array, BigUint64Array]>> {
  return schemaOf(integerOf(bytes, false, order)) as never;
}

/**
 * A two's complement integer of 1 to 64 bytes: a `number` up to 6 bytes and a `bigint` from 7.
 * @example
 * int(5, 'big').encode(-2); // ff ff ff ff fe
 */
export function int<Bytes extends number>(
  bytes: Bytes,
  order: ByteOrder,
): NumberSchema<IntegerOf<Bytes>, ElementsOf<Bytes, [Int8Array, Int16Array, Int32Array, BigInt64Array]>> {
  return schemaOf(integerOf(bytes, true, order)) as never;
}
