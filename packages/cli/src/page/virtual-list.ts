import { append } from './dom';

const ROW_HEIGHT = 22;
/** Browsers lay out nothing much taller. A longer list moves by more than a pixel for each one that is scrolled. */
const MAX_HEIGHT = 8_000_000;

/** A scrolling list that has elements only for the rows in view, and reuses them. */
export class VirtualList {
  /** The index of the first row in view. */
  top = 0;
  readonly rows: HTMLElement[] = [];
  private count = 0;
  private readonly spacer: HTMLElement;
  private readonly window: HTMLElement;
  /** Where this class last put the scroll bar, which is too coarse to tell the row of a long list. */
  private placedAt = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly addCells: (row: HTMLElement) => void,
    private readonly draw: () => void,
  ) {
    this.spacer = append(element, 'div');
    this.window = append(this.spacer, 'div', 'window');
    element.addEventListener('scroll', () => {
      if (element.scrollTop === this.placedAt) return;
      this.placedAt = element.scrollTop;
      this.top = Math.min(this.lastTop, Math.round(element.scrollTop / this.pixelsPerRow));
      draw();
    });
    element.addEventListener('wheel', (event) => this.turnWheel(event), { passive: false });
    new ResizeObserver(() => {
      this.resize(this.count);
      draw();
    }).observe(element);
  }

  /** How many rows are wholly in view. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.element.clientHeight / ROW_HEIGHT));
  }

  private get lastTop(): number {
    return Math.max(0, this.count - this.pageSize);
  }

  private get pixelsPerRow(): number {
    return Math.min(ROW_HEIGHT, MAX_HEIGHT / this.lastTop);
  }

  resize(count: number): void {
    const height = this.element.clientHeight;
    this.count = count;
    this.window.style.height = `${height}px`;
    this.spacer.style.height = `${height + this.lastTop * this.pixelsPerRow}px`;
    while (this.rows.length <= this.pageSize) {
      const row = append(this.window, 'div', 'row');
      this.rows.push(row);
      this.addCells(row);
    }
    this.scrollTo(this.top);
  }

  /** Scrolls by a row to a neighbour of those in view, and further to show what lies around a distant one. */
  reveal(row: number): void {
    const { top, pageSize } = this;
    if (row === top - 1) this.scrollTo(row);
    else if (row === top + pageSize) this.scrollTo(top + 1);
    else if (row < top || row > top + pageSize) this.scrollTo(row - Math.floor(pageSize / 3));
  }

  /** The row that an event happened in, if any. */
  rowOf({ target }: Event): number | undefined {
    const nth = this.rows.findIndex((row) => row.contains(target as Node));
    return nth < 0 ? undefined : this.top + nth;
  }

  private scrollTo(row: number): void {
    this.top = Math.max(0, Math.min(this.lastTop, row));
    this.element.scrollTop = this.top * this.pixelsPerRow;
    this.placedAt = this.element.scrollTop;
  }

  private turnWheel(event: WheelEvent): void {
    if (this.pixelsPerRow === ROW_HEIGHT || event.ctrlKey) return;
    event.preventDefault();
    const rows = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / ROW_HEIGHT : event.deltaY;
    this.scrollTo(this.top + Math.sign(rows) * Math.ceil(Math.abs(rows)));
    this.draw();
  }
}
