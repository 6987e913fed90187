import { excerpt, failure } from '../error.js';
import { checkSize } from '../limits.js';
import type { ParseRules } from '../options.js';
import { KeyList } from '../tree/tape.js';
import { acceptText, keyCollision } from '../unicode/normalize.js';
import { decodeString } from './strings.js';

/** Remembering only saves work, and where keys are data, such as ids, most never come again. */
const MAX_REMEMBERED = 4096;

/** How the members of an object go on the tape. */
export interface Layout {
  /** The number of its key list. */
  readonly id: number;
  /** The positions of the values that count, where a key is repeated. */
  readonly picks: readonly number[] | undefined;
}

/**
 * The keys that an object has shown so far. Real data repeats its objects, so the sequences form a small tree, and
 * decoding, normalizing and the search for duplicates happen once for each sequence instead of each object.
 */
export class KeySequence {
  /** The sequence that followed this one last time: the parser's guess for the next key. */
  expected: KeySequence | undefined;
  /** All that have followed, by literal, once there is more than one. */
  successors: Map<string, KeySequence> | undefined;
  /** The text from the value before through the colon, as last seen. It takes one comparison to get past it again. */
  lead: string | undefined;
  layout: Layout | undefined;

  constructor(
    readonly previous: KeySequence | undefined,
    /** The last key as the source spells it, quotes included. */
    readonly literal: string,
    /** The last key, decoded and normalized. */
    readonly key: string,
    /** Where the sequence was first completed. */
    readonly offset: number,
  ) {}
}

export function emptySequence(): KeySequence {
  return new KeySequence(undefined, '', '', 0);
}

export class KeyTree {
  readonly keyLists: KeyList[] = [];
  /** One copy of each key, however many sequences it is in. */
  private readonly known = new Map<string, string>();

  constructor(
    private readonly text: string,
    private readonly rules: ParseRules,
  ) {}

  /** Continues a sequence with a key other than the expected one. */
  extend(sequence: KeySequence, start: number, end: number): KeySequence {
    const literal = this.text.slice(start, end);
    let next = sequence.successors?.get(literal);
    if (!next) {
      next = new KeySequence(sequence, literal, this.known.get(literal) ?? this.learn(literal, start), start);
      if (sequence.expected) {
        sequence.successors ??= new Map([[sequence.expected.literal, sequence.expected]]);
        if (sequence.successors.size < MAX_REMEMBERED) sequence.successors.set(literal, next);
      }
    }
    return (sequence.expected = next);
  }

  layoutOf(sequence: KeySequence): Layout {
    return (sequence.layout ??= this.arrange(sequence));
  }

  private learn(literal: string, offset: number): string {
    const { text } = this;
    const key = acceptText(decodeString(text, offset, offset + literal.length), this.rules.normalize, { text, offset });
    if (this.known.size < MAX_REMEMBERED) this.known.set(literal, key);
    return key;
  }

  private arrange(last: KeySequence): Layout {
    const members: KeySequence[] = [];
    for (let member = last; member.previous; member = member.previous) members.push(member);
    members.reverse();
    checkSize('object', members.length, { text: this.text, offset: last.offset });

    const chosen = new Map<string, number>();
    members.forEach((member, position) => {
      const earlier = chosen.get(member.key);
      if (earlier !== undefined) this.checkRepeat(members[earlier], member);
      if (earlier === undefined || this.rules.duplicateKeys === 'last') chosen.set(member.key, position);
    });
    const id = this.keyLists.push(new KeyList([...chosen.keys()])) - 1;
    return { id, picks: chosen.size < members.length ? [...chosen.values()] : undefined };
  }

  private checkRepeat(earlier: KeySequence, later: KeySequence): void {
    const where = { text: this.text, offset: later.offset };
    const [first, second] = [earlier, later].map(({ literal }) => decodeString(literal, 0, literal.length));
    if (first !== second) throw keyCollision(first, second, this.rules.normalize, where);
    if (this.rules.duplicateKeys !== 'error') return;
    const reason = `The key ${excerpt(first)} is repeated; duplicateKeys: 'first' or 'last' picks one value`;
    throw failure('duplicate-key', reason, where);
  }
}
