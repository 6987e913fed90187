import type { BasePart, Codec } from '../model/piece';
import { TRIES } from '../model/traits';
import { Emitter } from './emitter';
import { emitPart, type ReadScope } from './scopes';
import { Source } from './source';

/** What a generated function or an attempt gives for bytes that do not decode. */
export const MISS = /* @__PURE__ */ Symbol();

/** Emits a decoder. In its code `$e` is the end of the bytes, and `$r` a `Reader` that keeps states and the budget. */
export class ReadEmitter extends Emitter {
  /** An expression for the index at which the current region ends. */
  end = '$e';
  scope: ReadScope | undefined;
  /** The variable for the `Reader` of the current region, where that needs one of its own. */
  regionReader: string | undefined;
  /** Chooses between a call of a `DataView`'s method and an expression of bytes. Without it, bytes it is. */
  readNumber: ((code: ReadEmitter, call: string, fromBytes: string) => string) | undefined;
  /** Gives the statement for a failure that an attempt goes on after, from the index that reading had reached. */
  onFailure: ((reached: string) => string) | undefined;

  /** An expression for a `Reader` that has the states of this region. */
  get reader(): string {
    this.source.usesCursor = true;
    return this.regionReader ?? '$r';
  }

  /** Returns the name that holds the value. */
  read(codec: Codec): string {
    return (
      this.place(codec, true, {
        inline: () => this.held(codec.emitRead(this)),
        call: () => this.readByCall(codec),
        plain: () => this.program.plan.islands?.read(this, codec),
      }) ?? '0'
    );
  }

  readPart(part: BasePart, scope: ReadScope): void {
    emitPart(this, part, scope, () => part.emitRead(this, scope));
  }

  /** Reads through the codec's own function, as recursion must. */
  readByCall(codec: Codec, depth = this.depth): string {
    const { program } = this;
    // Throwing is slow, so where failures are ordinary they are returned.
    const miss = program.root.traits & TRIES ? this.bind(MISS) : undefined;
    const name = program.functionFor(codec, (name) => {
      const inner = new ReadEmitter(new Source(program, codec));
      if (miss) inner.onFailure = (reached) => `{$r.index=${reached};return ${miss}}`;
      const value = inner.read(codec);
      return `function ${name}($r,$b,$p,$e,$s,$d,$o){${inner.source.text}$r.index=${inner.index()};return ${value}}`;
    });
    const value = this.variable(
      `${name}(${this.reader},$b,${this.sync()},${this.end},${this.regionStart},${depth},$o)`,
    );
    this.moveTo(`${this.reader}.index`);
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

  /** An expression for a number that `DataView` may have a method for. */
  number(
    size: number,
    method: string | undefined,
    littleEndian: boolean,
    fromBytes: (bytes: string[]) => string,
  ): string {
    if (method === undefined || this.readNumber === undefined) return fromBytes(this.bytes(size));
    return this.readNumber(this, `get${method}(${this.index()},${littleEndian})`, fromBytes(this.bytes(size)));
  }

  override failure(reached?: string): string {
    return this.onFailure?.(reached ?? this.index()) ?? super.failure();
  }

  protected boundsCheck(end: string, reached: string): string {
    return `if(${end}>${this.end}){${this.onFailure ? 'if($o.isPartial)throw 0;' : ''}${this.failure(reached)}}`;
  }
}
