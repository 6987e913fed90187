export { BitStreamError, type BitStreamErrorCode } from './error.js';
export type { BitOrder, Block } from './layout.js';
export type { BitReaderOptions, ShortRead } from './reading/options.js';
export { BitReader } from './reading/reader.js';
export type { BitSource, PullSource } from './reading/source.js';
export type { Alignment } from './reading/values.js';
export { bitMask } from './widths.js';
export type { ByteSink } from './writing/output.js';
export { BitWriter, type BitWriterOptions } from './writing/writer.js';
