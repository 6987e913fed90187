// How generated code collects the items of an array that stores no count.
import type { ReadEmitter } from '../engine';

export interface Gathering {
  /** The variable that holds the array after `finish`. */
  readonly items: string;
  /** Returns a variable that holds the count so far. */
  add(item: string): string;
  finish?(): void;
}

/** Past this, a try that fails at the first item would pay for much room, and a chain would slow the collector. */
const MOST_AHEAD = 4096;

/** The array is whole after each item, for items that look at those before them. */
export function pushing(code: ReadEmitter): Gathering {
  const items = code.variable('[]');
  return { items, add: (item) => code.variable(`${items}.push(${item})`) };
}

/** For a count that is right if all items decode. */
export function reserving(code: ReadEmitter, expected: string): Gathering {
  const items = code.variable(`new Array(${expected}<=${MOST_AHEAD}?${expected}:0)`);
  const count = code.variable('0');
  const add = (item: string): string => (code.line(`${items}[${count}++]=${item}`), count);
  return { items, add };
}

class ChainedItem {
  declare readonly item: unknown;
  declare readonly before: ChainedItem | undefined;

  constructor(item: unknown, before: ChainedItem | undefined) {
    this.item = item;
    this.before = before;
  }
}

function arrayOf(first: readonly unknown[], last: ChainedItem | undefined, count: number): unknown[] {
  const items = new Array<unknown>(count);
  for (let i = 0; i < first.length; i++) items[i] = first[i];
  for (let each = last, i = count; each !== undefined; each = each.before) items[--i] = each.item;
  return items;
}

/** An empty array takes this many before it has to grow again. */
const FEW = 16;

/** Chains items past the first few, and makes their array once: growing it to hundreds costs more than reading them. */
export function chaining(code: ReadEmitter): Gathering {
  const [items, last, count] = [code.variable('[]'), code.variable(), code.variable('0')];
  const toArray = `${items}=${code.call(arrayOf, items, last, count)}`;
  return {
    items,
    add(item) {
      const chain = `${last}=new ${code.bind(ChainedItem)}(${item},${last});if(${count}===${MOST_AHEAD})${toArray}`;
      code.line(`if(${count}++<${FEW}||${count}>${MOST_AHEAD})${items}.push(${item});else{${chain}}`);
      return count;
    },
    finish: () => code.line(`if(${count}>${FEW}&&${count}<${MOST_AHEAD})${toArray}`),
  };
}
