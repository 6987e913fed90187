import type { Attention } from './attention';
import { byteOf, firstBitOf } from './bits';
import { hexOf } from './bytes';
import { append, byId, onKeys, update } from './dom';
import { NONE, type Tree } from './tree';
import { VirtualList } from './virtual-list';

/** At first, whole levels are open while they come to no more rows than this. */
const FIRST_ROWS = 200;
const MAX_INDENT = 24;
const PREVIEWED = 6;

/** The fields, of which those with children open and close. */
export class TreeView {
  private readonly element = byId('tree');
  private readonly tree: Tree;
  private readonly list: VirtualList;
  private readonly isOpen: Uint8Array;
  /** The fields that have a row, in order. */
  private listed: number[] = [];

  constructor(private readonly attention: Attention) {
    this.tree = attention.tree;
    this.isOpen = new Uint8Array(this.tree.fields.length);
    const addCells = (row: HTMLElement): void => {
      row.role = 'treeitem';
      for (const name of ['toggle', 'name', 'value', 'jump', 'where']) append(row, 'span', name);
      row.children[0].ariaHidden = 'true';
    };
    this.list = new VirtualList(this.element, addCells, () => this.draw());
    this.openFirstLevels();
    attention.onChange((hasMoved) => {
      if (hasMoved && attention.selected !== NONE) this.reveal(attention.selected);
      this.draw();
    });
    this.listen();
  }

  private openFirstLevels(): void {
    const { fields } = this.tree;
    const perLevel: number[] = [];
    for (const { depth } of fields) perLevel[depth] = (perLevel.at(depth) ?? 0) + 1;
    let rows = 0;
    const firstHidden = perLevel.findIndex((count, depth) => (rows += count) > FIRST_ROWS && depth > 2);
    for (const [index, { depth }] of fields.entries())
      this.isOpen[index] = Number(firstHidden < 0 || depth < firstHidden - 1);
    this.relist();
  }

  private relist(): void {
    const { fields, ends } = this.tree;
    this.listed = [];
    for (let at = 0; at < fields.length; at = this.isOpen[at] ? at + 1 : ends[at]) this.listed.push(at);
    this.list.resize(this.listed.length);
  }

  private reveal(index: number): void {
    const closed = [...this.tree.lineageOf(index)].slice(1).filter((ancestor) => !this.isOpen[ancestor]);
    for (const ancestor of closed) this.isOpen[ancestor] = 1;
    if (closed.length > 0) this.relist();
    this.list.reveal(this.listed.indexOf(index));
  }

  private setOpen(index: number, isOpen: boolean, end = index + 1): void {
    this.isOpen.fill(Number(isOpen), index, end);
    this.relist();
    this.attention.select(index);
  }

  private listen(): void {
    const { element, attention, tree, list } = this;
    const fieldAt = (event: Event): number => this.listed.at(list.rowOf(event) ?? Infinity) ?? NONE;
    element.addEventListener('pointermove', (event) => attention.point(fieldAt(event)));
    element.addEventListener('pointerleave', () => attention.point(NONE));
    element.addEventListener('click', (event) => {
      const index = fieldAt(event);
      const cell = event.target as Element;
      if (index === NONE) return;
      if (cell.matches('.jump')) attention.followPointer(index);
      else if (cell.matches('.toggle') || event.detail === 2) this.setOpen(index, !this.isOpen[index]);
      else attention.select(index);
    });

    const current = (): number => Math.max(0, attention.selected);
    const isExpanded = (): boolean => tree.hasChildren(current()) && this.isOpen[current()] === 1;
    const moveBy = (rows: number): void => {
      const row = this.listed.indexOf(current()) + rows;
      attention.select(this.listed[Math.max(0, Math.min(this.listed.length - 1, row))]);
    };
    onKeys(element, {
      ArrowUp: () => moveBy(-1),
      ArrowDown: () => moveBy(1),
      PageUp: () => moveBy(-list.pageSize),
      PageDown: () => moveBy(list.pageSize),
      Home: () => moveBy(-Infinity),
      End: () => moveBy(Infinity),
      ArrowRight: () => (isExpanded() ? moveBy(1) : this.setOpen(current(), true)),
      ArrowLeft: () =>
        isExpanded() ? this.setOpen(current(), false) : attention.select(Math.max(0, tree.parents[current()])),
      ' ': () => this.setOpen(current(), !isExpanded()),
      '*': () => this.setOpen(current(), true, tree.ends[current()]),
      Enter: () => attention.followPointer(),
    });
  }

  private draw(): void {
    // Where the field that is pointed at has no row, the closed one that holds it is marked.
    const lineage = [...this.tree.lineageOf(this.attention.pointed)];
    const pointed = lineage.findLast((index) => !this.isOpen[index]) ?? this.attention.pointed;
    this.element.removeAttribute('aria-activedescendant');
    for (const [nth, row] of this.list.rows.entries()) {
      const index = this.listed.at(this.list.top + nth);
      row.hidden = index === undefined;
      if (index !== undefined) this.drawRow(row, index, index === pointed);
    }
  }

  private drawRow(row: HTMLElement, index: number, isPointed: boolean): void {
    const { tree } = this;
    const field = tree.fields[index];
    const { kind, step, depth } = field;
    const isSelected = index === this.attention.selected;
    const isOpen = tree.hasChildren(index) ? this.isOpen[index] === 1 : undefined;
    const isPreview = field.value === '' && isOpen === false;
    const other = tree.otherEndOf(index);

    update(row, undefined, {
      row: true,
      selected: isSelected,
      pointed: isPointed,
      filler: kind !== 'field',
      undescribed: kind === 'undescribed',
      cut: field.isCut,
      preview: isPreview,
    });
    row.id = `field-${index}`;
    row.ariaLevel = String(depth + 1);
    row.ariaSelected = String(isSelected);
    row.ariaExpanded = isOpen === undefined ? null : String(isOpen);
    row.style.paddingLeft = `${1 + 2 * Math.min(depth, MAX_INDENT)}ch`;
    if (isSelected) this.element.setAttribute('aria-activedescendant', row.id);

    const offsetOf = (at: number): string => hexOf(byteOf(firstBitOf(tree.fields[at])), 4);
    const [toggle, name, value, jump, where] = row.children;
    update(toggle, isOpen === undefined ? '' : isOpen ? '▾' : '▸');
    update(name, kind === 'field' ? step.replace(/^\./, '') || '(whole)' : `(${kind})`);
    update(value, isPreview ? this.previewOf(index) : field.value);
    update(jump, other === NONE ? '' : `${kind === 'offset' ? 'to' : 'from'} ${offsetOf(other)}`);
    update(where, offsetOf(index));
  }

  /** What the first fields of a closed struct hold. */
  private previewOf(index: number): string {
    const shown: string[] = [];
    for (const child of this.tree.membersOf(index)) {
      const { step, value } = this.tree.fields[child];
      if (step !== '' && shown.push(`${step.replace(/^\./, '')}: ${value || '…'}`) === PREVIEWED) break;
    }
    return shown.join(', ');
  }
}
