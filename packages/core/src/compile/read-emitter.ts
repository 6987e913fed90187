import type { Codec } from '../engine/piece';
import { Emitter } from './emitter';
import type { Program } from './program';
import type { ReadScope } from './scopes';

export interface BitsReader {
  readonly isLowFirst: boolean;
  /** An expression for the next `width` bits, 32 at most, as an unsigned number. */
  read(width: number): string;
  skip(width: number): void;
}

/** Emits a decoder. In its code `e` is the end of the bytes and `r` a `Reader`, made only if something asks. */
export class ReadEmitter extends Emitter {
  /** An expression for the index at which the current region ends. */
  end = 'e';
  bits: BitsReader | undefined;
  scope: ReadScope | undefined;
  usesReader = false;
  /** Set where the code is known to have a `DataView`, or known to have none. */
  hasView: boolean | undefined;
  private readonly addToStart = this.placeholder();
  private readonly hoisted = new Map<string, string>();

  constructor(
    program: Program,
    protected readonly root: Codec,
    isOutermost: boolean,
  ) {
    super(program, isOutermost);
    if (!isOutermost) this.hasView = false;
  }

  get reader(): string {
    this.usesReader = true;
    return 'r';
  }

  /** Returns the name that holds the value. */
  read(codec: Codec): string {
    return this.place(codec, true, {
      inline: codec.emitRead && (() => this.held((codec as Required<Codec>).emitRead(this))),
      call: () => this.call(codec),
      plain: () => {
        this.sync();
        this.line(`${this.reader}.index=p;r.end=${this.end};r.regionStart=${this.regionStart}`);
        return this.resume(`${this.bind(codec)}.read(r)`);
      },
    });
  }

  /** Reads through the codec's own function, as recursion must. */
  call(codec: Codec): string {
    this.sync();
    const name = this.functionFor(codec, (name) => {
      const inner = new ReadEmitter(this.program, codec, false);
      inner.regionStart = 's';
      const value = inner.read(codec);
      return `function ${name}(r,b,p,e,s,o){${inner.body}r.index=${inner.index()};return ${value}}`;
    });
    return this.resume(`${name}(${this.reader},b,p,${this.end},${this.regionStart},o)`);
  }

  /** Expressions for the next `count` bytes. */
  bytes(count: number): string[] {
    const { bits } = this;
    if (bits) return Array.from({ length: count }, () => bits.read(8));
    const at = this.take(count);
    return Array.from({ length: count }, (_, i) => `b[${at(i)}]`);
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
    if (this.bits || method === undefined || this.loops === 0 || this.hasView === false)
      return fromBytes(this.bytes(size));
    const byView = `${this.view}.get${method}(${this.index()},${littleEndian})`;
    const byBytes = fromBytes(this.bytes(size));
    return this.hasView ? byView : `${this.view}!==undefined?${byView}:${byBytes}`;
  }

  /** A name for a `DataView` of the input, which is `undefined` for a short one. */
  get view(): string {
    return this.hoist('e>512?new DataView(b.buffer,b.byteOffset,e):undefined');
  }

  protected boundsCheck(end: string): string {
    return `if(${end}>${this.end})throw 0`;
  }

  /** A name for an expression that is evaluated once, at the start of the function. */
  hoist(expression: string): string {
    let name = this.hoisted.get(expression);
    if (name === undefined) {
      this.hoisted.set(expression, (name = this.program.name()));
      this.addToStart(`var ${name}=${expression}`);
    }
    return name;
  }

  private resume(call: string): string {
    const value = this.variable(call);
    this.line('p=r.index');
    return value;
  }
}
