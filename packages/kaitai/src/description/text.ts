import { fail } from '../faults/fault';

/** The most bytes or characters in one description. */
export const MAX_LENGTH = 2 ** 21;

/** YAML tells its encoding by a byte-order mark, or by the zeros beside its first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a file, with one kind of line end. */
export function textOf(content: string | Uint8Array, file: string): string {
  if (content.length > MAX_LENGTH) fail({ file, line: 1, column: 1 }, `the file is larger than ${MAX_LENGTH} bytes`);
  const text = typeof content === 'string' ? content : decoded(content, file);
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n');
}

function decoded(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0].split('\n');
    const place = { file, line: lines.length, column: lines[lines.length - 1].length + 1 };
    return fail(place, `the text is not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
  }
}
