import { excerpt, failure } from '../error.js';
import { checkSize, MAX_SIZE } from '../limits.js';
import type { ParseRules } from '../options.js';
import { KeyList } from '../tree/key-list.js';
import { keyCollision } from '../unicode/normalize.js';
import { decodeString, findStringEnd } from './strings.js';

/** The members of one object, with repeated keys settled as they come, so that a repeat takes no memory. */
export class MemberTable {
  readonly keyList = new KeyList([]);
  /** For each key, the position of the value that counts. There is none until a key is repeated. */
  picks: number[] | undefined;
  /** Where the text spells each key. */
  private readonly offsets: number[] = [];
  private valueCount = 0;

  constructor(
    private readonly text: string,
    private readonly rules: ParseRules,
  ) {}

  /** `literal` is the key as the text spells it at `offset`. */
  add(key: string, literal: string, offset: number): void {
    const { text, offsets } = this;
    const value = this.valueCount++;
    const earlier = this.keyList.positionOf(key);
    if (earlier < 0) {
      if (offsets.push(offset) > MAX_SIZE.object) checkSize('object', offsets.length, { text, offset });
      this.keyList.add(key);
      this.picks?.push(value);
      return;
    }
    const { duplicateKeys } = this.rules;
    if (duplicateKeys === 'error' || !text.startsWith(literal, offsets[earlier])) {
      this.checkRepeat(offsets[earlier], offset);
    }
    this.picks ??= offsets.map((_, position) => position);
    if (duplicateKeys === 'last') this.picks[earlier] = value;
  }

  private checkRepeat(earlier: number, later: number): void {
    const { text, rules } = this;
    const where = { text, offset: later };
    const [first, second] = [earlier, later].map((start) =>
      decodeString(text, start, findStringEnd(text, start, rules), rules),
    );
    if (first !== second) throw keyCollision(first, second, rules, where);
    if (rules.duplicateKeys !== 'error') return;
    const reason = `The key ${excerpt(first)} is repeated; duplicateKeys: 'first' or 'last' picks one value`;
    throw failure('duplicate-key', reason, where);
  }
}
