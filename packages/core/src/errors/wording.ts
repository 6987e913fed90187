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

// Tags, unlike instanceof, also know objects from another realm, such as a frame or a test runner's sandbox.
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A short account of any value, which calls none of its methods. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value.slice(0, 40)) + (value.length > 40 ? '…' : '');
  if (typeof value === 'bigint') return BigInt.asIntN(256, value) === value ? `${value}n` : 'a huge bigint';
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  const tag = /^\w{1,40}$/.exec(tagOf(value))?.[0] ?? 'Object';
  if (tag !== 'Uint8Array' || !ArrayBuffer.isView(value))
    return tag === 'Object' ? 'an object' : `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`;
  return `<${hexOf((value as Uint8Array).subarray(0, 16))}${value.byteLength > 16 ? ' …' : ''}>`;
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
