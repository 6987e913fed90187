/** Text as a quoted literal with nothing in it that a terminal would act on or reorder. */
export function quote(text: string): string {
  return escapeControls(JSON.stringify(text));
}

export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`;
  });
}

export function formatPath(path: readonly (string | number)[]): string {
  const steps = path.map((key) =>
    typeof key === 'number' ? `[${key}]` : /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${quote(key)}]`,
  );
  if (steps.length > 24) steps.splice(12, steps.length - 24, '…');
  return steps.join('').replace(/^\./, '');
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}

/** A short account of any value, which runs none of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value.slice(0, 40)) + (value.length > 40 ? '…' : '');
  if (typeof value === 'bigint') return BigInt.asIntN(256, value) === value ? `${value}n` : 'a huge bigint';
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (value instanceof Uint8Array) return `<${hexOf(value.subarray(0, 16))}${value.length > 16 ? ' …' : ''}>`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function expected(wanted: string, found: unknown): string {
  return `expected ${wanted}, found ${describe(found)}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as `one of 1, 2, 3`, cut short where there are many. */
export function listOf(values: Iterable<unknown>): string {
  const all = [...values];
  return `one of ${all.slice(0, 8).map(describe).join(', ')}${all.length > 8 ? ', …' : ''}`;
}
