// @ts-check
// The folder of test files that are not in the repository, and where they come from.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from './workspace.mjs';

export const sharedFolder = resolve(root, process.env.BITLOOM_CORPUS ?? '../shared');

export const origins = {
  'corpus/json-parsing': 'JSONTestSuite, by Nicolas Seriot',
  'corpus/json-bench': 'nativejson-benchmark, by Milo Yip',
  'corpus/png': 'PngSuite, by Willem van Schaik and Glenn Randers-Pehrson, as shipped with libpng',
  'corpus/wav': 'the test samples of ruuda/hound',
  'corpus/pcap': 'the test captures of google/gopacket',
  'corpus/glb': 'the example model of gltf-rs/gltf',
  'corpus/kaitai': 'kaitai_struct_tests and kaitai_struct_formats, by the Kaitai Project',
  vectors: 'recorded output of the C++ libraries framework and libfly',
};

/**
 * @param {string} path
 * @returns {string}
 */
export function sharedPath(path) {
  return resolve(sharedFolder, path);
}

/**
 * @param {string} path
 * @returns {boolean}
 */
export function hasShared(path) {
  return existsSync(sharedPath(path));
}
