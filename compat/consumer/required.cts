// A CommonJS program, for Node versions that can require an ES module.
/* eslint-disable @typescript-eslint/no-require-imports -- that is what is tested */
import bitstream = require('@bitloom/bitstream');
import core = require('@bitloom/core');
import container = require('@bitloom/json');
import schema = require('@bitloom/json/schema');

export = async function run(): Promise<[number, boolean, boolean]> {
  const decoded = core.tuple(schema.json(core.u8)).decode(Uint8Array.of(1, 0x37));
  const imported = await import('@bitloom/core');
  return [
    new bitstream.BitReader(Uint8Array.of(0xa0)).readBits(3),
    decoded[0] instanceof container.Json,
    imported.DecodeError === core.DecodeError,
  ];
};
