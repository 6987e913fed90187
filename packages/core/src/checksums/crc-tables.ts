// The table-driven division behind every CRC. Tables are built on first use.
import { host, viewOf } from '../engine';

type Update<State> = (state: State, bytes: Uint8Array, start: number, end: number) => State;

export function reflect(value: bigint, width: number): bigint {
  let mirrored = 0n;
  for (let i = 0; i < width; i++, value >>= 1n) mirrored = (mirrored << 1n) | (value & 1n);
  return mirrored;
}

/** Eight tables: the one at `256 * n` holds the effect of a byte that has `n` more after it. */
function narrowTables(divisor: number, isReflected: boolean): Int32Array {
  const tables = new Int32Array(256 * 8);
  for (let byte = 0; byte < 256; byte++) {
    let register = isReflected ? byte : byte << 24;
    for (let bit = 1; bit <= 64; bit++) {
      register = isReflected
        ? (register >>> 1) ^ (divisor & -(register & 1))
        : (register << 1) ^ (divisor & (register >> 31));
      if (bit % 8 === 0) tables[32 * (bit - 8) + byte] = register;
    }
  }
  return tables;
}

/** From this length on, loading whole words wins back what a `DataView` costs to make. */
const WORTH_A_VIEW = 256;

function divideWords(table: Int32Array, state: number, view: DataView): number {
  for (let at = 0, end = view.byteLength; at < end; at += 8) {
    const early = state ^ view.getInt32(at, true);
    const late = view.getInt32(at + 4, true);
    state =
      table[1792 + (early & 255)] ^
      table[1536 + ((early >>> 8) & 255)] ^
      table[1280 + ((early >>> 16) & 255)] ^
      table[1024 + (early >>> 24)] ^
      (table[768 + (late & 255)] ^
        table[512 + ((late >>> 8) & 255)] ^
        table[256 + ((late >>> 16) & 255)] ^
        table[late >>> 24]);
  }
  return state;
}

function divideReflected(table: Int32Array, state: number, bytes: Uint8Array, at: number, end: number): number {
  if (end - at >= WORTH_A_VIEW) {
    const length = end - at - ((end - at) % 8);
    state = divideWords(table, state, new DataView(bytes.buffer, bytes.byteOffset + at, length));
    at += length;
  }
  for (; at + 8 <= end; at += 8) {
    state =
      table[1792 + ((state ^ bytes[at]) & 255)] ^
      table[1536 + (((state >>> 8) ^ bytes[at + 1]) & 255)] ^
      table[1280 + (((state >>> 16) ^ bytes[at + 2]) & 255)] ^
      table[1024 + ((state >>> 24) ^ bytes[at + 3])] ^
      (table[768 + bytes[at + 4]] ^ table[512 + bytes[at + 5]] ^ table[256 + bytes[at + 6]] ^ table[bytes[at + 7]]);
  }
  for (; at < end; at++) state = table[(state ^ bytes[at]) & 255] ^ (state >>> 8);
  return state;
}

function divide(table: Int32Array, state: number, bytes: Uint8Array, at: number, end: number): number {
  for (; at + 4 <= end; at += 4) {
    state =
      table[768 + ((state >>> 24) ^ bytes[at])] ^
      table[512 + (((state >>> 16) ^ bytes[at + 1]) & 255)] ^
      table[256 + (((state >>> 8) ^ bytes[at + 2]) & 255)] ^
      table[(state ^ bytes[at + 3]) & 255];
  }
  for (; at < end; at++) state = table[(state >>> 24) ^ bytes[at]] ^ (state << 8);
  return state;
}

/** The divisor of the one CRC that zlib has, and the length from which on calling that pays. */
const ZLIB_DIVISOR = -0x12477ce0;
const WORTH_A_CALL = 512;

export function narrowUpdate(divisor: number, isReflected: boolean): Update<number> {
  let tables: Int32Array | undefined;
  const step = isReflected ? divideReflected : divide;
  let ofHost: ((bytes: Uint8Array, before: number) => number) | null | undefined =
    isReflected && divisor === ZLIB_DIVISOR ? undefined : null;
  return (state, bytes, start, end) => {
    if (end - start >= WORTH_A_CALL && ofHost !== null && end - start < 2 ** 31) {
      ofHost ??= host.process?.getBuiltinModule?.('node:zlib')?.crc32 ?? null;
      if (ofHost) return ~ofHost(viewOf(bytes, start, end - start), ~state >>> 0);
    }
    return step((tables ??= narrowTables(divisor, isReflected)), state, bytes, start, end);
  };
}

/** The high and the low half of each entry, side by side. */
function wideTable(divisor: bigint, isReflected: boolean): Int32Array {
  const table = new Int32Array(512);
  for (let byte = 0; byte < 256; byte++) {
    let register = BigInt(byte) << (isReflected ? 0n : 56n);
    for (let bit = 0; bit < 8; bit++) {
      const carry = isReflected ? register & 1n : register >> 63n;
      register = BigInt.asUintN(64, isReflected ? register >> 1n : register << 1n) ^ (carry * divisor);
    }
    table.set(halvesOf(register), 2 * byte);
  }
  return table;
}

function halvesOf(register: bigint): [number, number] {
  return [Number(register >> 32n) | 0, Number(register & 0xffffffffn) | 0];
}

export function wideUpdate(divisor: bigint, isReflected: boolean): Update<bigint> {
  let table: Int32Array | undefined;
  return (state, bytes, start, end) => {
    table ??= wideTable(divisor, isReflected);
    let [high, low] = halvesOf(state);
    for (let at = start; at < end; at++) {
      const entry = 2 * ((isReflected ? low & 255 : high >>> 24) ^ bytes[at]);
      const shiftedLow = isReflected ? (low >>> 8) | (high << 24) : low << 8;
      high = (isReflected ? high >>> 8 : (high << 8) | (low >>> 24)) ^ table[entry];
      low = shiftedLow ^ table[entry + 1];
    }
    return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
  };
}
