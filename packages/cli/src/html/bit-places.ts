// In a bit field, offsets count in the order of reading, which for little-endian blocks or low bits first is not the
// order of the file. Core's dump is the only public account of where such bits lie.
import type { InspectedField, Inspection } from '@bitloom/core';
import { dumpOfChain, whileChanged } from '../inspection/partial-dump';
import type { Place } from '../page/model';

/** The widest number of a bit field. */
const MAX_BITS = 1024;

/** An offset, then bytes as `c3 00` or their bits as `··0101··`. */
const ROW = /^([\da-f]+) {2}((?:[01·]{8}|[\da-f]{2})(?: (?:[01·]{8}|[\da-f]{2}))*)/gm;

/** The bytes and masks of a field, unless they are simply whole bytes from its offset on. */
export function bitPlacesOf(inspection: Inspection<unknown>, field: InspectedField): Place[] | undefined {
  const { bitOffset, bitLength } = field;
  if (bitLength === 0 || bitLength > MAX_BITS || field === inspection.root) return undefined;
  const dump = whileChanged(field, { children: [], value: 0 }, () =>
    dumpOfChain(inspection, [field], { maxBytes: MAX_BITS }),
  );

  const places: Place[] = [];
  let found = 0;
  for (const [, offset, cells] of dump.matchAll(ROW)) {
    // The rows after these tell of an error.
    if (found >= bitLength) break;
    for (const [column, cell] of cells.split(' ').entries()) {
      const bits = cell.length === 2 ? '11111111' : cell.replaceAll('0', '1').replaceAll('·', '0');
      places.push([parseInt(offset, 16) + column, parseInt(bits, 2)]);
      found += bits.replaceAll('0', '').length;
    }
  }
  const isPlain = places.every(([index, mask], nth) => mask === 0xff && index === bitOffset / 8 + nth);
  return isPlain ? undefined : places;
}
