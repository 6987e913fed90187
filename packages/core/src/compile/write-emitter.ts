import type { Codec } from '../engine/piece';
import type { EmitLinks } from './emit-links';
import { Emitter } from './emitter';
import type { Program } from './program';
import type { WriteScope } from './scopes';

export interface BitsWriter {
  readonly isLowFirst: boolean;
  /** Adds the low `width` bits, 32 at most, of the expression. */
  write(value: string, width: number): void;
  /** Leaves that many bits zero. */
  skip(width: number): void;
  /** An expression for the index of the bit field. */
  readonly start: string;
  /** Leaves the codec's bits zero and returns what fills them in later, when `at` holds that index. */
  reserve(codec: Codec, at: string): (value: string) => void;
}

/** Emits an encoder. In its code `w` is a `Writer` and `v` a `DataView` of `b`, unless `b` is the result itself. */
export class WriteEmitter extends Emitter {
  bits: BitsWriter | undefined;
  scope: WriteScope | undefined;
  usesWriter = false;
  /** The linked fields of the struct about to be emitted, from the struct around it. */
  handed: EmitLinks | undefined;
  /** Variables that hold indexes, which have to follow when bytes move. */
  readonly indexes: string[] = [];
  /** Those among them whose bytes are not written yet. */
  readonly unwritten = new Set<string>();

  constructor(
    program: Program,
    protected readonly root: Codec,
    private readonly target: 'result' | 'writer' | 'caller',
  ) {
    super(program, target !== 'caller');
  }

  get writer(): string {
    this.usesWriter = true;
    return 'w';
  }

  /** `value` is a name. */
  write(codec: Codec, value: string): void {
    this.place(codec, this.handed === undefined, {
      inline: codec.emitWrite && (() => codec.emitWrite?.(this, value)),
      call: () => this.call(codec, value),
      plain: () => {
        this.sync();
        this.line(`${this.writer}.index=p;w.regionStart=${this.regionStart};w.run(${this.bind(codec)},${value},false)`);
        this.line('w.regionStart=0;p=w.index;b=w.bytes;v=w.view');
      },
    });
  }

  /** Writes through the codec's own function, as recursion must. */
  call(codec: Codec, value: string): void {
    this.sync();
    const name = this.functionFor(codec, (name) => {
      const inner = new WriteEmitter(this.program, codec, 'caller');
      inner.regionStart = 's';
      inner.write(codec, 'value');
      return `function ${name}(w,value,p,s,o){var b=w.bytes,v=w.view;${inner.body}return ${inner.index()}}`;
    });
    this.line(`p=${name}(${this.writer},${value},p,${this.regionStart},o);b=w.bytes;v=w.view`);
  }

  /** Writes the low eight bits of each expression. */
  bytes(values: readonly string[]): void {
    const { bits } = this;
    if (bits) {
      for (const value of values) bits.write(value, 8);
      return;
    }
    const at = this.take(values.length);
    values.forEach((value, i) => this.line(`b[${at(i)}]=${value}`));
  }

  /** Writes a number by a `DataView` method where there is a view, and as its bytes elsewhere. */
  number(
    size: number,
    method: string | undefined,
    littleEndian: boolean,
    value: string,
    toBytes: () => string[],
  ): void {
    if (this.bits || method === undefined || this.target === 'result') this.bytes(toBytes());
    else this.line(`v.set${method}(${this.take(size)(0)},${value},${littleEndian})`);
  }

  protected boundsCheck(end: string): string {
    this.usesWriter = true;
    return `if(${end}>b.length){w.grow(${end});b=w.bytes;v=w.view}`;
  }
}
