import {
  doubt,
  exactly,
  expected,
  Piece,
  ReadEmitter,
  type Reader,
  requireInteger,
  type Size,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { FieldReference } from '../references/reference';
import { FieldOperand } from './field-operand';
import { isOperand, operandOf, readOperand } from './formula';
import { assume } from './lookup';
import type { Operand } from './operand';

/** A count of bytes that is fixed or follows from earlier fields, and that encoding takes as it finds it. */
export class Amount extends Piece {
  readonly fixed: number | undefined;
  private readonly operand: Operand | undefined;

  constructor(
    given: unknown,
    private readonly wording: string,
    private readonly least: number,
  ) {
    const accepts = { kinds: ['integer', 'bigint'], wording: 'an integer' } as const;
    const operand =
      typeof given === 'string'
        ? new FieldOperand(new FieldReference(given, 'condition', accepts))
        : isOperand(given)
          ? operandOf(given)
          : undefined;
    if (!operand) requireInteger(given as number, wording, least);
    super(exactly(0), operand ? [operand] : []);
    this.operand = operand;
    this.fixed = operand ? undefined : (given as number);
  }

  get range(): Size {
    return this.fixed === undefined ? { min: this.least, max: Infinity } : exactly(this.fixed);
  }

  /** The value as a count, or -1 if it is none. */
  private readonly countOf = (value: unknown): number => {
    const count = typeof value === 'bigint' ? Number(value) : value;
    return Number.isSafeInteger(count) && (count as number) >= this.least ? (count as number) : -1;
  };

  private detail(value: unknown): string {
    return expected(`${this.wording} of at least ${this.least}`, value);
  }

  read(reader: Reader): number {
    const value = this.operand ? readOperand(reader, this.operand) : this.fixed;
    const count = this.countOf(value);
    return count < 0 ? reader.fail('out-of-range', this.detail(value)) : count;
  }

  write(writer: Writer): number {
    const value = this.operand ? assume(writer, this, this.operand.bind(writer)) : this.fixed;
    const count = this.countOf(value);
    if (count < 0) doubt(writer, 'out-of-range', this.detail(value));
    return Math.max(count, this.least);
  }

  emit(code: ReadEmitter | WriteEmitter): string {
    const { operand } = this;
    if (operand === undefined) return String(this.fixed);
    const value = code instanceof ReadEmitter ? operand.emitValue(code) : operand.emitFinal(code);
    const count = code.variable(code.call(this.countOf, value));
    code.failIf(`${count}<0`);
    return count;
  }
}
