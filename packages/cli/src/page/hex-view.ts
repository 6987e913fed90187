import type { Attention } from './attention';
import { byteOf, firstBitOf, maskOf, ownersOf } from './bits';
import { type Bytes, hexOf } from './bytes';
import { append, byId, onKeys, update } from './dom';
import { NONE, type Tree } from './tree';
import { VirtualList } from './virtual-list';

const COLUMNS = 16;

/** Paints each eighth of a cell as its bit is marked. */
function stripesOf(pointed: number, selected: number): string {
  const stops = Array.from({ length: 8 }, (_, bit) => {
    const color =
      pointed & (0x80 >> bit) ? 'var(--pointed)' : selected & (0x80 >> bit) ? 'var(--selected)' : 'transparent';
    return `${color} ${bit * 12.5}% ${(bit + 1) * 12.5}%`;
  });
  return `linear-gradient(to right, ${stops.join()})`;
}

/** Every other field that starts a byte is shaded, so that neighbours stand apart. */
function shadesOf(tree: Tree): boolean[] {
  let isShaded = false;
  return tree.fields.map((field, index) => {
    const isLeaf = [...tree.childrenOf(index)].every((child) => tree.fields[child].kind !== 'field');
    if (isLeaf && field.length > 0 && firstBitOf(field) % 8 === 0) isShaded = !isShaded;
    return isShaded;
  });
}

/** The bytes, as digits and as characters. */
export class HexView {
  private readonly element = byId('hex');
  private readonly list: VirtualList;
  private readonly isShaded: readonly boolean[];
  /** The owners of the bits in view. Finding them takes a pass over all fields, so pointing reuses them. */
  private owners: { view: string; ofBits: Int32Array } = { view: '', ofBits: new Int32Array() };

  constructor(
    private readonly attention: Attention,
    private readonly bytes: Bytes,
    private readonly errorOffset: number | undefined,
  ) {
    this.isShaded = shadesOf(attention.tree);
    const addCells = (row: HTMLElement): void => {
      append(row, 'span', 'offset');
      for (let cell = 0; cell < 2 * COLUMNS; cell++) append(row, 'span');
    };
    this.list = new VirtualList(this.element, addCells, () => this.draw());
    attention.onChange((hasMoved) => {
      if (hasMoved) {
        // An error may lie just past the last byte.
        this.list.resize(Math.floor(this.size / COLUMNS) + 1);
        this.list.reveal(Math.floor(byteOf(attention.cursor) / COLUMNS));
      }
      this.draw();
    });
    this.listen();
  }

  private get size(): number {
    return this.bytes.spaces[this.attention.space].size;
  }

  private listen(): void {
    const { element, attention, list } = this;
    element.addEventListener('pointermove', (event) => {
      const bit = this.bitAt(event);
      attention.point(bit === undefined ? NONE : this.owners.ofBits[bit - list.top * COLUMNS * 8]);
    });
    element.addEventListener('pointerleave', () => attention.point(NONE));
    element.addEventListener('click', (event) => {
      const bit = this.bitAt(event);
      if (bit !== undefined) attention.selectBit(bit);
    });
    element.addEventListener('dblclick', () => attention.followPointer());

    const moveTo = (bit: number): void => attention.selectBit(Math.max(0, Math.min(this.size * 8 - 1, bit)));
    const moveBy = (bytes: number): void => moveTo(Math.min(this.size - 1, byteOf(attention.cursor) + bytes) * 8);
    onKeys(element, {
      ArrowLeft: ({ shiftKey }) => (shiftKey ? moveTo(attention.cursor - 1) : moveBy(-1)),
      ArrowRight: ({ shiftKey }) => (shiftKey ? moveTo(attention.cursor + 1) : moveBy(1)),
      ArrowUp: () => moveBy(-COLUMNS),
      ArrowDown: () => moveBy(COLUMNS),
      PageUp: () => moveBy(-COLUMNS * list.pageSize),
      PageDown: () => moveBy(COLUMNS * list.pageSize),
      Home: () => moveTo(0),
      End: () => moveBy(Infinity),
      Enter: () => attention.followPointer(),
    });
  }

  /** The eighths of a cell stand for its bits. */
  private bitAt(event: MouseEvent): number | undefined {
    const row = this.list.rowOf(event);
    const cell = event.target as HTMLElement;
    if (row === undefined || !cell.matches('.byte, .char')) return undefined;
    const column = [...this.list.rows[row - this.list.top].children].indexOf(cell) - 1;
    const byte = row * COLUMNS + (column % COLUMNS);
    const { left, width } = cell.getBoundingClientRect();
    const eighth = Math.floor((8 * (event.clientX - left)) / width);
    return byte < this.size ? byte * 8 + Math.max(0, Math.min(7, eighth)) : undefined;
  }

  private draw(): void {
    const { attention, list, size } = this;
    const { tree, space } = attention;
    const first = list.top * COLUMNS;
    const view = `${space} ${first} ${list.rows.length}`;
    if (view !== this.owners.view) {
      this.owners = { view, ofBits: ownersOf(tree.fields, space, first, list.rows.length * COLUMNS) };
    }
    const origin = space === 0 ? NONE : tree.parents[tree.fields.findIndex((field) => field.space === space)];
    update(byId('space'), origin === NONE ? 'Bytes' : `Converted bytes of ${tree.pathOf(origin) || 'the file'}`);

    for (const [nth, row] of list.rows.entries()) {
      const start = first + nth * COLUMNS;
      row.hidden = start > size || (start === size && !this.isFault(start));
      update(row.children[0], hexOf(start, Math.max(4, hexOf(size).length)));
      for (let column = 0; column < COLUMNS; column++) {
        const [digits, character] = [row.children[1 + column], row.children[1 + COLUMNS + column]];
        this.drawByte(
          start + column,
          this.owners.ofBits[(nth * COLUMNS + column) * 8],
          digits as HTMLElement,
          character,
        );
      }
    }
  }

  private isFault(index: number): boolean {
    return this.attention.space === 0 && index === this.errorOffset;
  }

  private drawByte(index: number, owner: number, digits: HTMLElement, character: Element): void {
    const { attention } = this;
    const { tree } = attention;
    const active = attention.pointed === NONE ? attention.selected : attention.pointed;
    const [pointed, selected, linked] = [
      attention.pointed,
      attention.selected,
      active === NONE ? NONE : tree.otherEndOf(active),
    ].map((field) => maskOf(attention.shown(field), index));
    const isPartial = (pointed || selected) % 0xff !== 0;
    const kind = owner === NONE ? undefined : tree.fields[owner].kind;
    const classes = {
      shaded: this.isShaded[owner],
      unowned: kind === undefined,
      filler: kind !== undefined && kind !== 'field',
      undescribed: kind === 'undescribed',
      linked: linked !== 0,
      fault: this.isFault(index),
      cursor: index === byteOf(attention.cursor),
    };
    const marks = { selected: selected !== 0, pointed: pointed !== 0 };

    const value = this.bytes.at(attention.space, index);
    const blank = index < this.size ? '-' : ' ';
    const isPrintable = value !== undefined && value >= 0x20 && value < 0x7f;
    update(digits, value === undefined ? blank + blank : hexOf(value, 2), { byte: true, ...classes, ...marks });
    digits.style.background = isPartial ? stripesOf(pointed, selected) : '';
    const glyph = isPrintable ? String.fromCharCode(value) : value === undefined ? blank : '·';
    update(character, glyph, { char: true, filler: !isPrintable, ...marks });
  }
}
