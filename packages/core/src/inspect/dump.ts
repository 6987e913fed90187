// Lays entries out in columns: offset, bytes, text and annotation.
import { checkedLimit, type DecodeError, escapeControls, hexOf, plural } from '../engine';
import type { ByteRange } from '../positions/coverage';
import type { FieldNode } from './field';
import type { DumpOptions } from './inspection';
import { type Entry, outline } from './outline';
import { type Cell, cellsOf } from './placement';
import { showSize } from './values';

/** An error, and the bit up to which the input had been read. */
export interface Stop {
  readonly error: DecodeError;
  readonly stop: number;
}

interface Row {
  readonly cells: readonly Cell[];
  readonly asBits: boolean;
  readonly annotation: string;
  /** Set where these are converted bytes. */
  readonly bytes?: Uint8Array | undefined;
}

const BYTES_PER_ROW = 8;
const BYTES_PER_ROW_OF_BITS = 2;
const BYTES_WIDTH = 23;
/** Indenting for ever would make the dump quadratic in the depth. */
const MAX_INDENT = 20;

const STYLES = { dim: 2, fault: 31, value: 32, bits: 33, name: 36 };

export class Dump {
  private readonly color: boolean;
  private readonly maxBits: number;
  private readonly maxItems: number;
  private readonly offsetWidth: number;

  constructor(
    private readonly bytes: Uint8Array,
    options: DumpOptions | undefined,
  ) {
    this.color = options?.color === true;
    this.maxBits = Math.floor(checkedLimit('maxBytes', options?.maxBytes) ?? 32) * 8;
    this.maxItems = checkedLimit('maxItems', options?.maxItems) ?? 16;
    this.offsetWidth = Math.max(4, bytes.length.toString(16).length);
  }

  text(root: FieldNode, fault: Stop | undefined, undescribed: readonly ByteRange[]): string {
    const rows = outline(root, this.maxItems, fault?.error.path).flatMap((entry) => this.rowsOf(entry));
    for (const [i, { offset, length }] of undescribed.entries()) {
      const entry = { depth: 0, remark: 'not described', start: offset * 8, end: (offset + length) * 8 };
      if (i < this.maxItems) rows.push(...this.rowsOf(entry));
      else {
        rows.push(
          ...this.rowsOf({ depth: 0, remark: `… ${plural(undescribed.length - i, 'more gap')}`, start: 0, end: 0 }),
        );
        break;
      }
    }
    return (fault ? this.linesWithFault(rows, fault) : rows.map((row) => this.lineOf(row))).join('\n');
  }

  /** Adds what was not read, a mark under the byte that the error names, and its message. */
  private linesWithFault(read: Row[], { error, stop }: Stop): string[] {
    const end = this.bytes.length * 8;
    const unread = (start: number, upTo: number): Row[] =>
      start < upTo ? this.rowsOf({ depth: 0, remark: 'not decoded', start, end: upTo }) : [];
    const hasFault = ({ cells, bytes }: Row): boolean => !bytes && cells.some(({ index }) => index === error.offset);
    const from = stop - (stop % 8);
    let rows = read.concat(unread(from, end));
    // The byte may be among those that were elided.
    if (!rows.some(hasFault) && error.offset * 8 < end) {
      const at = error.offset * 8;
      const window = { cells: cellsOf(at, Math.min(end, at + 64), undefined), asBits: false, annotation: '' };
      rows = read.concat(unread(from, at), at < from ? [window, ...unread(from, end)] : unread(at, end));
    }
    const lines = rows.map((row) => this.lineOf(row));
    const marked = rows.findLastIndex(hasFault);
    if (marked < 0) lines.push(`${this.offsetOf(error.offset)}  ${this.paint('fault', `^^ ${error.code}`)}`);
    else {
      const { cells, asBits } = rows[marked];
      const column = this.offsetWidth + 2 + (error.offset - cells[0].index) * (asBits ? 9 : 3);
      lines.splice(marked + 1, 0, ' '.repeat(column) + this.paint('fault', `^^ ${error.code}`));
    }
    lines.push(this.paint('fault', `✗ ${escapeControls(error.message)}`));
    return lines;
  }

  private rowsOf(entry: Entry): Row[] {
    const { start, end, run } = entry;
    // Eliding a single row would save nothing.
    const shownEnd = end - start <= this.maxBits + 8 * BYTES_PER_ROW ? end : start + this.maxBits;
    const cells = cellsOf(start, shownEnd, run);
    const asBits = cells.some(({ mask }) => mask !== 0xff);
    const groups: Cell[][] = [[]];
    for (const cell of cells) {
      const group = groups[groups.length - 1];
      const hasRoom = group.length < (asBits ? BYTES_PER_ROW_OF_BITS : BYTES_PER_ROW);
      if (group.length === 0 || (hasRoom && cell.index === group[0].index + group.length)) group.push(cell);
      else groups.push([cell]);
    }
    const indent = this.indentOf(entry.depth);
    const rows = groups.map((group, i) => ({
      cells: group,
      bytes: entry.bytes,
      asBits,
      annotation: i === 0 ? indent + this.annotationOf(entry) : indent,
    }));
    if (shownEnd === end) return rows;
    const elision = this.paint('dim', `… ${showSize(end - shownEnd).replace(' ', ' more ')}`);
    return [...rows, { cells: [], asBits, annotation: `${indent}  ${elision}` }];
  }

  private indentOf(depth: number): string {
    return this.paint(
      'dim',
      '│ '.repeat(Math.min(depth, MAX_INDENT)) + (depth > MAX_INDENT ? `+${depth - MAX_INDENT} ` : ''),
    );
  }

  private annotationOf({ name = '', remark = '', value, isFaulty = false }: Entry): string {
    const label = [
      isFaulty && name ? this.paint('fault', `✗ ${name}`) : this.paint('name', name),
      this.paint('dim', remark === '' || remark.startsWith('…') ? remark : `(${remark})`),
    ]
      .filter(Boolean)
      .join(' ');
    return value === undefined ? label : `${label}${label && ': '}${this.paint('value', value)}`;
  }

  private lineOf({ cells, asBits, annotation, bytes: converted }: Row): string {
    const offset = cells.length > 0 ? this.offsetOf(cells[0].index) : ' '.repeat(this.offsetWidth);
    const bytes = Uint8Array.from(cells, ({ index }) => (converted ?? this.bytes)[index]);
    const digits = asBits ? cells.map(({ mask }, i) => bitsOf(bytes[i], mask)).join(' ') : hexOf(bytes);
    const text = asBits ? '' : String.fromCharCode(...bytes).replace(/[^ -~]/g, '·');
    const columns = [
      offset,
      (asBits ? this.paint('bits', digits) : digits) + ' '.repeat(BYTES_WIDTH - digits.length),
      this.paint('dim', text) + ' '.repeat(BYTES_PER_ROW - text.length),
      annotation,
    ];
    // An offset in converted bytes is marked, since it is none of the input's.
    const [first, ...others] = columns;
    return `${first}${converted && cells.length > 0 ? "'" : ' '} ${others.join('  ')}`.trimEnd();
  }

  private offsetOf(index: number): string {
    return this.paint('dim', index.toString(16).padStart(this.offsetWidth, '0'));
  }

  private paint(style: keyof typeof STYLES, text: string): string {
    return this.color && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }
}

/** Such as `0100····` for the high half of 0x45. */
function bitsOf(byte: number, mask: number): string {
  let digits = '';
  for (let bit = 0x80; bit > 0; bit >>= 1) digits += mask & bit ? (byte & bit ? '1' : '0') : '·';
  return digits;
}
