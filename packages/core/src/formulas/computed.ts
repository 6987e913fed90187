import {
  Codec,
  type Computed,
  type DefaultValues,
  describe,
  doubt,
  exactly,
  expected,
  type NeedsOfAll,
  type ReadEmitter,
  type Reader,
  type References,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { Formula, formulas, readOperand } from '../operands/formula';
import { whenKnown } from '../operands/lookup';
import { isSame } from '../operands/same';
import { declareProducer, emitLate, emitPublish, publish } from './producing';

class ComputedCodec extends Codec {
  constructor(private readonly formula: Formula) {
    super(exactly(0), [formula]);
    declareProducer(this);
  }

  read(reader: Reader): unknown {
    return readOperand(reader, this.formula);
  }

  write(writer: Writer, given: unknown): void {
    const lookup = this.formula.bind(writer, given);
    whenKnown(writer, lookup, (last, value) => {
      if (given !== undefined && !isSame(given, value))
        doubt(last, 'unexpected-value', `${expected(describe(value), given)}; a computed field may be left out`);
    });
    publish(writer, lookup);
  }

  /** It says nothing that the other fields do not. */
  compare(): number {
    return 0;
  }

  emitRead(code: ReadEmitter): string {
    allowIslands(code);
    return this.formula.emitValue(code);
  }

  emitWrite(code: WriteEmitter, given: string): void {
    allowIslands(code);
    const check = (value: string): void => {
      if (given !== 'undefined')
        code.failIf(`${given}!==undefined&&${given}!==${value}&&!${code.call(isSame, given, value)}`);
    };
    const now = this.formula.emitWrite(code, false);
    if (now === undefined) {
      emitLate(code, this, this.formula, (at) => (code.line(`${at}=0`), check));
      return;
    }
    const value = code.variable(now());
    check(value);
    emitPublish(code, value);
  }
}

/**
 * A value that follows from earlier fields and takes no bytes. It serves as a length, an offset, a tag, a condition, a
 * padding or an alignment, and with `value` as a field that may be left out on encode. Data that disagrees with it is an
 * error. The function must be pure. Its parameters are `number`s unless they are given other types.
 * @example
 * const Grid = struct(value('w', u8), value('h', u8), value('cells', bytes(computed(['w', 'h'], (w, h) => w * h))));
 * Grid.decode(Uint8Array.of(2, 1, 7, 8)); // { w: 2, h: 1, cells: Uint8Array [7, 8] }
 */
export function computed<const R extends References, Value, Values extends unknown[] = DefaultValues<R>>(
  references: R,
  compute: (...values: Values) => Value,
): Computed<Value, NeedsOfAll<R, NoInfer<Values>, 'value'>> {
  const formula = new Formula(references, compute as (...values: unknown[]) => unknown, 'earlier');
  const schema = schemaOf(new ComputedCodec(formula));
  formulas.set(schema, formula);
  return schema as never;
}
