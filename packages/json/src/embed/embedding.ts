import { importValue, referenceToRead } from '../convert/from-js.js';
import { fromShape } from '../convert/from-shape.js';
import { checkShape } from '../convert/shape-forms.js';
import type { Shape } from '../convert/shape.js';
import { describe, failure, ROOT } from '../error.js';
import { Json } from '../json.js';
import { MAX_GROWTH } from '../limits.js';
import {
  isCount,
  parseRulesFrom,
  sameRules,
  type BytesOptions,
  type ParseOptions,
  type ParseRules,
} from '../options.js';
import { referenceIn } from '../tree/reference.js';
import { isAsParsed } from '../tree/tape.js';
import type { Value } from '../tree/value.js';
import { encodeBytes } from '../unicode/encodings.js';
import { bytesStyleFrom, serializeBytes, type BytesStyle } from '../write/serialize.js';

/** How embedded JSON is read, and how it is written. */
export interface JsonSchemaOptions extends ParseOptions, BytesOptions {
  /** Pads written text with spaces to a multiple of this many bytes. GLB needs 4. */
  readonly align?: number | undefined;
}

/** Converts between a value and the bytes of its field in a binary format. */
export class Embedding {
  private readonly rules: ParseRules;
  private readonly style: BytesStyle;
  private readonly align: number;
  /** The bytes that each document was read from. A document keeps no white space and no spelling of its strings. */
  private readonly sources = new WeakMap<object, Uint8Array>();

  constructor(
    private readonly fixedSize: number | undefined,
    private readonly shape: Shape,
    options: JsonSchemaOptions | undefined,
  ) {
    checkShape(shape);
    this.rules = parseRulesFrom(options);
    this.style = bytesStyleFrom(options);
    this.align = options?.align ?? 1;
    if (!isCount(this.align) || this.align < 1 || this.align > MAX_GROWTH) {
      throw failure('invalid-argument', `align must be from 1 to ${MAX_GROWTH} bytes, not ${describe(this.align)}`);
    }
  }

  decode(bytes: Uint8Array): unknown {
    const document = Json.parse(bytes, this.rules);
    if (this.shape !== 'json') return document.to(this.shape);
    // A copy, because the bytes are a view of the whole input.
    this.sources.set(document, new Uint8Array(bytes));
    return document;
  }

  encode(source: unknown): Uint8Array {
    const place = referenceIn(source)?.place;
    const original = place && isAsParsed(place) ? this.sources.get(source as Json) : undefined;
    if (original) return original;
    const { shape, rules } = this;
    const value = shape === 'json' ? this.contentOf(source) : fromShape(source, shape, rules);
    return this.padded(serializeBytes(value, this.style, ROOT));
  }

  /** A `Json` is written as it is, provided that these rules would read it back. */
  private contentOf(source: unknown): Value {
    const document = referenceToRead(source);
    if (document && sameRules(document.rules, this.rules)) return document.value;
    const imported = importValue(source, this.rules, ROOT);
    return document ? document.value : imported;
  }

  private padded(text: Uint8Array): Uint8Array {
    const space = encodeBytes(' ', this.style.encoding);
    let size = text.length;
    while (this.fixedSize === undefined ? size % this.align > 0 : size + space.length <= this.fixedSize) {
      size += space.length;
    }
    if (size === text.length) return text;
    const bytes = new Uint8Array(size);
    bytes.set(text);
    for (let offset = text.length; offset < size; offset++) bytes[offset] = space[offset % space.length];
    return bytes;
  }
}
