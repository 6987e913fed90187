import type { ParseRules } from '../options.js';
import { KeyList } from '../tree/key-list.js';
import { acceptCheckedText } from '../unicode/normalize.js';
import { MemberTable } from './member-table.js';
import { decodeString } from './strings.js';

/** Remembering only saves work, and where keys are data, such as ids, most never come again. */
const MAX_REMEMBERED = 4096;

/** A sequence takes twenty times the memory of the shortest member, so the tree starts anew at this size. */
const MAX_SEQUENCES = 131_072;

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
  /** The text from the value or brace before up to the next value, as last seen. It takes one comparison to get past it again. */
  lead: string | undefined;
  /** How the last object under this key began. */
  firstInside: KeySequence | undefined;
  layout: Layout | undefined;
  /** Set where the sequence is no part of the tree, but stands for one open object and grows with it. */
  table: MemberTable | undefined;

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
  private size = 0;

  constructor(
    private readonly text: string,
    private readonly rules: ParseRules,
  ) {}

  get isFull(): boolean {
    return this.size >= MAX_SEQUENCES;
  }

  /** The caller lets go of all sequences, and goes on with what `detach` gives for those of open objects. */
  restart(): void {
    this.size = 0;
  }

  detach(sequence: KeySequence): KeySequence {
    const detached = emptySequence();
    detached.table = this.tableOf(sequence);
    return detached;
  }

  /** Continues a sequence with a key other than the expected one. */
  extend(sequence: KeySequence, start: number, end: number): KeySequence {
    const literal = this.text.slice(start, end);
    if (sequence.table) {
      sequence.table.add(this.keyOf(literal, start), literal, start);
      return sequence;
    }
    let next = sequence.successors?.get(literal);
    if (!next) {
      next = new KeySequence(sequence, literal, this.keyOf(literal, start), start);
      this.size++;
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

  private keyOf(literal: string, offset: number): string {
    return this.known.get(literal) ?? this.learn(literal, offset);
  }

  private learn(literal: string, offset: number): string {
    const { text, rules } = this;
    const key = acceptCheckedText(decodeString(text, offset, offset + literal.length, rules), rules, { text, offset });
    if (this.known.size < MAX_REMEMBERED) this.known.set(literal, key);
    return key;
  }

  private arrange(sequence: KeySequence): Layout {
    const { keyList, picks } = this.tableOf(sequence);
    // A copy has no spare room, and no hash table until a key is looked up.
    return { id: this.keyLists.push(new KeyList(keyList.keys.slice())) - 1, picks };
  }

  private tableOf(last: KeySequence): MemberTable {
    if (last.table) return last.table;
    const members: KeySequence[] = [];
    for (let member = last; member.previous; member = member.previous) members.push(member);
    const table = new MemberTable(this.text, this.rules);
    for (const { key, literal, offset } of members.reverse()) table.add(key, literal, offset);
    return table;
  }
}
