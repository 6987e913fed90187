import type { Path } from '@bitloom/core';
import { quote } from '../wording';

const STEP = /\.?\[(-?\d+|"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]|(?:^|\.)([^.[\]"]+)/uy;

/** Reads a path as errors and jq write it, such as `chunks[0].width` or `tags["dc:title"]`. */
export function parsePath(text: string): Path {
  const path: (string | number)[] = [];
  for (let at = text === '.' ? 1 : 0; at < text.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const step = STEP.exec(text);
    if (!step) throw new SyntaxError(`Expected .name, [0] or ["name"] at character ${at + 1}.`);
    const bracketed = step.at(1);
    path.push(
      bracketed === undefined ? step[2] : bracketed.startsWith('"') ? String(JSON.parse(bracketed)) : +bracketed,
    );
  }
  return path;
}

export function formatStep(key: string | number): string {
  if (typeof key === 'number') return `[${key}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${quote(key)}]`;
}

export function formatPath(path: Path): string {
  return path.map(formatStep).join('').replace(/^\./, '');
}
