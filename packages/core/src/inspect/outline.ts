// Decides what the dump says: which fields get an entry, with which words and which bits.
import { isObject, type Path, plural } from '../engine';
import { FieldNode } from './field';
import type { PackedRun } from './placement';
import { showKey, showValue } from './values';

/** One annotation, and the bits from `start` up to `end` that stand beside it. */
export interface Entry {
  readonly depth: number;
  readonly name?: string;
  /** Says what is no field: a prefix, padding, a count. */
  readonly remark?: string;
  readonly value?: string | undefined;
  readonly isFaulty?: boolean;
  readonly start: number;
  readonly end: number;
  readonly run?: PackedRun | undefined;
  /** Set where the bits are not the input's, but those of converted bytes. */
  readonly bytes?: Uint8Array | undefined;
}

interface Visit {
  readonly node: FieldNode;
  readonly depth: number;
  /** How many keys of the error's path lead to it, or -1 if it is off that path. */
  readonly matched: number;
  readonly bytes?: Uint8Array | undefined;
}

/** An item up to this many bits, such as a colour, reads better on one line. */
const MAX_INLINED = 32;

export function outline(root: FieldNode, maxItems: number, fault: Path | undefined): Entry[] {
  const entries: Entry[] = [];
  // An explicit stack, since the tree may be as deep as the reader's own stack allowed.
  const pending: (Visit | Entry)[] = [{ node: root, depth: 0, matched: fault ? 0 : -1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!('node' in next)) {
      entries.push(next);
      continue;
    }
    const { node, depth, matched, bytes } = next;
    const name = node.key === undefined ? '' : showKey(node.key);
    const isFaulty = matched === fault?.length;
    const leadsToFault = matched >= 0 && !isFaulty;
    const { convertedBytes } = node;
    if (convertedBytes) {
      const remark = `stored; converted to ${plural(convertedBytes.length, 'byte')}`;
      entries.push({ depth, remark, start: node.bitOffset, end: node.bitEnd, run: node.run, bytes });
      const content = Object.assign(new FieldNode('field', undefined, 0, undefined, undefined), {
        value: node.value,
        isComplete: node.isComplete,
        children: node.children,
        bitLength: convertedBytes.length * 8,
      });
      pending.push({
        node: content,
        depth: depth + Number(!node.children.some(isField)),
        matched,
        bytes: convertedBytes,
      });
    } else if (node.kind !== 'field') entries.push({ ...fillerEntry(node, depth, ''), bytes });
    else if (!node.children.some(isField) || (!leadsToFault && isInlined(node))) {
      for (const entry of leafEntries(node, depth, name, isFaulty)) entries.push({ ...entry, bytes });
    } else {
      const heading = { ...headingOf(node), depth, name, isFaulty, start: 0, end: 0 };
      const hasHeading = name !== '' || heading.remark !== '' || heading.value !== undefined;
      if (hasHeading) entries.push(heading);
      const children = childrenOf(next, depth + Number(node !== root), maxItems, fault?.at(matched));
      while (children.length > 0) pending.push(children.pop() as Visit | Entry);
    }
  }
  return entries;
}

function isField({ kind }: FieldNode): boolean {
  return kind === 'field';
}

/** Whether its value says all that its children would: a short list of numbers, or a tiny item. */
function isInlined(node: FieldNode): boolean {
  const fields = node.children.filter(isField);
  const isSimple = (field: FieldNode): boolean =>
    typeof field.value === 'number' &&
    field.children.length === 0 &&
    !field.isPointedTo &&
    !field.run &&
    !field.convertedBytes;
  if (!node.isComplete || !fields.every(isSimple)) return false;
  const isList = typeof fields[0].key === 'number';
  const isTiny = typeof node.key === 'number' && node.bitLength <= MAX_INLINED && node.children.every(isField);
  return (isList || isTiny) && !showValue(node.value).includes('…');
}

function fillerEntry({ kind, value, bitOffset, bitEnd, run }: FieldNode, depth: number, name: string): Entry {
  const shown = value === undefined ? undefined : showValue(value);
  return { depth, name, remark: kind, value: shown, start: bitOffset, end: bitEnd, run };
}

/** A field's own bytes lie between its prefixes and whatever ends it. */
function leafEntries(node: FieldNode, depth: number, name: string, isFaulty: boolean): Entry[] {
  const { children, run } = node;
  const first = children.findIndex(isField);
  const before = first < 0 ? children : children.slice(0, first);
  const after = first < 0 ? [] : children.slice(children.findLastIndex(isField) + 1);
  const start = before.reduce(
    (at, { kind, bitOffset, bitEnd }) => (bitOffset === at && !(kind === 'offset' && node.isPointedTo) ? bitEnd : at),
    node.bitOffset,
  );
  const value = node.isUnread ? 'not read' : node.isComplete ? showValue(node.value) : undefined;
  const own = { depth, name, value, isFaulty, start, end: after.at(0)?.bitOffset ?? node.bitEnd, run };
  const fillers = (nodes: readonly FieldNode[]): Entry[] => nodes.map((filler) => fillerEntry(filler, depth, name));
  const isBlank = name === '' && value === undefined;
  return [...fillers(before), ...(isBlank ? [] : [own]), ...fillers(after)];
}

/** A value is repeated only where it is not just its children, as after a transform. */
function headingOf({ value, isComplete, children }: FieldNode): { remark: string; value?: string } {
  if (children.some(({ convertedBytes }) => convertedBytes)) return { remark: '' };
  if (Array.isArray(value)) return { remark: plural(value.length, 'item') };
  if (value instanceof Map || value instanceof Set) return { remark: plural(value.size, 'item') };
  const isStruct = isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
  return isStruct || !isComplete ? { remark: '' } : { remark: '', value: showValue(value) };
}

/** The children that are shown. The last item and the one with the fault always are. */
function childrenOf(
  { node, matched, bytes }: Visit,
  depth: number,
  maxItems: number,
  faultyKey: string | number | undefined,
): (Visit | Entry)[] {
  const shown: (Visit | Entry)[] = [];
  const last = node.children.findLast(({ key }) => typeof key === 'number');
  let nextIndex: number | undefined;
  for (const child of node.children) {
    const { key } = child;
    const isOnPath = matched >= 0 && key !== undefined && key === faultyKey;
    if (typeof key === 'number') {
      nextIndex ??= key;
      if (key >= maxItems && child !== last && !isOnPath) continue;
      if (key > nextIndex) shown.push({ depth, remark: `… ${plural(key - nextIndex, 'more item')}`, start: 0, end: 0 });
      nextIndex = key + 1;
    }
    shown.push({ node: child, depth, matched: child.convertedBytes ? matched : isOnPath ? matched + 1 : -1, bytes });
  }
  return shown;
}
