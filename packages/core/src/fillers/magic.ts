import {
  describe,
  exactly,
  isBytes,
  type NoFields,
  type Part,
  partOf,
  quote,
  type ReadEmitter,
  type Reader,
  requireArgument,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { Filler, MAX_UNROLLED } from './filler';

export class Magic extends Filler {
  constructor(readonly bytes: Uint8Array) {
    super(exactly(bytes.length));
  }

  private readonly isAt = (input: Uint8Array, at: number): boolean =>
    this.bytes.every((byte, i) => input[at + i] === byte);

  read(reader: Reader): void {
    const { position } = reader;
    if (reader.remaining < this.size.min)
      reader.require(this.size.min, `the magic ${show(this.bytes, isText(this.bytes))}`);
    const at = reader.take(this.bytes.length);
    if (!this.isAt(reader.bytes, at)) {
      const both = [this.bytes, reader.bytes.subarray(at, at + this.bytes.length)];
      const [wanted, found] = both.map((bytes) => show(bytes, both.every(isText)));
      reader.fail('unexpected-value', `expected the magic ${wanted}, found ${found}`, position);
    }
    reader.observer?.filler(reader, 'magic', position);
  }

  write(writer: Writer): void {
    writer.put(this.bytes);
  }

  emitRead(code: ReadEmitter): void {
    const { bytes } = this;
    if (bytes.length > MAX_UNROLLED) code.failIf(`!${code.call(this.isAt, code.buffer, code.take(bytes.length)(0))}`);
    else
      code.failIf(
        code
          .bytes(bytes.length)
          .map((byte, i) => `${byte}!==${bytes[i]}`)
          .join('||'),
      );
  }

  emitWrite(code: WriteEmitter): void {
    const { bytes } = this;
    if (bytes.length > MAX_UNROLLED) code.line(`${code.buffer}.set(${code.bind(bytes)},${code.take(bytes.length)(0)})`);
    else code.bytes(Array.from(bytes, String));
  }
}

function isText(bytes: Uint8Array): boolean {
  return bytes.length <= 40 && bytes.every((byte) => byte >= 32 && byte < 127);
}

function show(bytes: Uint8Array, asText: boolean): string {
  return asText ? quote(String.fromCharCode(...bytes)) : describe(bytes);
}

/**
 * Bytes that must be there, such as a file's signature. Each character of a text is one byte, up to `\xff`.
 * @example
 * struct(magic('\x89PNG')).encode({}); // 89 50 4e 47
 */
export function magic(signature: string | Uint8Array | readonly number[]): Part<NoFields> {
  const given: unknown =
    typeof signature === 'string' ? Array.from(signature, (character) => character.charCodeAt(0)) : signature;
  const isValid =
    isBytes(given) ||
    (Array.isArray(given) && given.every((byte: unknown) => typeof byte === 'number' && (byte & 255) === byte));
  requireArgument(isValid && given.length > 0, 'bytes, or text of characters up to \\xff', signature);
  return partOf(new Magic(new Uint8Array(given)));
}
