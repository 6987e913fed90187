import { isPlain, QUOTE } from '../unicode/ascii.js';
import { decodeAscii } from '../unicode/utf8.js';

const BUFFER_SIZE = 16_384;
/** Longer text is cheaper to link into the result than to copy. */
const MAX_COPIED = 128;

/** Linked pieces shorter than this on average take more memory as nodes of the result than as a copy. */
const MIN_AVERAGE_LINKED = 32;

/** Writing calls no user code, so one buffer serves every output. */
let shared: DataView | undefined;

/**
 * Builds a long string from many short pieces. Concatenating each would allocate a node for each, so short ASCII is
 * gathered as bytes, and decoded a buffer at a time.
 */
export class Output {
  private readonly words = (shared ??= new DataView(new ArrayBuffer(BUFFER_SIZE)));
  private readonly buffer = new Uint8Array(this.words.buffer);
  private size = 0;
  private text = '';
  /** The pieces that are not in the buffer, and the offset at which each belongs. */
  private linked: { readonly offset: number; readonly piece: string }[] = [];

  character(code: number): void {
    if (this.size === BUFFER_SIZE) this.flush();
    this.buffer[this.size++] = code;
  }

  /** Appends text that is known to be ASCII. */
  ascii(text: string): void {
    if (text.length > MAX_COPIED) {
      this.link(text);
      return;
    }
    const start = this.makeRoom();
    for (let index = 0; index < text.length; index++) this.buffer[start + index] = text.charCodeAt(index);
    this.size = start + text.length;
  }

  /** Appends a short run of ASCII bytes, four at a time. The source must have three to spare after it. */
  bytes(source: DataView, from: number, count: number): void {
    const start = this.makeRoom();
    const { words } = this;
    for (let index = 0; index < count; index += 4)
      words.setInt32(start + index, source.getInt32(from + index, true), true);
    this.size = start + count;
  }

  /** Appends short text in quotes if none of it needs an escape or is beyond ASCII, and says whether it did. */
  plainString(text: string): boolean {
    if (text.length > MAX_COPIED) return false;
    let size = this.makeRoom();
    const { buffer } = this;
    buffer[size++] = QUOTE;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (!isPlain(code)) return false;
      buffer[size++] = code;
    }
    buffer[size++] = QUOTE;
    this.size = size;
    return true;
  }

  /** Appends any text. */
  link(piece: string): void {
    this.linked.push({ offset: this.size, piece });
  }

  finish(): string {
    this.flush();
    return this.text;
  }

  /** Makes room for one short piece and its quotes, and returns where it goes. */
  private makeRoom(): number {
    if (this.size + MAX_COPIED + 2 > BUFFER_SIZE) this.flush();
    return this.size;
  }

  private flush(): void {
    const gathered = decodeAscii(this.buffer, this.size);
    this.text += this.linked.length === 0 ? gathered : this.withLinked(gathered);
    this.linked = [];
    this.size = 0;
  }

  private withLinked(gathered: string): string {
    const pieces = [];
    let [start, length] = [0, 0];
    for (const { offset, piece } of this.linked) {
      pieces.push(gathered.slice(start, offset), piece);
      start = offset;
      length += piece.length;
    }
    pieces.push(gathered.slice(start));
    const isDense = length + gathered.length < MIN_AVERAGE_LINKED * pieces.length;
    return isDense ? pieces.join('') : pieces.reduce((text, piece) => text + piece);
  }
}
