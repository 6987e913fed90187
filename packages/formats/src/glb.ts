// Binary glTF: "GLB File Format Specification" in Khronos's glTF 2.0 specification
import * as b from '@bitloom/core';
import { json } from '@bitloom/json/schema';
import { Trailer } from './fields/trailer';

// glTF matches names by code point, so the text is not normalized.
const Document = b.value('json', json(b.rest, 'json', { align: 4, normalize: false }));

/** A chunk's length includes its padding to four bytes: spaces after JSON, zeros after other data. */
const Data = b.value(
  'data',
  b.transform(b.bytes(b.rest), {
    decode: (stored) => stored,
    encode: (data: Uint8Array) => {
      if (data.length % 4 === 0) return data;
      const padded = new Uint8Array(Math.ceil(data.length / 4) * 4);
      padded.set(data);
      return padded;
    },
  }),
);

/** One chunk: `JSON` has a `json` document, `BIN\0` and any other type have `data`. */
export const GlbChunk = b.struct(
  b.value('length', b.u32le),
  b.value('type', b.string(4, 'latin1')),
  b.sized('length', b.match('type', { JSON: Document }, Data)),
);
export type GlbChunk = b.Infer<typeof GlbChunk>;

/** A GLB file. Its length counts the 12 bytes of the header too; any bytes beyond it are the `trailer`. */
export const Glb = b.struct(
  b.magic('glTF'),
  b.value('version', b.constant(b.u32le, 2)),
  b.value('length', b.u32le),
  b.value('chunks', b.sized(b.from('length', { offset: -12 }), b.array(GlbChunk, b.rest))),
  Trailer,
);
export type Glb = b.Infer<typeof Glb>;
