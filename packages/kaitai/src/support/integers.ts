// Kaitai's arithmetic, where JavaScript's differs from it or would round.

/** A shift by more bits than this comes from damaged data. */
const MAX_SHIFT = 4096n;

/** An integer as a `number`, or an error if that would round it. */
export function exact(value: number | bigint): number {
  const number = Number(value);
  if (!Number.isSafeInteger(number)) throw new Error(`${value} is no integer that a number holds exactly`);
  return number + 0;
}

/** Making a `bigint` takes longer than reading a field, and most are small. */
const smallBigs = /* @__PURE__ */ new Array<bigint | undefined>(256);

/** An integer as a `bigint`. */
export function big(value: number | bigint): bigint {
  const isSmall = typeof value === 'number' && (value & 0xff) === value;
  return isSmall ? (smallBigs[value] ??= BigInt(value)) : BigInt(value);
}

function requireDivisor(divisor: number | bigint): void {
  if (!divisor) throw new Error('division by zero');
}

/** Division that rounds down. */
export function div(x: number, y: number): number {
  requireDivisor(y);
  return Math.floor(x / y) + 0;
}

/** The remainder that is never negative. */
export function mod(x: number, y: number): number {
  requireDivisor(y);
  const remainder = x % y;
  return remainder < 0 ? remainder + Math.abs(y) : remainder + 0;
}

/** Division that rounds down. */
export function bigDiv(x: bigint, y: bigint): bigint {
  requireDivisor(y);
  return x / y - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n);
}

/** The remainder that is never negative. */
export function bigMod(x: bigint, y: bigint): bigint {
  requireDivisor(y);
  const remainder = x % y;
  return remainder < 0n ? remainder + (y < 0n ? -y : y) : remainder;
}

/** `>>` for more than 32 bits. */
export function shiftRight(x: number, bits: number): number {
  return exact(Math.floor(x / 2 ** Math.min(bits, 64)));
}

/** `<<` by a count from the data. */
export function bigShift(x: bigint, bits: bigint): bigint {
  if (bits > MAX_SHIFT) throw new Error(`cannot shift by ${bits} bits`);
  return x << bits;
}

/** `to_i` of a float. */
export function truncate(value: number): number {
  return exact(Math.trunc(value));
}

/** `to_i` of a string. All of it but the space around it has to be the number. */
export function parseInteger(text: string, radix = 10): number {
  const digits = /^\s*[-+]?([\da-z]+)\s*$/i.exec(text)?.[1];
  if (digits === undefined || !Array.from(digits).every((digit) => parseInt(digit, 36) < radix))
    throw new Error(`expected an integer in base ${radix}, found ${JSON.stringify(text.slice(0, 40))}`);
  return exact(parseInt(text, radix));
}
