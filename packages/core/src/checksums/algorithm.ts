import { inputBytes } from '../engine';

/** A running checksum. It is a sink, so `schema.write(value, checksum)` feeds it. */
export interface Checksum<Value = number> {
  /** Adds the next bytes. How the data is cut into pieces makes no difference. */
  write(bytes: Uint8Array): void;
  /** The checksum of all that was written so far. */
  readonly value: Value;
  /** Starts anew. */
  reset(): void;
}

/** Makes a running checksum when called, and is what the part `checksum` takes. */
export type ChecksumAlgorithm<Value = number> = () => Checksum<Value>;

/** An algorithm as pure functions over a state, which a schema runs in place, with no object made. */
export interface Steps<State = number, Value = number> {
  readonly width: number;
  readonly initial: State;
  /** `position` is the count of bytes before these. */
  readonly update: (state: State, bytes: Uint8Array, start: number, end: number, position: number) => State;
  readonly finish: (state: State) => Value;
  /** Two results that stand for one, so that either may be stored for the other. */
  readonly twins?: readonly number[];
}

const stepsByAlgorithm = new WeakMap<object, Steps<unknown, unknown>>();

export function algorithmOf<State, Value>(steps: Steps<State, Value>): ChecksumAlgorithm<Value> {
  const algorithm = (): Checksum<Value> => {
    let state = steps.initial;
    let position = 0;
    return {
      write(input) {
        const bytes = inputBytes(input, position);
        state = steps.update(state, bytes, 0, bytes.length, position);
        position += bytes.length;
      },
      get value() {
        return steps.finish(state);
      },
      reset() {
        state = steps.initial;
        position = 0;
      },
    };
  };
  stepsByAlgorithm.set(algorithm, steps as Steps<unknown, unknown>);
  return algorithm;
}

/** `undefined` for a user's own algorithm. */
export function stepsOf(algorithm: object): Steps<unknown, unknown> | undefined {
  return stepsByAlgorithm.get(algorithm);
}
