/** Bytes from hex digits; white space is ignored. */
export function hex(digits: string): Uint8Array<ArrayBuffer> {
  const compact = digits.replace(/\s/g, '');
  if (!/^([0-9a-f]{2})*$/i.test(compact)) throw new Error(`Not hex: ${digits}`);
  return new Uint8Array(Buffer.from(compact, 'hex'));
}

export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}
