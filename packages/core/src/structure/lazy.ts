import type { ReadEmitter } from '../compile/read-emitter';
import type { WriteEmitter } from '../compile/write-emitter';
import { descend } from '../engine/depth';
import { requireClosed } from '../engine/link';
import { Codec, type Piece } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { codecOf, schemaOf } from '../engine/schema';
import { LAZY } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { requireFunction } from '../errors/arguments';
import { SchemaError } from '../errors/errors';
import type { Opaque } from '../types/notes';
import type { Schema } from '../types/schema';

/** Resolves the lazy schemas under `root`, and checks what could not be checked without them. */
function link(root: Piece): void {
  const pieces = new Set([root]);
  for (const piece of pieces) {
    piece.resolve?.();
    for (const child of piece.children) if (child.traits & LAZY) pieces.add(child);
    if (pieces.size > 100_000) {
      throw new SchemaError(
        'invalid-layout',
        'lazy() makes new schemas without end; return one that is kept in a constant',
      );
    }
  }
  const innermostFirst = [...pieces].reverse();
  while (innermostFirst.filter(inheritTraits).length > 0);
  for (const piece of innermostFirst) piece.validate?.();
}

/** Returns whether there was a new one. */
function inheritTraits(piece: Piece): boolean {
  const before = piece.traits;
  for (const child of piece.children) piece.traits |= child.traits & ~piece.absorbedTraits;
  return piece.traits !== before;
}

class LazyCodec extends Codec {
  declare children: readonly Codec[];

  constructor(private readonly get: () => unknown) {
    super({ min: 0, max: Infinity }, [], LAZY);
    this.linker = link;
  }

  override resolve(): void {
    if (this.children.length > 0) return;
    const inner = codecOf(this.get());
    // The structs around it were checked before it was known, so it can refer to none of their fields.
    requireClosed(inner);
    this.children = [inner];
  }

  read(reader: Reader): unknown {
    descend(reader);
    const value = this.children[0].read(reader);
    reader.depth--;
    return value;
  }

  write(writer: Writer, value: unknown): void {
    descend(writer);
    this.children[0].write(writer, value);
    writer.depth--;
  }

  compare(x: unknown, y: unknown): number {
    return this.children[0].compare(x, y, undefined);
  }

  override emitRead(code: ReadEmitter): string {
    code.failIf(`++${code.reader}.depth>o.maxDepth`);
    const value = code.call(this.children[0]);
    code.line('r.depth--');
    return value;
  }

  override emitWrite(code: WriteEmitter, value: string): void {
    code.failIf(`++${code.writer}.depth>o.maxDepth`);
    code.call(this.children[0], value);
    code.line('w.depth--');
  }
}

/**
 * A schema that is looked up on first use, so that it can contain itself. TypeScript needs the type of such a schema
 * written out. Nesting is bounded by the option `maxDepth`.
 * @example
 * interface Tree { children: Tree[] }
 * const Tree: Schema<Tree> = struct(value('children', array(lazy(() => Tree), u8)));
 * Tree.encode({ children: [{ children: [] }] }); // 01 00
 */
export function lazy<Out, In = Out>(get: () => Schema<Out, In>): Schema<Out, In> & Opaque {
  requireFunction(get, 'the argument of lazy()');
  return schemaOf(new LazyCodec(get));
}
