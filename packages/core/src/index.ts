export { bitField } from './bits/bit-field';
export { bigBits, bit, bits, signedBits } from './bits/bits';
export type { Checksum, ChecksumAlgorithm } from './checksums/algorithm';
export { crc, crc16, crc32, crcCcitt, type CrcParameters } from './checksums/crc';
export { adler32, internetChecksum, modularSum } from './checksums/sums';
export { array } from './collections/array';
export { mapOf, setOf } from './collections/keyed';
export { tuple } from './collections/tuple';
export { typedArray } from './collections/typed-array';
export { configure } from './compile/settings';
export { compile } from './engine/compile-now';
export type { BinaryInput } from './engine/input';
export type { DecodeOptions, EncodeOptions } from './engine/options';
export type { Size } from './engine/size';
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
export { until } from './lengths/until';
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
export { align } from './parts/align';
export { checksum } from './parts/checksum';
export { magic, padding, skipBits } from './parts/fillers';
export { ifRoom } from './parts/if-room';
export { ifValid } from './parts/if-valid';
export { isCase, match } from './parts/match';
export { optionalField, optionalValue } from './parts/optional';
export { value } from './parts/value';
export { when } from './parts/when';
export { type ChunkSource, decodeStream } from './streams/decode-stream';
export type { StreamOptions } from './streams/record-decoder';
export { DecoderStream, EncoderStream } from './streams/web-streams';
export { lazy } from './structure/lazy';
export { pointer, type PointerBase } from './structure/pointer';
export { sized } from './structure/sized';
export { alias, struct } from './structure/struct';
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
