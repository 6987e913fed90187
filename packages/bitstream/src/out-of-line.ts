const passed: [width: unknown, value: unknown] = [undefined, undefined];

/**
 * Calls a slow path in a way that V8 does not inline. Otherwise, in a program that takes it often, the method around
 * it grows too big to be inlined into users' loops, and the quick path runs at half the speed.
 */
export function callOutOfLine<Self, Result>(
  method: (this: Self, width: number, value: number) => Result,
  self: Self,
  width: number,
  value: number,
): Result {
  passed[0] = width;
  passed[1] = value;
  return Reflect.apply(method, self, passed) as Result;
}
