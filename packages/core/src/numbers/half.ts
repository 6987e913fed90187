// IEEE 754 binary16, which Node 20 has no built-in for.

export function halfToNumber(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const special = fraction === 0 ? Infinity : NaN;
  const magnitude =
    exponent === 31 ? special : exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return bits & 0x8000 ? -magnitude : magnitude;
}

/** Rounds to the nearest, ties to even. A finite value must be below 65,520, which would round to infinity. */
export function numberToHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return sign | 0x7c00;
  const exponent = Math.max(0, 31 - Math.clz32(magnitude * 2 ** 14));
  const scaled = magnitude * 2 ** (24 - exponent);
  const nearest = Math.round(scaled);
  // A fraction that rounds up to 2048 carries into the exponent, as it should.
  return sign | ((exponent << 10) + (nearest - scaled === 0.5 ? nearest & ~1 : nearest));
}
