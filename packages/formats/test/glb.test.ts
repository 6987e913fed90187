import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { hasSharedFiles, listShared, readShared } from '../../../test-support/shared-files';
import { Glb } from '../src';
import { concat, cutsThatDecode, roundTrip } from './support/checks';
import { glbFile } from './support/samples';

function documentOf({ chunks: [first] }: Glb) {
  if (!b.isCase(first, 'type', 'JSON')) throw new Error('The first chunk is not JSON');
  return first.json;
}

describe('GLB', () => {
  const file = glbFile(['JSON', '{ "scale": 1.0 }'], ['BIN\0', hex('01020304')], ['XTRA', hex('')]);

  it('keeps the text of its JSON, and unknown chunks', () => {
    const glb = roundTrip(Glb, file);
    expect(documentOf(glb).toJS()).toEqual({ scale: 1 });
    expect(glb.chunks.slice(1)).toMatchObject([{ type: 'BIN\0', data: hex('01020304') }, { type: 'XTRA' }]);
  });

  it('pads edited chunks and derives their lengths', () => {
    const glb = Glb.decode(file);
    documentOf(glb).set('a', 1);
    const edited = Glb.encode({ chunks: [glb.chunks[0], { type: 'BIN\0', data: hex('09') }] });
    expect(edited).toEqual(glbFile(['JSON', '{"scale":1.0,"a":1} '], ['BIN\0', hex('09000000')]));
  });

  it('keeps what lies beyond its length', () => {
    expect(roundTrip(Glb, concat(file, hex('00000000'))).trailer).toEqual(hex('00000000'));
  });

  it('says where its JSON is broken', () => {
    expect(Glb.safeDecode(glbFile(['JSON', '{"a":,} ']))).toMatchObject({ error: { path: ['chunks', 0, 'json'] } });
  });

  it('refuses another version and every truncation', () => {
    expect(Glb.safeDecode(file.with(4, 1))).toMatchObject({ error: { code: 'unexpected-value', path: ['version'] } });
    expect(cutsThatDecode(Glb, file)).toEqual([]);
  });
});

describe.skipIf(!hasSharedFiles)('the GLB corpus', () => {
  it.each(listShared('corpus/glb'))('%s', (path) => {
    const file = readShared(path);
    const text = Buffer.from(file).toString('utf8', 20, 20 + Buffer.from(file).readUInt32LE(12));
    expect(documentOf(roundTrip(Glb, file)).toJS()).toEqual(JSON.parse(text));
    expect(cutsThatDecode(Glb, file)).toEqual([]);
  });
});
