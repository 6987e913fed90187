import {
  Codec,
  codecOf,
  descend,
  type Emitter,
  isClosed,
  LAZY,
  NEEDS_STRUCT,
  type Piece,
  type ReadEmitter,
  type Reader,
  requireClosed,
  requireFunction,
  roundedBy,
  type Schema,
  SchemaError,
  schemaOf,
  type Scope,
  type Sealed,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { allowIslands, leaveToPlain } from '../islands/islands';
import { samplesAsBigint } from './sampling';

/** Resolves the lazy schemas under `root`, and checks what could not be checked without them. */
function resolveAll(root: Piece): void {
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
  do for (const piece of innermostFirst) piece.validate?.();
  while (innermostFirst.filter(inheritTraits).length > 0);
}

/** Returns whether there was a new one. */
function inheritTraits(piece: Piece): boolean {
  const before = piece.traits;
  for (const child of piece.children) piece.traits |= child.traits & ~piece.absorbedTraits;
  return piece.traits !== before;
}

export class LazyCodec extends Codec {
  declare children: readonly Codec[];

  /** `like` tells beforehand what it will ask of the structs around it. */
  constructor(
    private readonly get: () => unknown,
    like?: Codec,
  ) {
    super({ min: 0, max: Infinity }, [], LAZY | ((like?.traits ?? 0) & NEEDS_STRUCT));
    this.needs = like?.needs ?? [];
    this.resolver = resolveAll;
  }

  override resolve(): void {
    if (this.children.length > 0) return;
    const inner = codecOf(this.get());
    // The structs around it were checked before it was known, so it can refer to none of their fields.
    if (isClosed(this)) requireClosed(inner, 'lazy()');
    this.children = [inner];
  }

  override yieldsBigint(): boolean | undefined {
    return samplesAsBigint(this);
  }

  read(reader: Reader): unknown {
    descend(reader);
    const value = this.children[0].read(reader);
    reader.depth--;
    return value;
  }

  write(writer: Writer, value: unknown): void {
    descend(writer);
    // Each call that is spared here lets values nest deeper.
    if (writer.standIns) writer.write(this.children[0], value);
    else this.children[0].write(writer, value);
    writer.depth--;
  }

  override rounded(value: unknown): unknown {
    return roundedBy(this.children[0], value);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.children[0].compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    // A function of its own has no way to the fields of its caller.
    if (!isClosed(this)) leaveToPlain(code);
    return code.readByCall(this.children[0], emitDescend(code));
  }

  emitWrite(code: WriteEmitter, value: string): void {
    allowIslands(code);
    if (!isClosed(this)) code.decline();
    code.writeByCall(this.children[0], value, emitDescend(code));
  }
}

function emitDescend(code: Emitter): string {
  code.abortIf(`${code.depth}+1>${code.limits}.maxDepth`);
  return `${code.depth}+1`;
}

/**
 * A schema that is looked up on first use, so that it can contain itself. TypeScript needs the type of such a schema
 * written out. Nesting is bounded by the option `maxDepth`.
 * @example
 * interface Tree { children: Tree[] }
 * const Tree: Schema<Tree> = struct(value('children', array(lazy(() => Tree), u8)));
 * Tree.encode({ children: [{ children: [] }] }); // 01 00
 */
export function lazy<Out, In = Out>(get: () => Schema<Out, In>): Schema<Out, In> & Sealed {
  requireFunction(get, 'the argument of lazy()');
  return schemaOf(new LazyCodec(get));
}
