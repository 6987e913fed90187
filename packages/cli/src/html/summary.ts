import { inspect } from 'node:util';
import type { InspectedField } from '@bitloom/core';
import { isPlain } from '../json/classes';
import { count, printable, quote } from '../wording';

const MAX_CHARACTERS = 200;
const ONE_LINE = { depth: 1, breakLength: Infinity, compact: true, maxArrayLength: 16, maxStringLength: 60 };

/** A field's value in a few words. That of a struct is empty, since its children tell it. */
export function summaryOf({ value, children, convertedBytes, bitLength }: InspectedField): string {
  if (convertedBytes) return `${count(bitLength / 8, 'byte')} to ${convertedBytes.length}`;
  if (value === undefined) return '';
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value === 'string') return shortened(value, quote);
  if (value instanceof Uint8Array) return count(value.length, 'byte');
  if (Array.isArray(value) && children.length > 0) return count(value.length, 'item');
  if (value instanceof Map || value instanceof Set) return count(value.size, 'item');
  if (typeof value === 'object' && value !== null && isPlain(value)) {
    if (children.some(({ kind }) => kind === 'field')) return '';
    const entries = Object.entries(value);
    const isFlags = entries.every(([, member]) => typeof member === 'boolean');
    if (isFlags)
      return shortened(`{ ${entries.flatMap(([name, isSet]) => (isSet ? name : [])).join(', ')} }`, printable);
  }
  return shortened(inspect(value, ONE_LINE), printable);
}

function shortened(text: string, escape: (text: string) => string): string {
  return escape(text.slice(0, MAX_CHARACTERS)) + (text.length > MAX_CHARACTERS ? '…' : '');
}
