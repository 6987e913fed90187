// Fails, in types or at run time, if two entries have separate copies of core or of the Json class.
import * as b from '@bitloom/core';
import { Json } from '@bitloom/json';
import { json } from '@bitloom/json/schema';
import * as bitstream from './bitstream.js';
import * as core from './core.js';
import { expectEqual, expectThrown, hex, type Same } from './expect.js';
import * as container from './json.js';

const Message = b.struct(b.value('size', b.u8), b.value('body', json('size')), b.value('ports', json(b.u8, ['u16'])));

/** Runs every program, and tells whether schemas ran as generated code. */
export async function run(): Promise<boolean> {
  bitstream.run();
  container.run();
  await core.run();

  const bytes = hex('02 7b7d 03 5b375d');
  const { body, ports } = Message.decode(bytes);
  expectEqual<Same<[typeof body, typeof ports], [Json, number[]]>>(true, true);
  expectEqual(body instanceof Json, true);
  expectEqual(ports, [7]);
  expectEqual(Message.encode({ body: Json.parse('{}'), ports: [7] }), bytes);
  expectThrown(b.DecodeError, () => json(b.u8).decode(hex('01 7b')));
  expectEqual(expectThrown(b.DecodeError, () => Message.decode(hex('01 7b 02 5b5d'))).path, ['body']);

  return b.compile(core.Chunk);
}
