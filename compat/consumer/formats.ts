import { Png as IndexedPng } from '@bitloom/formats';
import { Glb } from '@bitloom/formats/glb';
import { Png, PngChunk } from '@bitloom/formats/png';
import { Json } from '@bitloom/json';
import { expectEqual, hex } from './expect.js';

export function run(): void {
  expectEqual(Png === IndexedPng, true);
  expectEqual(PngChunk.encode({ type: 'IEND' }), hex('00000000 49454e44 ae426082'));

  const [chunk] = Glb.decode(hex('676c5446 02000000 18000000 04000000 4a534f4e 7b7d2020')).chunks;
  expectEqual('json' in chunk && chunk.json instanceof Json, true);
}
