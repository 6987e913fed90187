import {
  Codec,
  either,
  readContent,
  type ReadEmitter,
  type Reader,
  roundedBy,
  type Scope,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { compareAny } from '../operands/same';
import type { CaseTable } from './case-table';

/** A union of schemas. */
export class MatchCodec extends Codec {
  constructor(private readonly cases: CaseTable<Codec>) {
    const { branches, operand } = cases;
    super(either(branches.map(({ size }) => size)), [operand, ...branches]);
    const [{ kind }] = branches;
    this.kind = kind !== 'object' && branches.every((branch) => branch.kind === kind) ? kind : 'unknown';
    this.least = Math.min(...branches.map(({ least }) => least));
    this.most = Math.max(...branches.map(({ most }) => most));
  }

  read(reader: Reader): unknown {
    return readContent(reader, this.cases.read(reader));
  }

  write(writer: Writer, value: unknown): void {
    const given = this.cases.givenBranch(writer);
    if (given) writer.write(given, value);
    else
      this.cases.write(
        writer,
        (codec) => writer.write(codec, value),
        () => this.cases.branches,
      );
  }

  /** Only where all cases would round alike can that be told without the tag. */
  override rounded(value: unknown): unknown {
    const results = this.kind === 'float' ? this.cases.branches.map((codec) => roundedBy(codec, value)) : [value];
    return results.every((result) => Object.is(result, results[0])) ? results[0] : value;
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.cases.comparedIn(scope)?.compare(x, y, scope) ?? compareAny(x, y);
  }

  emitRead(code: ReadEmitter): string {
    const value = code.variable();
    this.cases.emitRead(code, (codec) => code.line(`${value}=${code.read(codec)}`));
    return value;
  }

  emitWrite(code: WriteEmitter, value: string): void {
    this.cases.emitWrite(code, (codec) => code.write(codec, value));
  }
}
