import {
  type AnySchema,
  doubt,
  exactly,
  type LengthRule,
  plural,
  type ReadEmitter,
  type Reader,
  readerAt,
  requireArgument,
  requireInteger,
  SchemaObject,
  SEES_END,
  spend,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { leaveToPlain } from '../islands/islands';
import { Extent, Rule, type TextUnit } from '../lengths/extent';
import { markerBytes, type Terminator } from '../lengths/until';
import { positionAt, positionOf } from '../positions/layout';
import { Marker } from './marker';
import { readBack } from '../read-back/output-reader';

/** Which occurrence `before` looks for. */
export interface BeforeOptions {
  /** Looks for the last occurrence in the region, from its end backwards. */
  readonly last?: boolean | undefined;
  /** With `last`: it starts no more than this many bytes before the end. */
  readonly within?: number | undefined;
  /** Without an occurrence, the data goes to the end of the region. */
  readonly optionalAtEnd?: boolean | undefined;
}

class BeforeExtent extends Extent {
  readonly range = { min: 0, max: Infinity };

  constructor(
    private readonly marker: Marker,
    private readonly options: BeforeOptions,
    private readonly step: number,
  ) {
    super(exactly(0), [marker], options.last === true || options.optionalAtEnd === true ? SEES_END : 0);
    this.isSearched = true;
  }

  /** The length, or -1. */
  private readonly search = (reader: Reader): number => {
    const { marker, step } = this;
    const { position: start, end, trail } = reader;
    const { last = false, within = Infinity, optionalAtEnd = false } = this.options;
    const final = end - ((end - start) % step);
    const checkpoint = trail?.enter(reader, this);
    const reach = checkpoint && ((at: number) => checkpoint.reach(reader, Math.abs(at - (last ? final : start))));
    const searched = checkpoint?.index ?? 0;
    const at = last
      ? marker.find(reader, final - searched, Math.max(start, end - within), -step, reach)
      : marker.find(reader, start + searched, end, step, reach);
    if (at < 0 && !last) trail?.starve(end + 1);
    trail?.leave();
    // What lies behind the data is searched again for each such length.
    if (last && end - at > 64) spend(reader, end - Math.max(at, start, end - within), start);
    return at >= 0 ? at - start : optionalAtEnd ? end - start : -1;
  };

  read(reader: Reader): number {
    const [{ position }, { within }] = [reader, this.options];
    const length = this.search(reader);
    if (length >= 0) return length;
    reader.seek(reader.end);
    reader.fail(
      'end-of-input',
      `expected ${this.marker.wording}${within === undefined ? ', found the end' : ` in the last ${plural(within, 'byte')}, found none`}`,
      position,
    );
  }

  write(): void {
    // What follows has to be the marker.
  }

  override close(writer: Writer, start: number): void {
    const length = positionOf(writer) - positionAt(writer, start);
    readBack(writer, this, start, (reader, last) => {
      const found = this.search(reader);
      const { wording } = this.marker;
      if (found === length) return;
      const isEarly = found >= 0 && found < length;
      doubt(
        last,
        'ambiguous',
        isEarly
          ? `the data holds ${wording} at byte ${found}`
          : `the data is not followed by ${this.options.last ? 'the last of ' : ''}${wording}`,
      );
    });
  }

  emitRead(code: ReadEmitter): string {
    const length = code.variable(code.call(this.search, readerAt(code, code.sync())));
    code.line(`if(${length}<0)${code.failure(code.end)}`);
    return length;
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

export class Before extends Rule {
  constructor(
    private readonly given: unknown,
    readonly options: BeforeOptions,
  ) {
    super();
  }

  markerFor(unit: TextUnit | undefined): Marker {
    const { given } = this;
    if (given instanceof SchemaObject) return new Marker(given.codec);
    const bytes = markerBytes(given as Terminator, unit);
    requireArgument(bytes !== undefined && bytes.length > 0, 'a byte, text, bytes or a schema to stop before', given);
    return new Marker(bytes);
  }

  extent(unit: TextUnit | undefined): Extent {
    return new BeforeExtent(this.markerFor(unit), this.options, unit?.size ?? 1);
  }
}

/**
 * The length that ends where some bytes begin, or where a schema would decode. They are left for what follows. An array
 * looks for them where an item would start.
 * @example
 * struct(value('key', string(before('='))), value('rest', string(rest))).decode(Uint8Array.of(0x61, 0x3d, 0x62));
 * // { key: 'a', rest: '=b' }
 */
export function before(
  marker: number | string | Uint8Array | AnySchema<unknown, never>,
  options: BeforeOptions = {},
): LengthRule<'until'> {
  const { last, within, optionalAtEnd } = options;
  if (within !== undefined) requireInteger(within, 'a distance', 0);
  requireArgument(within === undefined || last === true, 'last: true beside within', last);
  return new Before(marker, { last, within, optionalAtEnd }) as never;
}
