import {
  type Budget,
  type Codec,
  DecodeError,
  errorOf,
  Fault,
  Interruption,
  type Limits,
  MISS,
  newBudget,
  origins,
  type Path,
  Reader,
  readerWithin,
  type Scope,
} from '../engine';
import { Untraced } from '../islands/untraced';
import { type LazyValue, LazyValues } from '../operands/lazy-value';
import { compiledReadOf, tryReading } from '../islands/compiled-reads';
import { Excerpt, SparseReader } from '../sources/sparse-reader';
import { type Store, storeOver } from '../sources/store';
import { Windows } from '../sources/windows';

/** One run of a codec over some bytes of an input: a decode, or the loading of a deferred region. */
export interface Job {
  readonly codec: Codec;
  readonly store: Store;
  /** The offset that the store's first byte has in the input. */
  readonly origin: number;
  readonly start: number;
  readonly end: number;
  readonly limits: Limits;
  readonly budget: Budget;
  readonly depth: number;
  /** Gives the outer fields that the codec refers to. */
  readonly scope?: (() => Scope) | undefined;
  /** What the region has to be filled to the end of, or `undefined` if bytes may be left. */
  readonly fills: 'input' | 'region' | undefined;
  readonly signal?: AbortSignal | undefined;
  /** The region whose content this is. */
  readonly outer?: { pathOf(signal: AbortSignal | undefined): Steps<Path> } | undefined;
}

/** Work that yields a promise whenever it has to wait for bytes. */
export type Steps<Result> = Generator<Promise<unknown>, Result, undefined>;

export async function awaiting<Result>(steps: Steps<Result>): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await step.value;
  }
}

/** The deferred regions of a job. It is a state of the outermost reader. */
export class Reading extends LazyValues {
  private paths: Map<string, Path> | undefined;

  constructor(readonly job: Job) {
    super();
  }

  /** That of a reader, which an ordinary decode gets on first use. */
  static of({ whole, limits, budget }: Reader): Reading {
    const reader = whole.find(Excerpt)?.whole ?? whole;
    const { bytes, origin } = reader;
    return (
      reader.find(Reading) ??
      reader.add(
        new Reading({
          codec: reader.find(Untraced)?.root as Codec,
          store: storeOver(bytes),
          origin,
          start: 0,
          end: bytes.length,
          limits,
          budget,
          depth: 0,
          fills: undefined,
        }),
      )
    );
  }

  /** Generated code keeps no path, so when one is needed the plain form reads the same bytes again. */
  *pathOf(key: string, signal: AbortSignal | undefined): Steps<Path> {
    let { paths } = this;
    if (paths === undefined) {
      const { job } = this;
      let isComplete = true;
      const again = new Reading({
        ...job,
        limits: { ...job.limits, checksums: false },
        budget: newBudget(job.budget.inputLength),
      });
      try {
        yield* perform(again, signal, { isPlain: true });
      } catch (error) {
        // The paths that it has found by then still hold.
        isComplete = error instanceof DecodeError && error.code !== 'source';
      }
      paths = new Map((again.all as Traced[]).toReversed().map((region) => [region.key, region.path ?? []]));
      if (isComplete) this.paths = paths;
    }
    return paths.get(key) ?? [];
  }
}

export interface Traced extends LazyValue {
  readonly key: string;
  readonly path: Path | undefined;
}

export interface Performance {
  readonly isPlain?: boolean;
  /** Run with a reader of the whole input, before and after the codec. */
  readonly before?: (input: Reader) => void;
  readonly after?: (input: Reader, value: unknown) => void;
}

/** A reader of a job's region, over the one of its whole input. */
export function regionOf(input: Reader, { start, end, depth, scope }: Job): Reader {
  const reader = readerWithin(input, start, end);
  if (start === 0 && end === input.end) reader.region = input;
  reader.depth = depth;
  reader.scope = scope?.();
  return reader;
}

export function inputOf(reading: Reading, signal?: AbortSignal, isPlain = false): Reader {
  const { store, limits, budget, origin, end } = reading.job;
  const input = store.bytes
    ? new Reader(store.bytes, limits)
    : SparseReader.over(new Windows(store, signal, end), limits, isPlain);
  input.add(reading);
  return Object.assign(input, { budget, origin });
}

function readAll(input: Reader, job: Job, isPlain: boolean): unknown {
  const { codec, fills } = job;
  const reader = regionOf(input, job);
  const { scope } = reader;
  let value: unknown = MISS;
  if (reader instanceof SparseReader) value = reader.readQuickly(codec);
  else if (!isPlain) {
    const { states } = input;
    value = tryReading(reader, compiledReadOf(codec));
    if (value === MISS) reader.states = undefined;
    input.states = value === MISS ? states?.slice(0, 1) : input.states;
  }
  if (value === MISS) value = codec.read(reader);
  for (let each = scope; each; each = each.parent) each.finishStates(reader);
  if (reader.region !== reader) input.finishStates(reader);
  if (fills) reader.requireEnd(fills);
  return value;
}

/** Does the job, trying again from where it stopped whenever bytes have to be fetched. */
export function* perform(
  reading: Reading,
  signal: AbortSignal | undefined,
  { isPlain = false, before, after }: Performance,
): Steps<unknown> {
  const { job } = reading;
  const input = inputOf(reading, signal, isPlain);
  const sparse = input instanceof SparseReader ? input : undefined;
  let [isChecked, result]: [boolean, { readonly value: unknown } | undefined] = [false, undefined];
  for (;;) {
    signal?.throwIfAborted();
    sparse?.restart();
    try {
      if (!isChecked) before?.(input);
      isChecked = true;
      result ??= { value: readAll(input, job, isPlain) };
      // A custom schema may have swallowed the signal to wait.
      if (sparse?.awaited) result = undefined;
      else {
        after?.(input, result.value);
        return result.value;
      }
    } catch (thrown) {
      if (thrown instanceof Interruption) throw thrown.reason;
      if (!sparse?.awaited) {
        const error = errorOf(thrown, input, input.bytes);
        const fault = error instanceof DecodeError && origins.get(error)?.fault;
        if (!fault || !job.outer) throw error;
        const path = [...(yield* job.outer.pathOf(signal)), ...fault.path];
        throw errorOf(new Fault(fault.code, fault.detail, path, fault.options, fault.offset), input, input.bytes);
      }
    }
    yield sparse.awaited;
  }
}
