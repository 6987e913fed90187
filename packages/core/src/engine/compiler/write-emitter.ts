import type { BasePart, Codec } from '../model/piece';
import { DEFERS, ROOTED, WAITS } from '../model/traits';
import { Emitter } from './emitter';
import type { Program } from './program';
import { emitPart, type WriteScope } from './scopes';
import { Source } from './source';

/** The name of a function of a writer, a value, the index, the region's start and the depth. It returns the index. */
export function writerFunctionOf(program: Program, codec: Codec): string {
  return program.functionFor(codec, (name) => {
    const inner = new WriteEmitter(new Source(program, codec));
    inner.write(codec, inner.argument);
    return inner.asFunction(name);
  });
}

/** Emits an encoder. In its code `$w` is a `Writer` and `$v` a `DataView` of `$b`, unless `$b` is the result itself. */
export class WriteEmitter extends Emitter {
  scope: WriteScope | undefined;
  hasView = true;
  /** The name of the value that this function writes. */
  readonly argument = '$x';

  /** An expression for a `Writer` that has the states of this region. */
  get writer(): string {
    this.source.usesCursor = true;
    return '$w';
  }

  /** `value` is a name. */
  write(codec: Codec, value: string): void {
    const isWhole = codec === this.program.root && this.source.isOutermost;
    // What waits for the end of its region cannot be written by itself, unless it is the outermost value.
    this.place(
      codec,
      this.scope?.fieldWriter?.inner === undefined && (isWhole || !(codec.traits & (WAITS | ROOTED | DEFERS))),
      {
        inline: () => codec.emitWrite(this, value),
        call: () => this.writeByCall(codec, value),
        plain: () => this.program.plan.islands?.write(this, codec, value, isWhole),
      },
    );
  }

  writePart(part: BasePart, scope: WriteScope): void {
    emitPart(this, part, scope, () => part.emitWrite(this, scope));
  }

  /** Writes through the codec's own function, as recursion must. */
  writeByCall(codec: Codec, value: string, depth = this.depth): void {
    const name = writerFunctionOf(this.program, codec);
    this.line(`$p=${name}(${this.writer},${value},${this.sync()},${this.regionStart},${depth});$b=$w.bytes;$v=$w.view`);
  }

  /** Writes the low eight bits of each expression. */
  bytes(values: readonly string[]): void {
    const at = this.take(values.length);
    values.forEach((value, i) => this.line(`$b[${at(i)}]=${value}`));
  }

  /** Writes a number by a `DataView` method where there is a view, and as its bytes elsewhere. */
  number(
    size: number,
    method: string | undefined,
    littleEndian: boolean,
    value: string,
    toBytes: () => string[],
  ): void {
    if (method === undefined || !this.hasView) this.bytes(toBytes());
    else this.line(`$v.set${method}(${this.take(size)(0)},${value},${littleEndian})`);
  }

  /** Where data has no index: leaves this many bytes, with eighths, zero. */
  leaveZero?(amount: number): void;

  /** Where data has no index: passes over the codec's place, and returns its start and what fills it in later. */
  passOver?(codec: Codec, at: string): [start: string, fillIn: (value: string) => void];

  /** What was emitted for a caller, as a function of the writer, the value `$x`, and where to write it. */
  asFunction(name: string): string {
    const start = 'var $b=$w.bytes,$v=$w.view,$o=$w.limits;';
    return `function ${name}($w,$x,$p,$s,$d){${start}${this.source.text}return ${this.index()}}`;
  }

  protected boundsCheck(end: string): string {
    return `if(${end}>$b.length){${this.writer}.grow(${end});$b=$w.bytes;$v=$w.view}`;
  }
}
