// The footer: the field that has the attention in full, and the bits of its first bytes.
import type { Attention } from './attention';
import { byteOf, firstBitOf, maskOf } from './bits';
import { type Bytes, hexOf } from './bytes';
import { append, byId, update } from './dom';
import type { Field } from './model';
import { NONE } from './tree';

const SHOWN_BYTES = 4;

function rangeOf(bit: number, field: Field | undefined): string {
  const place = `At 0x${hexOf(byteOf(bit))} (${byteOf(bit)})`;
  if (!field) return place;
  const [amount, unit] = field.length % 8 === 0 ? [field.length / 8, 'byte'] : [field.length, 'bit'];
  const remarks = [field.isPointedTo && 'reached through a pointer', field.isCut && 'cut short by the error'];
  return [place, `${amount} ${unit}${amount === 1 ? '' : 's'}`, ...remarks].filter(Boolean).join(', ');
}

export function showDetails(attention: Attention, bytes: Bytes): void {
  const { tree } = attention;
  const strip = byId('bits');
  const groups = Array.from({ length: SHOWN_BYTES }, () => {
    const group = append(strip, 'div');
    return { group, digits: Array.from({ length: 8 }, () => append(group, 'span')), label: append(group, 'small') };
  });
  const digits = groups.flatMap((group) => group.digits);
  let firstByte = 0;
  /** The strip holds still while it is pointed at. */
  let isHeld = false;

  const onBit = (type: string, action: (bit: number) => void): void =>
    strip.addEventListener(type, ({ target }) => {
      const nth = digits.indexOf(target as HTMLElement);
      isHeld = true;
      if (nth >= 0) action(firstByte * 8 + nth);
    });
  onBit('pointermove', (bit) => attention.point(attention.ownerOf(bit)));
  onBit('click', (bit) => attention.selectBit(bit));
  strip.addEventListener('pointerleave', () => {
    isHeld = false;
    attention.point(NONE);
  });

  attention.onChange(() => {
    const index = attention.pointed === NONE ? attention.selected : attention.pointed;
    const field = index === NONE ? undefined : tree.fields[index];
    const kind = field?.kind === 'field' ? '' : `(${field?.kind ?? 'no field'})`;
    update(byId('path'), `${tree.pathOf(index)} ${kind}`.trim() || '(whole)');
    update(byId('value'), field?.value ?? '');
    update(byId('range'), rangeOf(field ? firstBitOf(field) : attention.cursor, field));

    const [pointed, selected] = [attention.shown(attention.pointed), attention.shown(attention.selected)];
    if (!isHeld) firstByte = byteOf(pointed ? firstBitOf(pointed) : attention.cursor);
    for (const [nth, { group, digits: cells, label }] of groups.entries()) {
      const byte = firstByte + nth;
      const value = bytes.at(attention.space, byte);
      group.style.visibility = value === undefined ? 'hidden' : '';
      update(label, hexOf(byte, 4));
      for (const [bit, cell] of cells.entries()) {
        const isIn = (mask: number): boolean => (mask & (0x80 >> bit)) !== 0;
        const marks = { selected: isIn(maskOf(selected, byte)), pointed: isIn(maskOf(pointed, byte)) };
        update(cell, isIn(value ?? 0) ? '1' : '0', marks);
      }
    }
  });
}
