import type { DecodeErrorCode } from '../../errors/errors';
import { plural } from '../../errors/wording';
import type { Limits } from '../model/options';
import type { Codec } from '../model/piece';
import { type Budget, newBudget } from './budget';
import { Cursor } from './cursor';
import { errorOf, Fault } from './fault';
import type { Observer, Trail } from './onlookers';

/** Reads one region in the plain form. */
export class Reader extends Cursor {
  /** The position at which the region ends. */
  declare end: number;
  /** The offset in the whole input or stream of the position 0. */
  declare origin: number;
  declare budget: Budget;
  declare observer: Observer | undefined;
  declare trail: Trail | undefined;

  /** With `outer`, these are other bytes within the same decode. */
  constructor(bytes: Uint8Array, limits: Limits, outer?: Reader) {
    super(bytes, limits, outer);
    this.end = bytes.length;
    this.origin = outer?.origin ?? 0;
    this.budget = outer?.budget ?? newBudget(bytes.length);
    this.observer = outer?.observer;
    this.trail = undefined;
  }

  /** A subclass that does not have all its input in `bytes` has these two. */
  within?(start: number, end: number): Reader;
  stretch?(start: number, end: number): readonly [Uint8Array, number, number];

  get remaining(): number {
    return this.end - this.position;
  }

  /** Whether all that is left is no data, for items of at least this size. */
  isAtEnd(_itemSize: number): boolean {
    return this.index === this.end;
  }

  /** Consumes `count` bytes and returns their index. Read `bytes` only afterwards: a subclass may swap it. */
  take(count: number): number {
    const at = this.index;
    if (count > this.end - at) this.require(count);
    this.index = at + count;
    return at;
  }

  byte(): number {
    const at = this.take(1);
    return this.bytes[at];
  }

  require(amount: number, wanted?: string): void {
    const left = this.remaining;
    if (amount <= left) return;
    this.trail?.starve(Math.ceil(this.position + amount));
    this.fail('end-of-input', this.shortage(amount, left, wanted));
  }

  protected shortage(amount: number, left: number, wanted: string | undefined, unit = 'byte'): string {
    const found = `${wanted ? plural(left, unit) : left}${this.end < this.bytes.length && unit === 'byte' ? ' in the region' : ''}`;
    return `expected ${wanted ? `${wanted}, at least ` : ''}${plural(amount, unit)}, found ${found}`;
  }

  field(key: string | number, codec: Codec): unknown {
    this.path.push(key);
    const value = this.observer === undefined ? codec.read(this) : this.observer.field(this, key, codec);
    this.path.pop();
    return value;
  }

  /** Ends the region, and returns the index after all that was read of it. */
  finish(): number {
    this.finishStates(this);
    return this.index;
  }

  requireEnd(of: string): void {
    const left = this.end - this.finish();
    if (left > 0) this.fail('trailing-bytes', `expected the end of the ${of}, found ${plural(left, 'byte')}`);
  }

  /** Reads the outermost value, and leaves the index after it. */
  run(codec: Codec, mustFill: boolean): unknown {
    try {
      const value = codec.read(this);
      if (mustFill) this.requireEnd('input');
      else this.finish();
      return value;
    } catch (error) {
      throw errorOf(error, this, this.bytes);
    }
  }

  fault(code: DecodeErrorCode, detail: string, options?: ErrorOptions, position = this.position): Fault {
    const { origin } = this;
    return new Fault(code, detail, [...this.path], options, Math.floor(origin + position), origin + this.position);
  }

  fail(code: DecodeErrorCode, detail: string, position?: number, options?: ErrorOptions): never {
    throw this.fault(code, detail, options, position);
  }
}
