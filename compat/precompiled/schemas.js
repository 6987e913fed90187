import * as b from '@bitloom/core';

export { Pcap } from '@bitloom/formats/pcap';
export { Png } from '@bitloom/formats/png';

/** How often the first field of a frame was read or written. Code that hands over to the plain form does that twice. */
export const calls = { count: 0 };
const counted = (value) => (calls.count++, value);

export const Frame = b.struct(
  b.value('id', b.transform(b.u16be, { decode: counted, encode: counted })),
  b.value('größe', b.f32le),
  b.value('name', b.string(b.u8)),
  b.value('samples', b.typedArray(b.u16be, b.u8)),
  b.checksum('crc', b.u32be, b.crc32, { from: 'name', to: 'name' }),
);

export const Archive = b.array(b.deferred(b.u8, b.struct(b.value('frame', Frame))), b.rest);
