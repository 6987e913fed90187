import { type Codec, type Emitter, mayBeInteger, requireFunction, SchemaError, viewOf } from '../engine';
import { integerFor } from '../references/integers';
import { type Checksum, type Steps, stepsOf } from './algorithm';

export type Algorithm = () => Pick<Checksum<unknown>, 'write' | 'value'>;

function stepsOfSink(algorithm: Algorithm): Steps<unknown, unknown> {
  type Sink = ReturnType<Algorithm>;
  return {
    width: 0,
    initial: undefined,
    update(state, bytes, start, end) {
      const sink = (state as Sink | undefined) ?? algorithm();
      sink.write(viewOf(bytes, start, end - start));
      return sink;
    },
    finish: (sink) => (sink as Sink).value,
  };
}

/** Runs an algorithm over a range in which the checksum's own bytes, at the index `own`, count as zero. */
export class Digest {
  private readonly steps: Steps<unknown, unknown>;
  private readonly zeros: Uint8Array;

  constructor(
    algorithm: Algorithm,
    private readonly codec: Codec,
  ) {
    requireFunction(algorithm, 'the algorithm, such as crc32 without a call');
    this.steps = stepsOf(algorithm) ?? stepsOfSink(algorithm);
    this.zeros = new Uint8Array(codec.size.min);
    const { width } = this.steps;
    const isNumeric = mayBeInteger(codec);
    const fits = isNumeric && codec.most >= 2 ** width - 1;
    if (width === 0 || fits) return;
    const found = isNumeric ? `one that ends at ${codec.most}` : 'another kind';
    throw new SchemaError(
      'invalid-argument',
      `expected a schema for an unsigned integer of ${width} bits, found ${found}`,
    );
  }

  readonly over = (bytes: Uint8Array, start: number, end: number, own: number): unknown => {
    const { steps, zeros } = this;
    const isInside = own >= start && own < end;
    let state = steps.update(steps.initial, bytes, start, isInside ? own : end, 0);
    if (isInside) {
      state = steps.update(state, zeros, 0, zeros.length, own - start);
      state = steps.update(state, bytes, own + zeros.length, end, own - start + zeros.length);
    }
    const sum = steps.finish(state);
    const isInteger = typeof sum === 'bigint' || Number.isInteger(sum);
    return isInteger && mayBeInteger(this.codec) ? integerFor(this.codec, sum as number) : sum;
  };

  readonly agrees = (stored: unknown, computed: unknown): boolean => {
    if (stored === computed) return true;
    if (typeof stored === 'object') return this.codec.compare(stored, computed, undefined) === 0;
    const { twins } = this.steps;
    return twins !== undefined && [stored, computed].every((sum) => twins.includes(Number(sum)));
  };

  emitDisagrees(code: Emitter, stored: string, computed: string): string {
    const sum = code.variable(computed);
    return `${sum}!==${stored}&&!${code.call(this.agrees, stored, sum)}`;
  }

  /** An expression for the same. Without `own`, those bytes are outside the range or zero already. */
  emit(code: Emitter, start: string, end: string, own?: string): string {
    const { steps, zeros } = this;
    const { buffer } = code;
    if (this.codec.kind !== 'integer' || steps.width === 0 || steps.width > 32)
      return `${code.bind(this.over)}(${buffer},${start},${end},${own ?? -1})`;
    const update = (state: string, rest: string): string => `${code.bind(steps.update)}(${state},${rest})`;
    const first = code.literal(steps.initial);
    let state = update(first, `${buffer},${start},${end},0`);
    if (own !== undefined) {
      const after = `${own}+${zeros.length}`;
      const upToOwn = update(
        update(first, `${buffer},${start},${own},0`),
        `${code.bind(zeros)},0,${zeros.length},${own}-${start}`,
      );
      state = `${own}>=${start}&&${own}<${end}?${update(upToOwn, `${buffer},${after},${end},${after}-${start}`)}:${state}`;
    }
    return `${code.bind(steps.finish)}(${state})`;
  }
}
