export { generatedSources } from './ahead-of-time/generated-sources';
export { bitField } from './bits/bit-field';
export { bigBits, bit, bits, signedBits } from './bits/bits';
export type { Checksum, ChecksumAlgorithm } from './checksums/algorithm';
export { crc, crc16, crc32, crcCcitt, type CrcParameters } from './checksums/crc';
export { adler32, internetChecksum, modularSum } from './checksums/sums';
export { array } from './collections/array';
export { mapOf, setOf } from './collections/keyed';
export { tuple } from './collections/tuple';
export { typedArray } from './collections/typed-array';
export { configure } from './engine/compiler/settings';
export { compile } from './engine/schema/compile';
export type { BinaryInput } from './engine/model/binary';
export type { DecodeOptions, EncodeOptions } from './engine/model/options';
export type { Size } from './engine/model/size';
export {
  DecodeError,
  type DecodeErrorCode,
  EncodeError,
  type EncodeErrorCode,
  type Path,
  SchemaError,
  type SchemaErrorCode,
} from './errors/errors';
export { custom } from './extension/custom';
export { refine } from './extension/refine';
export { transform } from './extension/transform';
export { inspect } from './inspect/inspect';
export type { DumpOptions, InspectedField, Inspection, InspectOptions } from './inspect/inspection';
export { from } from './lengths/length';
export { rest } from './lengths/rest';
export { through } from './lengths/through';
export { until, type UntilOptions } from './lengths/until';
export { bigVarint, bigVaruint } from './numbers/big-varint';
export { bool } from './numbers/bool';
export { constant } from './numbers/constant';
export { enumOf } from './numbers/enum';
export { flags } from './numbers/flags';
export { f16be, f16le, f32be, f32le, f64be, f64le } from './numbers/float';
export { int, uint } from './numbers/integer';
export * from './numbers/named-integers';
export { varint, varuint } from './numbers/varint';
export type { ByteOrder } from './numbers/whole-bytes';
export { align } from './fillers/align';
export { checksum, type ChecksumOptions, type PseudoHeaderItem } from './checksums/checksum';
export { magic } from './fillers/magic';
export { padding, skipBits } from './fillers/padding';
export { ifRoom } from './conditions/if-room';
export { ifValid } from './attempts/if-valid';
export { isCase, match } from './conditions/match';
export { optionalField, optionalValue } from './optional/optional';
export { value } from './struct/value';
export { when } from './conditions/when';
export { type ChunkSource, decodeStream } from './streams/decode-stream';
export type { StreamOptions } from './streams/record-decoder';
export { DecoderStream, EncoderStream } from './streams/web-streams';
export { lazy } from './extension/lazy';
export { readValue } from './bit-streams/read-value';
export { writeValue } from './bit-streams/write-value';
export { pointer, type PointerBase } from './pointers/pointer';
export { sized } from './regions/sized';
export { alias, struct } from './struct/struct';
export { bytes } from './text/bytes';
export type { TextEncoding } from './text/encodings';
export { paddedString } from './text/padded-string';
export { cstring, string } from './text/string';
export type { StructInput } from './types/combine';
export type { CustomCodec, CustomInput, CustomOutput } from './types/custom';
export type { Length, LengthRule, ThroughRule } from './types/length';
export type { AnyPart, Need, Part } from './types/part';
export type {
  AnySchema,
  ByteSink,
  DecodeResult,
  Group,
  Infer,
  Input,
  NeedsOf,
  NumberSchema,
  Schema,
  StructSchema,
} from './types/schema';
export { type Conversion, converted } from './conversions/converted';
export { variant } from './conditions/variant';
export { recursive } from './extension/recursive';
export { withDefault } from './extension/with-default';
export { computed } from './formulas/computed';
export { derived } from './formulas/derived';
export { before, type BeforeOptions } from './look-ahead/before';
export { oneOf } from './look-ahead/one-of';
export { peek } from './look-ahead/peek';
export { bigEndian, littleEndian, type Numbers } from './numbers/byte-order';
export { numeral, type NumeralOptions } from './numbers/numeral';
export { safeInteger } from './numbers/safe-integer';
export { bigSleb128, sleb128 } from './numbers/sleb128';
export { vlq } from './numbers/vlq';
export { index, previous } from './operands/item-operands';
export { endOf, sizeOf, startOf } from './operands/place-operand';
export { position, regionSize } from './operands/region-operands';
export { area } from './pointers/area';
export type { Self, Unrolled, UnrolledFields } from './types/recursion';
export type {
  AreaPart,
  BeyondItem,
  ByteCount,
  Computed,
  IndexReference,
  NeedsOfAll,
  NumberReference,
  PlaceReference,
  PreviousReference,
  Produced,
  Reference,
} from './types/references';
export { arrayThrough } from './context/array-through';
export { aside, type AsideOptions } from './context/aside';
export { enclosing } from './context/enclosing';
export { mayEnd, withRest } from './context/leftovers';
export { bind, parameter, provide } from './context/parameters';
export { type Region, region } from './context/region';
export { view } from './context/view';
export { address } from './deferral/address';
export { deferred } from './deferral/deferred';
export { patch } from './editing/patch';
export { Deferred } from './engine/model/deferred';
export { decodeFrom, type SourceOptions } from './large-files/decode-from';
export { encodeTo, type SinkOptions } from './large-files/encode-to';
export type { StreamSink } from './large-files/sinks';
export type { ByteRange } from './positions/coverage';
export type { FileSource, RangeSource } from './sources/source';
export { local } from './formulas/local';
export { whileRoom } from './lengths/while-room';
export { afterHeader, type HeadedRecords } from './streams/after-header';
export { PushDecoder } from './streams/push-decoder';
export type { Skipped } from './streams/recovery';
export { lenientString } from './text/lenient-string';
