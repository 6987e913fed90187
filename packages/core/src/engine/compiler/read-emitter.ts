import type { BasePart, Codec } from '../model/piece';
import { TRIES } from '../model/traits';
import type { Reader } from '../plain/reader';
import { Emitter } from './emitter';
import { emitPart, type ReadScope } from './scopes';
import { Source } from './source';

/** What a generated function or an attempt gives for bytes that do not decode. */
export const MISS = /* @__PURE__ */ Symbol();

function placed(reader: Reader, index: number, start: number, end: number, depth: number): Reader {
  reader.index = index;
  reader.start = start;
  reader.end = end;
  reader.depth = depth;
  return reader;
}

/** Emits a decoder. In its code `$e` is the end of the bytes, and `$r` a `Reader` that keeps states and the budget. */
export class ReadEmitter extends Emitter {
  /** An expression for the index at which the current region ends. */
  end = '$e';
  scope: ReadScope | undefined;
  /** The variable for the `Reader` of the current region, where that needs one of its own. */
  regionReader: string | undefined;
  /** Set where the code is known to have a `DataView`, or known to have none. */
  hasView: boolean | undefined;
  /** Gives the statement for a failure that an attempt goes on after, from the index that reading had reached. */
  onFailure: ((reached: string) => string) | undefined;

  /** An expression for a `Reader` that has the states of this region. */
  get reader(): string {
    this.source.usesCursor = true;
    return this.regionReader ?? '$r';
  }

  /** An expression for that reader, set to read on from `index`. */
  readerAt(index: string): string {
    return this.call(placed, this.reader, index, this.regionStart, this.end, this.depth);
  }

  /** Returns the name that holds the value. */
  read(codec: Codec): string {
    return (
      this.place(codec, true, {
        inline: codec.emitRead && (() => this.held((codec as Required<Codec>).emitRead(this))),
        call: () => this.readByCall(codec),
        plain: () => this.resume(this.variable(`${this.bind(codec)}.read(${this.readerAt(this.sync())})`)),
      }) ?? '0'
    );
  }

  readPart(part: BasePart, scope: ReadScope): void {
    emitPart(this, part, scope, () => (part.emitRead ? part.emitRead(this, scope) : this.decline()));
  }

  /** Reads through the codec's own function, as recursion must. */
  readByCall(codec: Codec, depth = this.depth): string {
    const { program } = this;
    // Throwing is slow, so where failures are ordinary they are returned.
    const miss = program.root.traits & TRIES ? this.bind(MISS) : undefined;
    const name = program.functionFor(codec, (name) => {
      const inner = new ReadEmitter(new Source(program, codec), false);
      inner.hasView = false;
      if (miss) inner.onFailure = (reached) => `{$r.index=${reached};return ${miss}}`;
      const value = inner.read(codec);
      return `function ${name}($r,$b,$p,$e,$s,$d,$o){${inner.source.text}$r.index=${inner.index()};return ${value}}`;
    });
    const value = this.resume(
      this.variable(`${name}(${this.reader},$b,${this.sync()},${this.end},${this.regionStart},${depth},$o)`),
    );
    if (miss) this.failIf(`${value}===${miss}`);
    return value;
  }

  /** Expressions for the next `count` bytes. */
  bytes(count: number): string[] {
    const at = this.take(count);
    return Array.from({ length: count }, (_, i) => `$b[${at(i)}]`);
  }

  skip(amount: number): void {
    this.take(amount);
  }

  /**
   * Reads a number by a `DataView` method where that pays, and from its bytes elsewhere: making a view costs more
   * than a short message takes to read.
   */
  number(
    size: number,
    method: string | undefined,
    littleEndian: boolean,
    fromBytes: (bytes: string[]) => string,
  ): string {
    if (method === undefined || !this.isInLoop || this.hasView === false) return fromBytes(this.bytes(size));
    const byView = `${this.view}.get${method}(${this.index()},${littleEndian})`;
    const byBytes = fromBytes(this.bytes(size));
    return this.hasView ? byView : `${this.view}!==undefined?${byView}:${byBytes}`;
  }

  /** A name for a `DataView` of the input, which is `undefined` for a short one. */
  get view(): string {
    return this.source.hoist('$e>512?new DataView($b.buffer,$b.byteOffset,$e):undefined');
  }

  override failure(reached?: string): string {
    return this.onFailure?.(reached ?? this.index()) ?? super.failure();
  }

  protected boundsCheck(end: string, reached: string): string {
    return `if(${end}>${this.end})${this.failure(reached)}`;
  }

  /** Goes on where the reader stopped. */
  private resume(value: string): string {
    this.moveTo(`${this.reader}.index`);
    return value;
  }
}
