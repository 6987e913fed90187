// The consumer's programs run where no assertion library does: in browsers, and with nothing else installed.

function show(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint') return `${part}n`;
    return part instanceof Uint8Array ? Array.from(part, (byte) => byte.toString(16).padStart(2, '0')).join(' ') : part;
  });
}

/** The actual value decides the type, so a wrong declaration fails the type check too. */
export function expectEqual<T>(actual: T, expected: NoInfer<T>): void {
  if (show(actual) !== show(expected)) throw new Error(`Expected ${show(expected)}, found ${show(actual)}`);
}

/** Returns what `action` throws, which has to be an instance of `type`. */
export function expectThrown<E>(type: new (...args: never) => E, action: () => unknown): E {
  try {
    action();
  } catch (error) {
    if (error instanceof type) return error;
    throw new Error(`Expected a ${type.name}, found ${String(error)}`, { cause: error });
  }
  throw new Error(`Expected a ${type.name}, but nothing was thrown`);
}

export function hex(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(text.match(/\w\w/g) ?? [], (digits) => parseInt(digits, 16));
}

/** Whether two types are identical, so that `any` at any depth makes a difference. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- they make the compiler test identity
export type Same<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false;
