// Code that has not been optimized yet takes the most stack, so this needs a new process and the built package.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const PROGRAM = `
const b = await import(process.argv[1]);
b.configure({ compile: false });
const Box = b.struct(
  b.value('tag', b.u8),
  b.value('size', b.u32le),
  b.sized('size', b.match('tag', { 0: b.value('leaf', b.u8), 1: b.value('boxes', b.array(b.lazy(() => Box), b.rest)) })),
);
let box = { tag: 0, leaf: 7 };
for (let level = 0; level < 500; level++) box = { tag: 1, boxes: [box] };
console.log(Box.decode(Box.encode(box)).size);
`;

test('the stack holds as many boxes within boxes as maxDepth allows', () => {
  const built = new URL('../dist/index.js', import.meta.url).href;
  const flags = ['--no-sparkplug', '--no-opt', '--input-type=module'];
  const size = execFileSync(process.execPath, [...flags, '-e', PROGRAM, built], { encoding: 'utf8' });
  expect(Number(size)).toBe(500 * 5 + 1);
});
