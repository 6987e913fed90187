const modules = {
  bitloom: './bitloom.mjs',
  'binary-parser': './binary-parser.mjs',
  protodef: './protodef.mjs',
  'typed-binary': './typed-binary.mjs',
  'micro-packed': './micro-packed.mjs',
  restructure: './restructure.mjs',
  '@solana/codecs': './solana-codecs.mjs',
};

export const allLibraries = Object.keys(modules);

export const withoutCodeGeneration = allLibraries.filter((name) => name !== 'binary-parser' && name !== 'protodef');

/**
 * A library as the suites use it. `struct(fields)` makes a codec from a list of `{ name, kind }`. A peer also has
 * `points()`, `header()` and `records()`, which list its forms of those workloads.
 *
 * A codec has `decode`, `encode` or both. Where its result has another shape, `tidy` converts it, outside the timing.
 */
export async function loadLibrary(name) {
  return { name, ...(await import(modules[name])).default };
}
