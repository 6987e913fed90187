import type { Codec, Fields } from '../engine/piece';
import { isFixed } from '../engine/size';
import { Emitter } from './emitter';
import type { Program } from './program';
import type { EmitSlot, WriteScope } from './scopes';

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
  /** Slots for the fields of the struct about to be emitted, from the struct around it. */
  handed: { readonly fields: Fields | undefined; readonly slots: Map<string, EmitSlot> } | undefined;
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

  /**
   * Keeps room for a value that is known only later, stores its index in the variable `at`, and returns what writes
   * it. A value that turns out longer moves the bytes behind it if `canMove`, and is left to the plain form if not.
   */
  reserve(codec: Codec, at: string, canMove: boolean): (value: string) => void {
    const width = codec.size.min;
    this.line(`${at}=${this.bits?.start ?? this.take(width)(0)}`);
    this.unwritten.add(at);
    const fillBits = this.bits?.reserve(codec, at);
    return (value) => {
      this.unwritten.delete(at);
      if (fillBits) fillBits(value);
      else this.patch(codec, at, value, canMove);
    };
  }

  /** A statement noting that at most `slack` more bytes may follow in this region. */
  endWithin(slack: number): string {
    return `${this.writer}.mustEndBy=Math.min(w.mustEndBy,${this.index(slack)})`;
  }

  /** Leaves to the plain form the case that bytes from `start` to `end` are still to be written. */
  requireWritten(start: string, end: string): void {
    for (const at of this.unwritten) this.failIf(`${at}>=${start}&&${at}<${end}`);
  }

  private patch(codec: Codec, at: string, value: string, canMove: boolean): void {
    const width = codec.size.min;
    this.sync();
    const end = this.variable('p');
    if (isFixed(codec.size) && codec.children.length === 0) {
      this.line(`p=${at}`);
      this.prechecked(true, () => this.write(codec, value));
      this.sync();
      this.line(`p=${end}`);
      return;
    }
    // The value goes behind everything first, to learn its width.
    this.usesWriter = true;
    this.prechecked(false, () => this.write(codec, value));
    this.sync();
    const growth = this.variable(`p-${end}-${width}`);
    this.block(`if(${growth}!==0)`, () => {
      this.failIf(String(!canMove));
      this.ensure(growth);
      this.line(`b.copyWithin(${at}+${width}+${growth},${at}+${width},p);${end}+=${growth}`);
      for (const index of this.indexes) this.line(`if(${index}>${at})${index}+=${growth}`);
    });
    const i = this.program.name();
    this.line(`for(var ${i}=0;${i}<${width}+${growth};${i}++)b[${at}+${i}]=b[${end}+${i}]`);
    this.line(`p=${end}`);
  }

  protected boundsCheck(end: string): string {
    this.usesWriter = true;
    return `if(${end}>b.length){w.grow(${end});b=w.bytes;v=w.view}`;
  }
}
