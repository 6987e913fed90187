import { Json, JsonError } from '@bitloom/json';
import { expectEqual, expectThrown, hex, type Same } from './expect.js';

export function run(): void {
  const document = Json.parse('{"id":9007199254740993,"2":1.0,"name":"Cafe\\u0301"}');
  document.slot('ports').push(80);
  expectEqual(document.serialize(), '{"id":9007199254740993,"2":1.0,"name":"Caf\u00e9","ports":[80]}');

  const typed = document.to({ id: 'u64', ports: ['u16'] });
  expectEqual<Same<typeof typed, { id: bigint; ports: number[] }>>(true, true);
  expectEqual(typed, { id: 9007199254740993n, ports: [80] });

  // UTF-16 with a byte order mark, and a surrogate pair.
  expectEqual(Json.parse(hex('fffe 2200 3dd8 00de 2200')).to('string'), '\u{1f600}');
  expectEqual(Json.parse(hex('22 f09f9880 22')).to('string'), '\u{1f600}');
  expectThrown(JsonError, () => Json.parse(hex('22 c0af 22')));
  expectThrown(JsonError, () => Json.from('\ud800'));
  expectEqual(expectThrown(JsonError, () => Json.parse('['.repeat(100_000))).code, 'limit');
}
