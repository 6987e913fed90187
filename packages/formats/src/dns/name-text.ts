// A label may hold any byte, so the text of a name has the escapes of zone files: `\.`, `\\` and `\DDD`.
import type { Labels } from './name';

const MAX_BYTES = 255;
const SPECIAL = /[^ -~]|[.\\]/g;
const LABEL = /(?:[^.\\]|\\(?:[01]\d\d|2[0-4]\d|25[0-5]|\D))+/g;

function isPlain(label: string): boolean {
  for (let i = 0; i < label.length; i++) {
    const code = label.charCodeAt(i);
    if (code < 0x20 || code > 0x7e || code === 0x2e || code === 0x5c) return false;
  }
  return true;
}

const escapeOf = (character: string): string =>
  `\\${'.\\'.includes(character) ? character : String(character.charCodeAt(0)).padStart(3, '0')}`;

const unescaped = (label: string): string =>
  label.replace(/\\(\d{3}|.)/g, (_, code: string) => (code.length === 3 ? String.fromCharCode(Number(code)) : code));

function requireShort(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`expected a name of at most ${MAX_BYTES} bytes, found ${bytes}`);
}

export function textOf(labels: Labels): string {
  let text = '';
  let bytes = 1;
  for (let i = 0, label = labels[0]; label !== ''; label = labels[++i]) {
    if (typeof label !== 'string') {
      labels = label;
      i = -1;
      continue;
    }
    text += (bytes > 1 ? '.' : '') + (isPlain(label) ? label : label.replace(SPECIAL, escapeOf));
    bytes += 1 + label.length;
  }
  requireShort(bytes);
  return text || '.';
}

export function labelsOf(text: string): Labels {
  if (text === '.') return [''];
  if (/[^ -~]/.test(text)) throw new Error('expected a name in ASCII; write other bytes as \\DDD, or use Punycode');
  const written = text.match(LABEL) ?? [];
  const joined = written.join('.');
  if (joined === '' || (text !== joined && text !== `${joined}.`))
    throw new Error('expected a name such as example.com');
  const labels = [...written.map(unescaped), ''];
  if (labels.some(({ length }) => length > 63)) throw new Error('expected labels of at most 63 bytes');
  requireShort(labels.reduce((bytes, label) => bytes + 1 + label.length, 0));
  return labels;
}
