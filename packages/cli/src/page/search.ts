import type { Attention } from './attention';
import { hexOf } from './bytes';
import { byId, onKeys, update } from './dom';
import type { Tree } from './tree';

/** The field with exactly this path. */
function withPath(tree: Tree, path: string): number | undefined {
  let rest = /^[.[]/.test(path) ? path : `.${path}`;
  let index: number | undefined = 0;
  while (rest !== '' && index !== undefined) {
    index = [...tree.membersOf(index)].find((child) => {
      const { step } = tree.fields[child];
      return step !== '' && rest.startsWith(step) && /^([.[]|$)/.test(rest.slice(step.length));
    });
    if (index !== undefined) rest = rest.slice(tree.fields[index].step.length);
  }
  return index;
}

/** The fields whose path has this text in it, in any case, and whose parent's path does not have it there already. */
function withText({ fields }: Tree, text: string): number[] {
  const wanted = text.toLowerCase();
  const found: number[] = [];
  // For each depth, as much of the end of the path as a match that goes on in a child could start in.
  const tails = [''];
  for (const [index, { step, kind, depth }] of fields.entries()) {
    const end = tails[depth] + (kind === 'field' || kind === 'converted' ? step : `${step}(${kind})`).toLowerCase();
    if (end.includes(wanted)) found.push(index);
    tails[depth + 1] = end.slice(Math.max(0, end.length - wanted.length + 1));
  }
  return found;
}

/** Enter goes to an offset, to a path, or to the next field whose path has the text in it. */
export function offerSearch(attention: Attention, fileSize: number): void {
  const { tree } = attention;
  const box = byId('search') as HTMLInputElement;
  let isNewText = true;

  const goToOffset = (offset: number): string => {
    if (offset >= fileSize) return `The file ends at 0x${hexOf(fileSize)}`;
    attention.selectBit(offset * 8, 0);
    return `Byte ${offset} (0x${hexOf(offset)})`;
  };
  const goToField = (text: string, isBackwards: boolean): string => {
    const exact = withPath(tree, text);
    const found = withText(tree, text);
    const { selected } = attention;
    const next = isBackwards ? found.findLast((at) => at < selected) : found.find((at) => at > selected);
    const index = (isNewText ? exact : undefined) ?? next ?? found.at(isBackwards ? -1 : 0);
    if (index === undefined) return 'Not found';
    attention.select(index);
    return `${found.indexOf(index) + 1} of ${found.length}`;
  };

  box.addEventListener('input', () => {
    isNewText = true;
    update(byId('found'), '');
  });
  onKeys(box, {
    Enter: ({ shiftKey }) => {
      const text = box.value.trim();
      if (text === '') return;
      const isOffset = /^(0x[\da-f]+|\d+)$/i.test(text);
      update(byId('found'), isOffset ? goToOffset(Number(text)) : goToField(text, shiftKey));
      isNewText = false;
    },
    Escape: () => byId('tree').focus(),
  });
}
