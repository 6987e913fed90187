// The plain form of a struct whose fields do not depend on each other. It needs no scope, and takes small integers
// from a table, which spares three calls for each. A cell handles success only: its member makes the error.
import type { Cell, Fields } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { Scope } from '../engine/scope';
import { loadWord, storeWord } from '../engine/words';
import type { Writer } from '../engine/writer';

export function readFlat(reader: Reader, cells: readonly Cell[], object: Scope['object'], fields: Fields): object {
  const { bytes, end } = reader;
  let { index } = reader;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    const { word, spare } = cell;
    let value;
    if (word !== 0 && index + (word < 0 ? -word : word) <= end) {
      const top = loadWord(bytes, index, word) << (spare - cell.shift);
      // An engine that has seen one large result here would box the small ones too.
      value = top >= 0 || cell.isSigned ? top >> spare : spare > 0 ? (top >>> spare) | 0 : top >>> 0;
      index += cell.size;
    } else {
      reader.index = index;
      if (word !== 0) cell.member.read(reader, new Scope(fields, object, undefined, index));
      value = reader.field(cell.name, cell.codec);
      ({ index } = reader);
    }
    object[cell.name] = value;
  }
  reader.index = index;
  return object;
}

export function writeFlat(writer: Writer, cells: readonly Cell[], object: Scope['object']): void {
  let i = 0;
  let bits = 0;
  // Engines look a property up far faster inside `for…in`, and most objects have their fields in wire order.
  for (const key in object) {
    if (i === cells.length || key !== cells[i].name) break;
    bits = writeCell(writer, cells[i++], object[key], bits);
  }
  for (; i < cells.length; i++) bits = writeCell(writer, cells[i], object[cells[i].name], bits);
}

/** Takes and returns the bits of a word that is not complete yet. */
function writeCell(
  writer: Writer,
  { name, codec, word, size, shift, spare, isSigned }: Cell,
  value: unknown,
  bits: number,
): number {
  if (
    word === 0 ||
    typeof value !== 'number' ||
    (isSigned ? (value << spare) >> spare : (value << spare) >>> spare) !== value
  ) {
    writer.field(name, codec, value);
    return 0;
  }
  bits |= (value << spare) >>> (spare - shift);
  if (size === 0) return bits;
  const at = writer.take(size);
  storeWord(writer.view, at, word, bits);
  return 0;
}
