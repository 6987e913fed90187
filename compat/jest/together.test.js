import { ReadableStream, TransformStream, WritableStream } from 'node:stream/web';

test("runs the consumer's programs, with generated code", async () => {
  // jsdom has no web streams, so its users lend it Node's. core.test.js does without them.
  Object.assign(globalThis, { ReadableStream, TransformStream, WritableStream });
  const { run } = await import('../out/together.js');
  expect(await run()).toBe(true);
});
