import {
  type AnySchema,
  type BinaryInput,
  type Codec,
  DecodeError,
  type DecodeOptions,
  EncodeError,
  errorOf,
  type Input,
  inputBytes,
  type Limits,
  limitsOf,
  objectOf,
  Reader,
  type Runner,
  takeOutput,
  viewOf,
  writePlain,
  type Writer,
} from '../engine';
import { PlainCodec } from '../islands/islands';
import { isIdentical } from '../operands/same';
import { Editor } from './editor';
import { Keeper } from './keeper';
import { Original } from './original';
import { Surveyor } from './surveyor';

/** Starts each pass at the top of the original. */
class Patching extends PlainCodec {
  private readonly editor: Editor;

  constructor(
    private readonly inner: Codec,
    private readonly top: Original,
    limits: Limits,
  ) {
    super(inner.size, [inner]);
    this.editor = new Editor(limits);
  }

  read(reader: Reader): unknown {
    return this.inner.read(reader);
  }

  write(writer: Writer, value: unknown): void {
    const { editor, inner } = this;
    writer.standIns = editor;
    writer.add(new Keeper(editor));
    editor.visit = { node: this.top, depth: 0 };
    editor.enterRegion(writer, inner);
    writer.write(inner, value);
    editor.visit = undefined;
  }

  compare(x: unknown, y: unknown): number {
    return this.inner.compare(x, y, undefined);
  }
}

/** The tree of the original, and whether the schema comes to its end. */
function survey(codec: Codec, bytes: Uint8Array, limits: Limits): [top: Original, isWhole: boolean] {
  const top = new Original(codec, undefined, bytes, 0, 0);
  const reader = new Reader(bytes, { ...limits, checksums: false });
  const surveyor = (reader.observer = new Surveyor(top, limits));
  try {
    surveyor.content(reader, codec);
    surveyor.region(reader, codec);
    return [top, reader.finish() === bytes.length];
  } catch (thrown) {
    throw errorOf(thrown, reader, bytes);
  }
}

function isUnchanged(runner: Runner, bytes: Uint8Array, value: unknown, limits: Limits): boolean {
  try {
    return isIdentical(value, runner.decodePrefix(bytes, limits).value);
  } catch (error) {
    // Decoded bytes are views, so an edit may have changed the original under its checksum.
    if (error instanceof DecodeError && error.code === 'checksum') return false;
    throw error;
  }
}

/**
 * New bytes: those of `original`, changed only where `value` differs from what they decode to, with the lengths,
 * offsets and checksums that depend on the change. An edit that would move bytes which the schema does not describe, or
 * damage a shared target, is an `EncodeError` with the code `conflict`.
 * @example
 * const Entry = struct(padding(1), value('name', string(u8)));
 * patch(Entry, Uint8Array.of(0xee, 1, 0x61), { name: 'bc' }); // ee 02 62 63
 */
export function patch<S extends AnySchema<unknown, never>>(
  schema: S,
  original: BinaryInput,
  value: NoInfer<Input<S>>,
  options?: DecodeOptions,
): Uint8Array<ArrayBuffer> {
  const { runner } = objectOf(schema);
  const [input, limits] = [inputBytes(original), limitsOf(options)];
  const bytes = viewOf(input, 0, input.length);
  if (isUnchanged(runner, bytes, value, limits)) return bytes.slice();
  const [top, isWhole] = survey(runner.codec, bytes, limits);
  const writer = writePlain(new Patching(runner.codec, top, limits), value, limits);
  writer.standIns = undefined;
  const result = takeOutput(writer, writer.index);
  try {
    if (isWhole) objectOf(schema).decode(result, options);
    else runner.decodePrefix(result, limits);
  } catch (cause) {
    if (!(cause instanceof DecodeError)) throw cause;
    throw new EncodeError(
      'conflict',
      `the edit does not fit the layout of the original: ${cause.message}`,
      cause.path,
      { cause },
    );
  }
  return result;
}
