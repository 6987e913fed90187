import * as b from '@bitloom/core';
import { expectEqual, expectThrown, hex, type Same } from './expect.js';

export const Chunk = b.struct(
  b.value('length', b.u32be),
  b.value('type', b.string(4, 'ascii')),
  b.value('data', b.bytes('length')),
  b.checksum('crc', b.u32be, b.crc32, { from: 'type', to: 'data' }),
);

/** The last chunk of every PNG file. */
const END = hex('00000000 49454e44 ae426082');

function derivedFields(): void {
  type Fields = { length: number; type: string; data: Uint8Array; crc: number };
  expectEqual<Same<b.Infer<typeof Chunk>, Fields>>(true, true);
  expectEqual(Chunk.encode({ type: 'IEND', data: hex('') }), END);
  expectEqual(Chunk.decode(END), { length: 0, type: 'IEND', data: hex(''), crc: 0xae426082 });

  const { code, path } = expectThrown(b.DecodeError, () => Chunk.decode(hex('00000000 49454e44 ae426083')));
  expectEqual({ code, path }, { code: 'checksum', path: ['crc'] });
  // @ts-expect-error -- the type is text
  expectThrown(b.EncodeError, () => Chunk.encode({ type: 7, data: hex('') }));
}

function expectBothWays<Value>(schema: b.Schema<Value, NoInfer<Value>>, value: Value, bytes: string): void {
  expectEqual(schema.encode(value), hex(bytes));
  expectEqual(schema.decode(hex(bytes)), value);
}

/** The parts that lean on the platform, where runtimes differ. */
function scalars(): void {
  const Nibbles = b.struct(b.bitField(b.u8, b.value('version', b.bits(4)), b.value('words', b.bits(4))));
  expectBothWays(Nibbles, { version: 4, words: 5 }, '45');
  expectBothWays(b.u64le, 2n ** 64n - 2n, 'fe ff ff ff ff ff ff ff');
  expectBothWays(b.f16be, -2, 'c0 00');
  expectBothWays(b.varuint, 624485, 'e5 8e 26');
  expectBothWays(b.string(b.rest), '\ufeff\u20ac'.repeat(40), 'efbbbf e282ac'.repeat(40));
  expectBothWays(b.string(b.rest, 'utf-16be'), '\u{1f600}', 'd83d de00');
  expectBothWays(b.string(b.rest, 'latin1'), '\u0080', '80');
  expectEqual(expectThrown(b.DecodeError, () => b.string(b.rest).decode(hex('eda080'))).code, 'invalid-text');
}

function endlessNesting(): void {
  type Tree = Tree[];
  const Tree: b.Schema<Tree> = b.lazy(() => b.array(Tree, b.u8));
  expectEqual(expectThrown(b.DecodeError, () => Tree.decode(new Uint8Array(1_000_000).fill(1))).code, 'limit');
}

function inspection(): void {
  const { root } = b.inspect(Chunk, END);
  expectEqual(
    root.children.map(({ bitOffset }) => bitOffset),
    [0, 32, 64, 64],
  );
  expectEqual(b.inspect(Chunk, END.subarray(0, 9)).format().includes('49 45 4e 44'), true);
}

async function streams(): Promise<void> {
  const types: string[] = [];
  for await (const chunk of b.decodeStream(Chunk, [END.subarray(0, 5), END.subarray(5)])) types.push(chunk.type);

  await new ReadableStream<b.Input<typeof Chunk>>({
    start(controller) {
      controller.enqueue({ type: 'IDAT', data: hex('01 02') });
      controller.close();
    },
  })
    .pipeThrough(new b.EncoderStream(Chunk))
    .pipeThrough(new b.DecoderStream(Chunk))
    .pipeTo(new WritableStream({ write: (chunk: b.Infer<typeof Chunk>) => void types.push(chunk.type) }));
  expectEqual(types, ['IEND', 'IDAT']);
}

export async function run(): Promise<void> {
  derivedFields();
  scalars();
  endlessNesting();
  inspection();
  await streams();
}
