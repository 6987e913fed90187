import { ArrayCodec } from '../collections/array-codec';
import {
  type AnySchema,
  Codec,
  compileDecode,
  compileEncode,
  compileReadAt,
  compileTryPrefix,
  compileTryWrite,
  type Lookups,
  isClosed,
  NEEDS_BITS,
  objectOf,
  type Piece,
  PRECOMPILED,
} from '../engine';
import { deferredCodecs } from '../operands/lazy-value';
import { Headed } from '../streams/after-header';

/** A lighter item is always read in the plain form. */
const LEAST_WEIGHT = 3;

/**
 * What is read by itself: the records of a stream, the contents of deferred regions, and the items that `patch` passes
 * over and `decodeFrom` finds within one window. Every other level would repeat the code of all below it, for little.
 */
function readAlone(root: Codec): Codec[] {
  const [pieces, codecs] = [new Set<Piece>([root]), new Set([root])];
  for (const piece of pieces) {
    for (const child of piece.children) pieces.add(child);
    const content = deferredCodecs.has(piece) ? piece.children.at(-1) : undefined;
    if (content instanceof Codec) codecs.add(content);
    if (piece instanceof ArrayCodec && piece.item.weight >= LEAST_WEIGHT) codecs.add(piece.item);
  }
  return [...codecs].filter((codec) => isClosed(codec) && !(codec.traits & NEEDS_BITS));
}

/**
 * The source of each function that is generated for a schema, for tools such as `bitloom compile`. Each is the body of
 * a function of `bound`, and fits this build of the library alone. Nothing is evaluated.
 * @example
 * generatedSources(struct(value('port', u16be))).length; // 5
 */
export function generatedSources(schema: AnySchema): string[] {
  const { codec } = objectOf(schema instanceof Headed ? schema.header : schema).runner;
  const sources = new Set<string>();
  const [host, key] = [globalThis as Lookups, Symbol.for(PRECOMPILED)];
  const find = host[key];
  host[key] = (source) => {
    sources.add(source);
    return () => undefined;
  };
  try {
    // The plain form is only bound, and never called.
    const plain = (): never => undefined as never;
    compileDecode(codec, plain);
    compileEncode(codec, plain);
    compileTryPrefix(codec);
    compileTryWrite(codec);
    for (const each of readAlone(codec)) compileReadAt(each);
  } finally {
    host[key] = find;
  }
  return [...sources];
}
