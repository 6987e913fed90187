import type { InspectedField, Inspection, Path } from '@bitloom/core';
import type { Field, Model, Place } from '../page/model';
import { membersOf } from '../paths/field-at';
import { formatStep } from '../paths/syntax';
import { count, printable } from '../wording';
import { excerptOf } from './excerpt';
import { summaryOf } from './summary';

interface About {
  readonly title: string;
  readonly format: string;
  readonly notes: readonly string[];
  /** The field at which the page opens. By default it is that of the error, or the root. */
  readonly opened: InspectedField | undefined;
}

/** The widest number of a bit field. */
const MAX_BITS = 1024;

/** A node that is still to be listed, or a finished entry. */
type Pending = { readonly node: InspectedField; readonly depth: number; readonly space: number } | Field;

/** All that a page shows of an inspection. */
export function modelOf(inspection: Inspection<unknown>, bytes: Uint8Array, about: About): Model {
  const faulty = inspection.ok ? undefined : deepestOn(inspection.error.path, inspection.root);
  const sources = [bytes];
  const fields: Field[] = [];
  const indexes = { faulty: 0, opened: 0 };

  // An explicit stack, since the tree may be as deep as the reader's own stack allowed.
  const pending: Pending[] = [{ node: inspection.root, depth: 0, space: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!('node' in next)) {
      fields.push(next);
      continue;
    }
    const { node, depth, space } = next;
    if (node === faulty) indexes.faulty = fields.length;
    if (node === (about.opened ?? faulty)) indexes.opened = fields.length;
    fields.push(fieldOf(node, depth, space));
    const converted = node.convertedBytes;
    const inner = converted ? sources.push(converted) - 1 : space;
    // A value without fields would otherwise have no entry from which its converted bytes can be seen.
    if (converted && !node.children.some(({ kind }) => kind === 'field')) {
      const length = converted.length * 8;
      fields.push({
        kind: 'content',
        step: '',
        value: count(converted.length, 'byte'),
        depth: depth + 1,
        space: inner,
        start: 0,
        length,
      });
    }
    for (const child of childrenOf(node, depth + 1, inner).reverse()) pending.push(child);
  }
  for (const { offset, length } of inspection.undescribed) {
    const value = count(length, 'byte');
    fields.push({ kind: 'undescribed', step: '', value, depth: 1, space: 0, start: offset * 8, length: length * 8 });
  }

  const error = inspection.ok
    ? undefined
    : { message: printable(inspection.error.message), offset: inspection.error.offset, field: indexes.faulty };
  const focus = [{ space: 0, start: (error?.offset ?? 0) * 8, length: 0 }, fields[indexes.opened]];
  const { spaces, leftOut } = excerptOf(sources, [...focus, ...fields]);
  const cuts = fields.filter(({ kind }) => kind === 'omitted').length;
  const notes = [
    ...about.notes.map(printable),
    ...(cuts > 0
      ? [`To stay small, this page leaves out items of ${count(cuts, 'long array')}. Each gap is marked.`]
      : []),
    ...(leftOut > 0 ? [`To stay small, this page leaves out ${count(leftOut, 'byte')}. They show as --.`] : []),
  ];
  const subtitle = printable(`${about.format}, ${count(bytes.length, 'byte')}`);
  return { title: printable(about.title), subtitle, notes, error, opened: indexes.opened, fields, spaces };
}

function deepestOn(path: Path, root: InspectedField): InspectedField {
  let node = root;
  for (const key of path) {
    const child = membersOf(node).findLast((candidate) => candidate.key === key);
    if (!child) break;
    node = child;
  }
  return node;
}

function fieldOf(node: InspectedField, depth: number, space: number): Field {
  return {
    kind: node.convertedBytes ? 'converted' : node.kind,
    step: node.key === undefined ? '' : formatStep(node.key),
    value: summaryOf(node),
    depth,
    space,
    start: node.bitOffset,
    length: node.bitLength,
    places: placesOf(node),
    isPointedTo: node.isPointedTo || undefined,
    isCut: !node.isComplete || undefined,
  };
}

/** The bytes and masks of a field, unless they are simply whole bytes from its offset on. */
function placesOf(node: InspectedField): Place[] | undefined {
  const masks = node.bitLength > MAX_BITS ? undefined : node.bitMasks;
  const isPlain = masks?.every(({ offset, mask }, nth) => mask === 0xff && offset === node.bitOffset / 8 + nth);
  return isPlain ? undefined : masks?.map(({ offset, mask }) => [offset, mask]);
}

/** The children, with an entry for each run of items that the inspection did not keep. */
function childrenOf({ children }: InspectedField, depth: number, space: number): Pending[] {
  const listed: Pending[] = [];
  let previous: InspectedField | undefined;
  for (const node of children) {
    if (typeof node.key === 'number') {
      const skipped = node.key - Number(previous?.key) - 1;
      if (previous && skipped > 0) {
        const start = previous.bitOffset + previous.bitLength;
        // The targets of pointers say nothing of where their neighbours lie.
        const length = previous.isPointedTo || node.isPointedTo ? 0 : node.bitOffset - start;
        listed.push({ kind: 'omitted', step: '', value: count(skipped, 'item'), depth, space, start, length });
      }
      previous = node;
    }
    listed.push({ node, depth, space });
  }
  return listed;
}
