import { ROOT } from '../error.js';
import { hugeDigits, isNumberValue, numericValue } from '../numbers/numeral.js';
import { foldValue } from '../tree/fold.js';
import type { Scalar, Value } from '../tree/value.js';

const SEED = { constant: 1, string: 2, number: 3, array: 4, object: 5 } as const;

function mix(state: number, input: number): number {
  const product = Math.imul(Math.imul(state, 0x9e3779b1) ^ input, 0x85ebca6b);
  return product ^ (product >>> 15);
}

function hashText(seed: number, text: string): number {
  let state = mix(seed, text.length);
  for (let index = 0; index < text.length; index++) state = mix(state, text.charCodeAt(index));
  return state;
}

function hashScalar(value: Scalar): number {
  if (typeof value === 'string') return hashText(SEED.string, value);
  if (!isNumberValue(value)) return hashText(SEED.constant, String(value));
  // Equal numbers get one spelling, whatever their kinds: a whole double is written out in full.
  const number = numericValue(value);
  const huge = Number.isFinite(number) ? undefined : hugeDigits(value);
  if (huge) return hashText(SEED.number, `${huge.sign} ${huge.digits} ${huge.exponent}`);
  return hashText(SEED.number, String(Number.isInteger(number) ? BigInt(number) : number));
}

function hashContainer(keys: readonly string[] | undefined, hashes: number[]): number {
  if (!keys) return hashes.reduce(mix, mix(SEED.array, hashes.length));
  // A sum, because the order of members does not count.
  const sum = keys.reduce((total, key, position) => (total + mix(hashText(SEED.string, key), hashes[position])) | 0, 0);
  return mix(SEED.object, sum);
}

export function hashValue(value: Value): number {
  return foldValue(value, ROOT, { scalar: hashScalar, container: hashContainer }) >>> 0;
}
