// A word is an integer of 1 to 4 bytes. Its form is that count, negated where the low byte comes first.

export function loadWord(bytes: Uint8Array, at: number, form: number): number {
  const first = bytes[at];
  if (form === 1) return first;
  const second = bytes[at + 1];
  if (form === 2) return (first << 8) | second;
  if (form === -2) return first | (second << 8);
  const three =
    form > 0 ? (first << 16) | (second << 8) | bytes[at + 2] : first | (second << 8) | (bytes[at + 2] << 16);
  return form === 4 ? (three << 8) | bytes[at + 3] : form === -4 ? three | (bytes[at + 3] << 24) : three;
}

export function storeWord(view: DataView, at: number, form: number, word: number): void {
  if (form === 1) view.setUint8(at, word);
  else if (form === 4 || form === -4) view.setInt32(at, word, form < 0);
  else {
    if (form === 3 || form === -3) view.setUint8(form < 0 ? at + 2 : at++, word >> 16);
    view.setInt16(at, word, form < 0);
  }
}

export function formOf(size: number, isLittle: boolean): number {
  return isLittle && size > 1 ? -size : size;
}
