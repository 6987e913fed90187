import {
  doubt,
  hexOf,
  isBytes,
  type LengthRule,
  NEEDS_BYTES,
  type ReadEmitter,
  type Reader,
  requireArgument,
  SEES_END,
  STRETCHES,
  whenFinal,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { Extent, Rule, type TextUnit } from './extent';
import { emitEndWithin, endRegion } from './region-end';
import { leavesOut, noteLeftOut } from './slack';

/** The index of the first terminator that starts a whole number of `step`s from `start`, or -1. */
export function find(bytes: Uint8Array, start: number, end: number, terminator: Uint8Array, step: number): number {
  const first = terminator[0];
  for (let at = start, last = end - terminator.length; at <= last; at += step) {
    if (bytes[at] !== first) continue;
    let matched = 1;
    while (matched < terminator.length && bytes[at + matched] === terminator[matched]) matched++;
    if (matched === terminator.length) return at;
  }
  return -1;
}

class TerminatedExtent extends Extent {
  readonly range = { min: 0, max: Infinity };

  constructor(
    private readonly terminator: Uint8Array,
    private readonly step: number,
    private readonly options: UntilOptions,
  ) {
    const { keep, optionalAtEnd } = options;
    super(
      { min: optionalAtEnd ? 0 : terminator.length, max: terminator.length },
      [],
      optionalAtEnd ? SEES_END | STRETCHES | NEEDS_BYTES : 0,
    );
    this.trailer = keep ? 0 : terminator.length;
    this.isSearched = true;
  }

  override taken(reader: Reader, length: number): number {
    return this.options.optionalAtEnd && length >= reader.remaining ? length : length + this.trailer;
  }

  override emitTaken(code: ReadEmitter, length: string): string {
    const whole = `${length}+${this.trailer}`;
    return this.options.optionalAtEnd
      ? code.variable(`${code.index()}+${length}<${code.end}?${whole}:${length}`)
      : whole;
  }

  read(reader: Reader): number {
    const { position: start, remaining, trail } = reader;
    const available = Math.floor(remaining);
    const checkpoint = trail?.enter(reader, this);
    const searched = checkpoint?.index ?? 0;
    const length =
      reader.hasIndexes && !reader.stretch
        ? this.findInBytes(reader, searched)
        : this.findInCopies(reader, searched, available);
    if (length >= 0 || this.options.optionalAtEnd) {
      trail?.leave();
      if (length < 0) noteLeftOut(reader, this);
      return length < 0 ? available : length + this.terminator.length - this.trailer;
    }
    checkpoint?.reach(reader, Math.max(0, available - (available % this.step) - this.terminator.length));
    trail?.starve(Math.floor(start + remaining) + 1);
    reader.seek(start + available);
    reader.fail('end-of-input', `expected the terminator <${hexOf(this.terminator)}>, found the end`, start);
  }

  private findInBytes({ bytes, index, end }: Reader, searched: number): number {
    const at = find(bytes, index + searched, end, this.terminator, this.step);
    return at < 0 ? at : at - index;
  }

  /** Bytes at a bit position or in a file have to be copied to be searched, so the window doubles until it holds the end. */
  private findInCopies(reader: Reader, searched: number, available: number): number {
    const start = reader.position;
    for (let window = 16; ; window *= 2) {
      const count = Math.min(window, available - searched);
      reader.seek(start + searched);
      const first = reader.take(count);
      const at = find(reader.bytes, first, first + count, this.terminator, this.step);
      reader.seek(start);
      if (at >= 0) return searched + at - first;
      if (count < window) return -1;
    }
  }

  write(): void {
    // The terminator comes afterwards.
  }

  override close(writer: Writer, start: number): void {
    const { terminator, step } = this;
    const { keep, optionalAtEnd } = this.options;
    const isKept = keep && find(writer.bytes, start, writer.index, terminator, step) >= 0;
    const isLeftOut = optionalAtEnd && (keep ? !isKept : leavesOut(writer, this));
    const wanted = isLeftOut ? -1 : writer.index - (keep ? terminator.length : 0);
    if (isLeftOut) endRegion(writer, 1);
    else if (!keep) writer.put(terminator);
    const end = writer.index;
    whenFinal(writer, start, end, (last, bytes) => {
      const at = find(bytes, start, end, terminator, step);
      const shown = `terminator <${hexOf(terminator)}>`;
      if (at < 0 && !isLeftOut) doubt(last, 'ambiguous', `the data must end with its ${shown}`);
      else if (at !== wanted) doubt(last, 'ambiguous', `the data holds its own ${shown} at byte ${at - start}`);
    });
  }

  private emitFind(code: ReadEmitter | WriteEmitter, start: string, end: string): string {
    if (this.terminator.length > 1)
      return code.variable(code.call(find, code.buffer, start, end, code.bind(this.terminator), this.step));
    const at = code.variable(start);
    code.line(`while(${at}<${end}&&${code.buffer}[${at}]!==${this.terminator[0]})${at}++`);
    return code.variable(`${at}<${end}?${at}:-1`);
  }

  emitRead(code: ReadEmitter): string {
    const here = code.sync();
    const at = this.emitFind(code, here, code.end);
    if (!this.options.optionalAtEnd) code.line(`if(${at}<0)${code.failure(code.end)}`);
    const end = this.trailer > 0 ? at : `${at}+${this.terminator.length}`;
    return code.variable(`${this.options.optionalAtEnd ? `(${at}<0?${code.end}:${end})` : end}-${here}`);
  }

  emitWrite(): void {
    // The terminator comes afterwards.
  }

  override emitClose(code: WriteEmitter, start: string): void {
    const { keep, optionalAtEnd } = this.options;
    const end = code.variable(code.index(keep ? -this.terminator.length : 0));
    if (!keep) code.bytes(Array.from(this.terminator, String));
    const at = this.emitFind(code, start, code.index());
    if (!keep) code.failIf(`${at}!==${end}`);
    else {
      code.block(`if(${at}<0)`, () => (optionalAtEnd ? emitEndWithin(code, 0) : code.line(code.failure())));
      code.failIf(`${at}>=0&&${at}!==${end}`);
    }
  }
}

export type Terminator = number | bigint | string | Uint8Array;

/** What else may become of a terminator. */
export interface UntilOptions {
  /** The terminator is the end of the value, in both directions. */
  readonly keep?: boolean | undefined;
  /** Without a terminator, the data goes to the end of the region. */
  readonly optionalAtEnd?: boolean | undefined;
}

export class Until extends Rule {
  constructor(
    readonly terminator: Terminator,
    readonly options: UntilOptions,
  ) {
    super();
  }

  extent(unit: TextUnit | undefined): Extent {
    const { terminator } = this;
    const size = unit?.size ?? 1;
    const bytes = markerBytes(terminator, unit);
    const wanted = `${unit ? 'a code unit, text in the encoding' : 'a byte, ASCII text'} or bytes as the terminator`;
    requireArgument(bytes !== undefined && bytes.length > 0 && bytes.length % size === 0, wanted, terminator);
    return new TerminatedExtent(bytes, size, this.options);
  }
}

/** The bytes of a terminator or a pad, or `undefined` if the encoding has none for it. */
export function markerBytes(marker: Terminator, unit: TextUnit | undefined): Uint8Array | undefined {
  if (isBytes(marker)) return new Uint8Array(marker);
  if (typeof marker === 'string') return unit ? unit.encode(marker) : asciiBytes(marker);
  if (typeof marker !== 'number' || marker >>> 0 !== marker) return undefined;
  if (unit === undefined || unit.size === 1) return marker < 256 ? Uint8Array.of(marker) : undefined;
  return marker < (unit.size === 2 ? 0x10000 : 0x110000) ? unit.encode(String.fromCodePoint(marker)) : undefined;
}

function asciiBytes(text: string): Uint8Array | undefined {
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  return codes.every((code) => code < 128) ? Uint8Array.from(codes) : undefined;
}

/**
 * The length that ends at a terminator, which is consumed and, unless it is kept, left out. For text a number is one whole code unit.
 * For an array it is an item, where items have its type, and otherwise the byte at which an item would start.
 * @example
 * string(until('\r\n')).encode('OK'); // 4f 4b 0d 0a
 */
export function until(terminator: number | bigint | string | Uint8Array, options?: UntilOptions): LengthRule<'until'> {
  return new Until(terminator, {
    keep: options?.keep === true,
    optionalAtEnd: options?.optionalAtEnd === true,
  }) as never;
}
