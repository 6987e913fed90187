const byHand = (atMost) => ({ against: 'hand-written', atMost });
const aheadOfPeers = (times) => ({ against: 'best peer', atMost: 1 / times });
// Linear growth gives 10 and quadratic growth 100. The margin is for caches and the garbage collector.
const linear = { against: 'bitloom, original size', atMost: 20 };

/**
 * The suites in the order of the report. `publicFiles` is a path in the shared folder; without it the suite generates
 * its input. One that `isExact` counts, and so runs only once.
 *
 * `targets` pairs a pattern of row names with their targets; the first that matches counts. A target bounds Bitloom's
 * figure, or its ratio to the contestant named by `against`. One that `isOpen` has not been reached: it is reported,
 * and does not fail the guards.
 */
export const suites = {
  compiled: {
    targets: [
      [/^Header/, [byHand(1.5), aheadOfPeers(2)]],
      [/./, [byHand(1.3), aheadOfPeers(2)]],
    ],
  },
  formats: { targets: [[/./, [byHand(1.5)]]] },
  specialists: {
    targets: [
      [/^500 Avro.*decode/, [{ against: 'best peer', atMost: 0.9 }]],
      [/^PushDecoder/, [{ against: 'a loop of decodePrefix', atMost: 1.2 }]],
      [/^CRC/, [{ against: 'zlib.crc32', atMost: 1.3 }]],
      [/^typedArray/, [{ against: 'copy and swap32', atMost: 2 }]],
      [/^A failed/, [{ against: 'a successful try', atMost: 3 }]],
      [/./, [aheadOfPeers(1)]],
    ],
  },
  files: {
    targets: [
      [/beside decode/, [{ against: 'decode', atMost: 2 }]],
      [/./, [linear]],
    ],
  },
  plain: {
    flags: ['--disallow-code-generation-from-strings'],
    targets: [[/./, [aheadOfPeers(1.5)]]],
  },
  precompiled: { targets: [[/./, [{ against: 'bitloom, code generation allowed', atMost: 1.1 }]]] },
  startup: { targets: [] },
  growth: { targets: [[/./, [linear]]] },
  bits: {
    targets: [
      [/reads/, [aheadOfPeers(4)]],
      [/writes/, [aheadOfPeers(2)]],
    ],
  },
  json: {
    publicFiles: 'corpus/json-bench',
    flags: ['--expose-gc'],
    targets: [
      [/ten times/, [linear]],
      [/toJS/, [{ against: 'JSON.parse', atMost: 2.5 }]],
      [/^Json\.parse( from bytes)?,/, [{ against: 'JSON.parse', atMost: 3 }]],
      [/visit|serialize|retained/, [aheadOfPeers(1)]],
    ],
  },
  types: {
    isExact: true,
    targets: [
      [/^200 fields$/, [{ below: 12_000 }]],
      [/length/, [{ below: 12_000 }]],
      // These counts are exact, so they need no margin.
      [/ten times/, [{ ...linear, atMost: 10 }]],
    ],
  },
  bundle: {
    isExact: true,
    targets: [
      [/^A struct/, [{ below: 10_000 }]],
      [/with a string/, [{ below: 10_000, isOpen: true }, { below: 17_000 }]],
      [/^Unused/, [{ atMost: 0 }]],
    ],
  },
};
