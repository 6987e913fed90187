import { type Codec, DecodeError, type Path, type Writer } from '../engine';
import { type Guard, LazyValue } from '../operands/lazy-value';
import { isSame } from '../operands/same';
import type { Surroundings } from '../operands/surroundings';
import { SourceFailure } from '../sources/store';
import { awaiting, type Job, perform, Reading, type Steps, type Traced } from './reading';

/** What all regions of one `deferred` share. */
export interface Content {
  readonly inner: Codec;
  readonly surroundings: Surroundings;
}

/** How a region was met. Neighbours mostly share one, which halves what a long list of them holds in memory. */
interface Setting {
  readonly content: Content;
  readonly reading: Reading;
  readonly values: readonly unknown[];
  readonly depth: number;
  readonly path: Path | undefined;
}

/** What a region keeps once its value has been asked for. */
interface Progress {
  outcome?: { readonly value: unknown } | { readonly error: unknown };
  loading?: Promise<unknown> | undefined;
}

const PIECE = 0x100000;
const NO_GUARDS: readonly Guard[] = [];

export class DeferredRegion extends LazyValue implements Traced {
  declare offset: number;
  declare length: number;
  readonly #setting: Setting;
  #guards = NO_GUARDS;
  #progress: Progress | undefined;

  /** `path` counts from the start of the reading, and is left out where that does not keep one. */
  constructor(
    content: Content,
    reading: Reading,
    offset: number,
    length: number,
    values: readonly unknown[],
    depth: number,
    path?: Path,
  ) {
    super();
    this.offset = offset;
    this.length = length;
    const neighbour = reading.all.at(-1);
    const last = neighbour && #setting in neighbour ? neighbour.#setting : undefined;
    const isShared = last?.content === content && last.values === values && last.depth === depth && last.path === path;
    this.#setting = isShared ? last : { content, reading, values, depth, path };
    reading.all.push(this);
  }

  get content(): Content {
    return this.#setting.content;
  }

  get values(): readonly unknown[] {
    return this.#setting.values;
  }

  get path(): Path | undefined {
    return this.#setting.path;
  }

  get key(): string {
    return `${this.offset}+${this.length}`;
  }

  get isLoaded(): boolean {
    const outcome = this.#progress?.outcome;
    return outcome !== undefined && 'value' in outcome;
  }

  get guards(): readonly Guard[] {
    return this.#guards;
  }

  guard(guard: Guard): void {
    const guards = this.#guards;
    // A listing has many regions with a guard or two each, and literals cost a fraction of a spread.
    this.#guards = guards.length === 0 ? [guard] : guards.length === 1 ? [guards[0], guard] : [...guards, guard];
  }

  /** The reading of its content. */
  get job(): Job {
    const { inner, surroundings } = this.#setting.content;
    const outer = this.#setting.reading.job;
    const start = this.offset - outer.origin;
    const scope = inner.needs.length > 0 ? () => surroundings.scopeOf(this.#setting.values, start) : undefined;
    return {
      ...outer,
      codec: inner,
      start,
      end: start + this.length,
      depth: this.#setting.depth,
      scope,
      fills: 'region',
      outer: this,
    };
  }

  *pathOf(signal: AbortSignal | undefined): Steps<Path> {
    const reading = this.#setting.reading;
    const outer = reading.job.outer ? yield* reading.job.outer.pathOf(signal) : [];
    return [...outer, ...(this.#setting.path ?? (yield* reading.pathOf(this.key, signal)))];
  }

  isTwin(other: unknown): boolean {
    if (
      !(other instanceof DeferredRegion) ||
      other.#setting.content !== this.#setting.content ||
      other.key !== this.key
    )
      return false;
    const [x, y] = [this.#setting.reading.job.store, other.#setting.reading.job.store];
    const isSameMemory = x.bytes?.buffer === y.bytes?.buffer && x.bytes?.byteOffset === y.bytes?.byteOffset;
    return (x === y || (x.bytes !== undefined && isSameMemory)) && isSame(this.#setting.values, other.#setting.values);
  }

  /** Reads the content anew, with what other fields store about it checked. */
  *read(signal: AbortSignal | undefined, job = this.job): Steps<unknown> {
    const guards = this.#guards;
    return yield* perform(new Reading(job), signal, {
      before: (input) => guards.forEach((guard) => guard.checkBytes?.(input)),
      after: (input, value) => guards.forEach((guard) => guard.checkValue?.(input, value, this)),
    });
  }

  private *settle(signal: AbortSignal | undefined): Steps<unknown> {
    const progress = (this.#progress ??= {});
    if (progress.outcome === undefined) {
      try {
        const value = yield* this.read(signal);
        progress.outcome ??= { value };
      } catch (error) {
        // The source may do better next time.
        if (!(error instanceof DecodeError) || error.code === 'source') throw error;
        progress.outcome ??= { error };
      }
    }
    if ('error' in progress.outcome) throw progress.outcome.error;
    return progress.outcome.value;
  }

  get(): unknown {
    const step = this.settle(this.#setting.reading.job.signal).next();
    if (step.done) return step.value;
    const { value: path } = this.pathOf(undefined).next();
    const detail = 'its source gives bytes only by promise; use load()';
    throw new DecodeError('source', detail, Array.isArray(path) ? (path as Path) : [], this.offset);
  }

  load(options?: { readonly signal?: AbortSignal | undefined }): Promise<unknown> {
    const own = options?.signal;
    // Calls that overlap share one read, unless one of them can be stopped by itself.
    if (own) return awaiting(this.settle(own));
    const progress = (this.#progress ??= {});
    return (progress.loading ??= awaiting(this.settle(this.#setting.reading.job.signal)).finally(
      () => (progress.loading = undefined),
    ));
  }

  /** Its bytes in pieces that are fetched one at a time. */
  async *pieces(signal = this.#setting.reading.job.signal): AsyncGenerator<Uint8Array> {
    const { store, start, end } = this.job;
    for (let at = start; at < end; at += PIECE) {
      try {
        signal?.throwIfAborted();
        yield await store.read(at, Math.min(end, at + PIECE), signal);
      } catch (thrown) {
        if (!(thrown instanceof SourceFailure)) throw thrown;
        const path = await awaiting(this.pathOf(signal));
        throw new DecodeError(
          'source',
          thrown.message,
          path,
          this.offset + at - start,
          'cause' in thrown ? { cause: thrown.cause } : undefined,
        );
      }
    }
  }

  stream(options?: { readonly signal?: AbortSignal | undefined }): ReadableStream<Uint8Array> {
    const pieces = this.pieces(options?.signal);
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      const piece = await pieces.next();
      if (piece.done) controller.close();
      else controller.enqueue(piece.value);
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  force(writer: Writer): unknown {
    return forceSteps(writer, this.settle(undefined), () => this.load());
  }
}

/** Runs steps while encoding. If they have to wait, `encodeTo` runs `later` and starts again, and all else fails. */
export function forceSteps(writer: Writer, steps: Steps<unknown>, later: () => Promise<unknown>): unknown {
  let step;
  try {
    step = steps.next();
  } catch (cause) {
    if (!(cause instanceof DecodeError)) throw cause;
    writer.fail(
      cause.code === 'limit' ? 'limit' : 'invalid-value',
      `its deferred bytes do not decode: ${cause.message}`,
      { cause },
    );
  }
  if (step.done) return step.value;
  const errands = writer.root.find(Errands);
  if (errands === undefined)
    writer.fail('invalid-value', 'its deferred bytes come only by promise; load() them, or use encodeTo()');
  errands.all.push(later);
  return undefined;
}

/** What has to be fetched before an encode can succeed. */
export class Errands {
  readonly all: (() => Promise<unknown>)[] = [];
  /** The stored bytes of regions that have to be copied into the buffer. */
  readonly fetched = new Map<DeferredRegion, Uint8Array>();
}
