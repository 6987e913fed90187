export { shape, type Shape, type ShapeOutput, type WrappedShape } from './convert/shape.js';
export type { ShapeInput } from './convert/shape-input.js';
export type { JsValue } from './convert/to-js.js';
export { JsonError, type JsonErrorCode } from './error.js';
export { Json, type InsertResult, type JsonKey } from './json.js';
export type { BytesOptions, IterationOptions, JsonOptions, ParseOptions, SerializeOptions } from './options.js';
export type { JsonKind } from './tree/value.js';
