import { describe, expect, it } from 'vitest';
import { run, typeCheckOf } from './claims';
import { codeBlocksIn } from './pages';

describe('the checks of the manual refuse', () => {
  it.each([
    ['a wrong value', '1 + 1; // => 3', /3/],
    ['a wrong value on the next line', '[1];\n// => [2]', /2/],
    ['another kind of array', 'Uint8Array.of(1); // => [1]', /Uint8Array/],
    ['a claim that is not reached', 'if (Math.PI < 0) {\n1; // => 1\n}', /reached/],
    ['a claim on a declaration', 'const x = 1; // => 1', /reached/],
    ['an error that is not thrown', '1; // throws Error: no', /nothing/],
    ['another error', 'BigInt(0.5); // throws TypeError: no', /RangeError/],
  ])('%s', async (_, code, message) => {
    await expect(run(code)).rejects.toThrow(message);
  });

  it.each([
    ['a type error', typeCheckOf('const x: string = 1;')],
    ['an expected error that is missing', typeCheckOf('// @ts-expect-error not assignable\nconst x = 1;')],
    ['another message', typeCheckOf('// @ts-expect-error misspelt\nconst x: string = 1;')],
    ['a wrong type in a comment', typeCheckOf('type T = { x: 1 }; // { x: number }')],
  ])('%s', (_, check) => {
    expect(check).toThrow(/expected/);
  });

  it.each(['  ```ts\n  1;\n  ```', '```typescript\n1;\n```', '<!-- output -->\n\n```text\n1\n```'])(
    'a block that they would miss: %j',
    (markdown) => {
      expect(() => codeBlocksIn(markdown)).toThrow(/unchecked/);
    },
  );
});
