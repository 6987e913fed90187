import {
  type AnySchema,
  type BinaryInput,
  checkedLimit,
  DecodeError,
  type DecodeResult,
  errorOf,
  type IfComplete,
  inputBytes,
  limitsOf,
  type Need,
  objectOf,
  Reader,
  requireArgument,
} from '../engine';
import { Dump, type Stop } from './dump';
import { FieldNode } from './field';
import type { DumpOptions, Inspection, InspectOptions } from './inspection';
import { Recorder } from './recorder';

/**
 * Decodes as `safeDecode` does, and records where each field lies. The result prints as an annotated hex dump; on bad
 * input that shows all that was read and marks where it stopped.
 * @example
 * console.log(inspect(struct(value('port', u16be), value('name', string(u8))), Uint8Array.of(0, 80, 2, 0x68, 0x69)));
 * // 0000  00 50                    ·P        port: 80
 * // 0002  02                       ·         name (length): 2
 * // 0003  68 69                    hi        name: "hi"
 */
export function inspect<Value, Needs extends Need = never>(
  schema: AnySchema<Value, Needs>,
  input: IfComplete<Needs, BinaryInput>,
  options?: InspectOptions,
): Inspection<Value> {
  const { codec } = objectOf(schema).runner;
  const bytes = inputBytes(input);
  const reader = new Reader(bytes, limitsOf(options));
  const recorder = new Recorder(reader, checkedLimit('keepItems', options?.keepItems) ?? Infinity, options?.enters);
  reader.observer = recorder;

  let result: DecodeResult<Value>;
  let fault: Stop | undefined;
  try {
    const value = codec.read(reader) as Value;
    recorder.close(reader, value);
    reader.requireEnd('input');
    result = { ok: true, value };
  } catch (thrown) {
    const error = errorOf(thrown, reader, bytes);
    if (!(error instanceof DecodeError)) throw error;
    result = { ok: false, error };
    fault = { error, stop: recorder.abandon() ?? reader.index * 8 };
  }

  const { root } = recorder;
  const undescribed = recorder.coverage.gaps(0, bytes.length);
  const format = (layout?: DumpOptions): string => {
    const field = layout?.field ?? root;
    const tree = field instanceof FieldNode ? field.isolatedFrom(root) : undefined;
    requireArgument(tree !== undefined, 'a field of this inspection', field);
    // An error lies in a field that it has cut short, or is about one that was read.
    const isAffected = !field.isComplete || field.path.every((key, depth) => key === fault?.error.path[depth]);
    return new Dump(bytes, layout).text(
      tree,
      isAffected ? fault : undefined,
      layout?.undescribed && !fault ? undescribed : [],
    );
  };
  const printers = {
    format,
    toString: () => format(),
    [Symbol.for('nodejs.util.inspect.custom')]: (_depth: number, stream?: { colors?: boolean }) =>
      format({ color: stream?.colors }),
  };
  return { ...result, root, undescribed, ...printers };
}
