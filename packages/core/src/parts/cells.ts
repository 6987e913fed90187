// Most fields are small integers. The plain form takes those from a table, which spares three calls for each.
// Only success is handled here: a cell that fails has its member run, and that makes the error.
import type { Cell, Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import type { Scope } from '../engine/scope';
import type { Writer } from '../engine/writer';

export function readMembers(
  members: readonly Member[],
  tables: readonly (readonly Cell[] | undefined)[],
  reader: Reader,
  scope: Scope,
): void {
  const { object } = scope;
  for (let i = 0; i < members.length; i++) {
    const cells = tables[i];
    const { bytes, index } = reader;
    if (cells === undefined || index + cells[0].size > reader.end) {
      members[i].read(reader, scope);
      continue;
    }
    const { size, isLittle } = cells[0];
    let word = 0;
    for (let rank = 0; rank < size; rank++) word = (word << 8) | bytes[index + (isLittle ? size - 1 - rank : rank)];
    for (let j = 0; j < cells.length; j++) {
      const { name, shift, spare, isSigned } = cells[j];
      const top = word << (spare - shift);
      object[name] = isSigned || (spare === 0 && top >= 0) ? top >> spare : spare > 0 ? (top >>> spare) | 0 : top >>> 0;
    }
    reader.index = index + size;
  }
}

export function writeMembers(
  members: readonly Member[],
  tables: readonly (readonly Cell[] | undefined)[],
  writer: Writer,
  scope: Scope,
): void {
  const { object } = scope;
  for (let i = 0; i < members.length; i++) {
    const cells = tables[i];
    let word = 0;
    let j = 0;
    for (; cells !== undefined && j < cells.length; j++) {
      const { name, shift, spare, isSigned } = cells[j];
      const value = object[name];
      if (typeof value !== 'number' || (isSigned ? (value << spare) >> spare : (value << spare) >>> spare) !== value)
        break;
      word |= (value << spare) >>> (spare - shift);
    }
    if (j !== cells?.length) {
      members[i].write(writer, scope);
      continue;
    }
    const { size, isLittle } = cells[0];
    const at = writer.take(size);
    const { bytes } = writer;
    for (let rank = 0; rank < size; rank++, word >>= 8) bytes[at + (isLittle ? rank : size - 1 - rank)] = word;
  }
}
