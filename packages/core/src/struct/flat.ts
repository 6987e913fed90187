// A shortcut of the plain form, for a struct whose fields do not depend on each other. It needs no scope, and takes
// small integers from a table, which spares three calls for each. It handles success only: a part makes the error.
import {
  type BasePart,
  type Codec,
  isClosed,
  isInheritedName,
  NEEDS_BITS,
  type Reader,
  Scope,
  type Writer,
} from '../engine';
import { Sequence } from './sequence';
import { ValuePart } from './value';

/**
 * A field, and for a bare integer of at most 32 bits where it lies in its word. A word has 1 to 4 bytes. Its form is
 * that count, negated where the low byte comes first.
 */
export interface FlatField {
  readonly name: string;
  readonly codec: Codec;
  readonly part: BasePart;
  /** 0 for a field that only its codec can read. */
  readonly form: number;
  /** The bytes that it consumes, which is 0 while more fields share the word. */
  readonly size: number;
  /** The bits of the word below the field. */
  readonly shift: number;
  /** 32 less the field's width. */
  readonly spare: number;
  readonly isSigned: boolean;
}

/** For bare integers the form of their word, which is 0 for bits; for bit fields of one word, their fields. */
const forms = new WeakMap<Codec, number>();
const packed = new WeakMap<BasePart, () => FlatField[] | undefined>();

function formOf(size: number, isLittle: boolean): number {
  return isLittle && size > 1 ? -size : size;
}

/** Says that a codec is nothing but an integer of 1 to 4 bytes, or as many bits as its size says. */
export function declareBareInteger(codec: Codec, isLittle: boolean): void {
  forms.set(codec, codec.traits & NEEDS_BITS ? 0 : formOf(codec.size.min, isLittle));
}

/** Says that a part is one word, into which `body` is packed from the high or the low bit on. */
export function declareWord(part: BasePart, body: BasePart, isLittle: boolean, isLowFirst: boolean): void {
  const size = part.size.min;
  packed.set(part, () => {
    const fields = flatFieldsOf(body);
    // A field that has a form already lies in a word of its own, with its own order and padding.
    if (!fields?.every(({ codec, form }) => form === 0 && forms.get(codec) === 0) || fields.length === 0)
      return undefined;
    let used = 0;
    return fields.map(({ name, codec }, i) => {
      const width = codec.size.min * 8;
      const shift = isLowFirst ? used : size * 8 - used - width;
      used += width;
      return flatField(name, codec, part, formOf(size, isLittle), i === fields.length - 1 ? size : 0, shift);
    });
  });
}

function flatField(name: string, codec: Codec, part: BasePart, form: number, size: number, shift: number): FlatField {
  // A name that has been a key is compared by identity, however it was made.
  [name] = Object.keys({ [name]: 0 });
  return { name, codec, part, form, size, shift, spare: form && 32 - 8 * codec.size.min, isSigned: codec.least < 0 };
}

/** The part's fields, if it has nothing else and none needs a scope. */
export function flatFieldsOf(part: BasePart): FlatField[] | undefined {
  if (!isClosed(part)) return undefined;
  if (part instanceof Sequence) {
    const lists = part.parts.map(flatFieldsOf);
    return lists.includes(undefined) ? undefined : (lists as FlatField[][]).flat();
  }
  if (!(part instanceof ValuePart) || isInheritedName(part.name)) return packed.get(part)?.();
  const form = forms.get(part.codec) ?? 0;
  return [flatField(part.name, part.codec, part, form, Math.abs(form), 0)];
}

function loadWord(bytes: Uint8Array, at: number, form: number): number {
  const first = bytes[at];
  if (form === 1) return first;
  const second = bytes[at + 1];
  if (form === 2) return (first << 8) | second;
  if (form === -2) return first | (second << 8);
  const three =
    form > 0 ? (first << 16) | (second << 8) | bytes[at + 2] : first | (second << 8) | (bytes[at + 2] << 16);
  return form === 4 ? (three << 8) | bytes[at + 3] : form === -4 ? three | (bytes[at + 3] << 24) : three;
}

function storeWord(view: DataView, at: number, form: number, word: number): void {
  if (form === 1) view.setUint8(at, word);
  else if (form === 4 || form === -4) view.setInt32(at, word, form < 0);
  else {
    if (form === 3 || form === -3) view.setUint8(form < 0 ? at + 2 : at++, word >> 16);
    view.setInt16(at, word, form < 0);
  }
}

export function readFlat(reader: Reader, fields: readonly FlatField[], object: Scope['object']): object {
  const { bytes, end } = reader;
  let { index } = reader;
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i];
    const { form, spare } = field;
    let value;
    if (form !== 0 && index + (form < 0 ? -form : form) <= end) {
      const top = loadWord(bytes, index, form) << (spare - field.shift);
      // A runtime that has seen one large result here would box the small ones too.
      value = top >= 0 || field.isSigned ? top >> spare : spare > 0 ? (top >>> spare) | 0 : top >>> 0;
      index += field.size;
    } else {
      reader.index = index;
      if (form !== 0) field.part.read(reader, new Scope(field.part.fields, object, undefined, index));
      value = reader.field(field.name, field.codec);
      ({ index } = reader);
    }
    object[field.name] = value;
  }
  reader.index = index;
  return object;
}

export function writeFlat(writer: Writer, fields: readonly FlatField[], object: Scope['object']): void {
  let i = 0;
  let bits = 0;
  // Runtimes look a property up far faster inside `for…in`, and most objects have their fields in wire order.
  for (const key in object) {
    if (i === fields.length || key !== fields[i].name) break;
    bits = writeField(writer, fields[i++], object[key], bits);
  }
  for (; i < fields.length; i++) bits = writeField(writer, fields[i], object[fields[i].name], bits);
}

/** Takes and returns the bits of a word that is not complete yet. */
function writeField(
  writer: Writer,
  { name, codec, form, size, shift, spare, isSigned }: FlatField,
  value: unknown,
  bits: number,
): number {
  if (
    form === 0 ||
    typeof value !== 'number' ||
    (isSigned ? (value << spare) >> spare : (value << spare) >>> spare) !== value
  ) {
    writer.field(name, codec, value);
    return 0;
  }
  bits |= (value << spare) >>> (spare - shift);
  if (size === 0) return bits;
  const at = writer.take(size);
  storeWord(writer.view, at, form, bits);
  return 0;
}
