import { type Codec, type Emitter, mayBeInteger, requireFunction, SchemaError, viewOf } from '../engine';
import { integerFor } from '../references/integers';
import { type Checksum, type Steps, stepsOf } from './algorithm';
import type { Stretch } from './pseudo-header';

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

/** Runs an algorithm over a range in which the checksum's own bytes, at the index `own`, are skipped or replaced. */
export class Digest {
  private readonly steps: Steps<unknown, unknown>;
  /** What the checksum's own bytes count as. */
  private readonly standIn: Uint8Array;

  constructor(
    algorithm: Algorithm,
    private readonly codec: Codec,
    readonly ownBytes: number | 'skip',
  ) {
    requireFunction(algorithm, 'the algorithm, such as crc32 without a call');
    this.steps = stepsOf(algorithm) ?? stepsOfSink(algorithm);
    this.standIn = ownBytes === 'skip' ? new Uint8Array() : new Uint8Array(codec.size.min).fill(ownBytes);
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

  readonly over = (
    bytes: Uint8Array,
    start: number,
    end: number,
    own: number,
    before: readonly Stretch[] = [],
  ): unknown => {
    const { steps, standIn } = this;
    const isInside = own >= start && own < end;
    let [state, position] = [steps.initial, 0];
    const add = (source: Uint8Array, from: number, to: number): void => {
      state = steps.update(state, source, from, to, position);
      position += to - from;
    };
    for (const stretch of before) add(...stretch);
    add(bytes, start, isInside ? own : end);
    if (isInside) {
      add(standIn, 0, standIn.length);
      add(bytes, own + this.codec.size.min, end);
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

  /** Another value that stands for the same sum, or else the sum. */
  twinOf(sum: unknown): unknown {
    const { twins } = this.steps;
    const twin = twins?.includes(Number(sum)) ? twins.find((other) => other !== Number(sum)) : undefined;
    return twin === undefined ? sum : integerFor(this.codec, twin);
  }

  emitDisagrees(code: Emitter, stored: string, computed: string): string {
    const sum = code.variable(computed);
    return `${sum}!==${stored}&&!${code.call(this.agrees, stored, sum)}`;
  }

  /** An expression for the same. Without `own`, those bytes are outside the range or zero already. */
  emit(
    code: Emitter,
    start: string,
    end: string,
    own: string | undefined,
    before: readonly (readonly string[])[],
  ): string {
    const { steps, standIn } = this;
    const { buffer } = code;
    if (this.codec.kind !== 'integer' || steps.width === 0 || steps.width > 32)
      return code.call(
        this.over,
        buffer,
        start,
        end,
        own ?? -1,
        `[${before.map((stretch) => `[${stretch.join()}]`).join()}]`,
      );
    const stateAfter = (stretches: readonly (readonly string[])[]): string =>
      [...before, ...stretches].reduce(
        ([state, position], [bytes, from, to]) => [
          code.call(steps.update, state, bytes, from, to, position),
          `${position}+${to}-(${from})`,
        ],
        [code.literal(steps.initial), '0'],
      )[0];
    const whole = stateAfter([[buffer, start, end]]);
    if (own === undefined) return code.call(steps.finish, whole);
    const around = stateAfter([
      [buffer, start, own],
      [code.bind(standIn), '0', String(standIn.length)],
      [buffer, `${own}+${this.codec.size.min}`, end],
    ]);
    return code.call(steps.finish, `${own}>=${start}&&${own}<${end}?${around}:${whole}`);
  }
}
