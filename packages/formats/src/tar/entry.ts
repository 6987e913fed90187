// A name or a number may be in the header, or in an extension that overrides it. An entry has each in one place.
import type * as b from '@bitloom/core';
import { isAscii } from '../fields/file-names';
import { hasPrefix, type Type, USTAR } from './header';
import { type Extension, hasContent, type Member as MemberSchema, paxValue, recordsOf } from './member';
import { fitsOctal } from './numbers';

type Member = b.Infer<typeof MemberSchema>;
type MemberInput = b.Input<typeof MemberSchema>;
type Header = MemberInput['header'];

/** What a tar archive says of a file, wherever it says it. */
export interface TarAttributes {
  /** The whole path. */
  name: string;
  /** What kind of file it is. */
  type: Type;
  /** The target of a link. */
  linkName: string;
  /** The permissions. */
  mode: number;
  /** The number of its owner. */
  uid: number;
  /** The number of its group. */
  gid: number;
  /** The name of its owner. */
  userName: string;
  /** The name of its group. */
  groupName: string;
  /** Seconds since 1970, perhaps with a fraction. */
  modified: number;
}

/** A file, directory or link. Its `header` and `extensions` are as stored; encoding updates them from the rest. */
export interface TarEntry extends TarAttributes, Member {}

/** An entry to encode. Only its name is required. */
export interface TarEntryInput extends Partial<Omit<TarAttributes, 'name'>>, Partial<Omit<MemberInput, 'header'>> {
  /** The path in the archive, of any length. */
  name: string;
  /** The fields that no attribute stands for, such as the numbers of a device. */
  header?: Partial<Header> | undefined;
}

interface Stored {
  readonly header: Header;
  readonly extensions: readonly Extension[];
  /** What the global headers before this entry say. */
  readonly globals: Globals;
}
type Globals = ReadonlyMap<string, string>;
const NO_GLOBALS: Globals = new Map();

const recorded = ({ extensions, globals }: Stored, key: string): string | undefined =>
  paxValue(extensions, key) ?? globals.get(key);

/** For each field that can be overridden: its size, the pax keys from the weakest up, and GNU's extension. */
const overrides = {
  name: { size: 100, keys: ['path', 'GNU.sparse.name'], long: 'longName' },
  linkName: { size: 100, keys: ['linkpath'], long: 'longLinkName' },
  userName: { size: 31, keys: ['uname'], long: undefined },
  groupName: { size: 31, keys: ['gname'], long: undefined },
  uid: { size: 8, keys: ['uid'], long: undefined },
  gid: { size: 8, keys: ['gid'], long: undefined },
  size: { size: 12, keys: ['size'], long: undefined },
  modified: { size: 12, keys: ['mtime'], long: undefined },
};
type Field = keyof typeof overrides;

function overrideOf(stored: Stored, field: Field): string | undefined {
  const { extensions, globals } = stored;
  if (extensions.length === 0 && globals.size === 0) return undefined;
  const { keys, long } = overrides[field];
  const extension = extensions.findLast(({ header }) => header.type === long);
  // An empty value takes an override back.
  const pax = keys.map((key) => recorded(stored, key)).findLast(Boolean);
  return pax ?? (extension && 'text' in extension ? extension.text : undefined);
}

const numberOf = (stored: Stored, field: 'uid' | 'gid' | 'size' | 'modified'): number =>
  Number(overrideOf(stored, field) ?? stored.header[field]);

function attributesOf(stored: Stored): TarAttributes {
  const { header } = stored;
  const name =
    overrideOf(stored, 'name') ??
    (header.prefix && hasPrefix(header.magic) ? `${header.prefix}/${header.name}` : header.name);
  return {
    name,
    // Version 7 had no type for directories.
    type: header.type !== 'oldFile' ? header.type : name.endsWith('/') ? 'directory' : 'file',
    linkName: overrideOf(stored, 'linkName') ?? header.linkName,
    mode: header.mode,
    uid: numberOf(stored, 'uid'),
    gid: numberOf(stored, 'gid'),
    userName: overrideOf(stored, 'userName') ?? header.userName,
    groupName: overrideOf(stored, 'groupName') ?? header.groupName,
    modified: numberOf(stored, 'modified'),
  };
}

export const entryOf = (member: Member, globals = NO_GLOBALS): TarEntry => ({
  ...attributesOf({ ...member, globals }),
  ...member,
});

const BLANK = {
  name: '',
  mode: 0o644,
  uid: 0,
  gid: 0,
  size: 0,
  modified: 0,
  type: 'file',
  linkName: '',
  magic: USTAR,
  userName: '',
  groupName: '',
} as const;

const isOwnPax = ({ header: { type } }: Extension): boolean => type === 'pax' || type === 'solarisPax';

/** Removes what overrides the field, other than a global header, and adds a pax record if there is a value. */
function withOverride(extensions: readonly Extension[], field: Field, value: string | undefined): readonly Extension[] {
  const { keys, long } = overrides[field];
  const key = keys.findLast((each) => paxValue(extensions, each) !== undefined) ?? keys[0];
  const own = extensions.filter(isOwnPax);
  const others = extensions.filter((extension) => !isOwnPax(extension) && extension.header.type !== long);
  const records = recordsOf(own).filter((each) => !keys.includes(each.key));
  if (value !== undefined) records.push({ key, value });
  const header = own.at(0)?.header ?? { ...BLANK, name: '././@PaxHeader', type: 'pax' };
  return records.length > 0 ? [...others, { header, records }] : others;
}

/** What the header can hold of a value, for readers that know no pax. */
function shortened(value: string | number, size: number): string | number {
  if (typeof value === 'number') return fitsOctal(Math.floor(value), size) ? Math.floor(value) : 0;
  return (isAscii(value) ? value : value.replace(/[^\0-\x7f]/gu, '_')).slice(0, size);
}

/** A decimal number without an exponent, as pax has it. */
const paxText = (value: string | number): string =>
  typeof value === 'string' || Number.isInteger(value) ? String(value) : value.toFixed(9).replace(/\.?0+$/, '');

function withField(stored: Stored, field: Field, value: string | number): Stored {
  if (typeof value !== typeof BLANK[field] || (typeof value === 'number' && !Number.isFinite(value)))
    throw new Error(`expected a ${typeof BLANK[field]} as the ${field} of an entry`);
  if (typeof value === 'string' && value.includes('\0'))
    throw new Error(`expected no NUL in the ${field} ${JSON.stringify(value)}`);
  const { size, keys } = overrides[field];
  const short = shortened(value, size);
  const isOutranked = keys.some((key) => recorded(stored, key) !== undefined);
  return {
    ...stored,
    header: { ...stored.header, [field]: short, ...(field === 'name' && { prefix: '' }) },
    extensions: withOverride(stored.extensions, field, short === value && !isOutranked ? undefined : paxText(value)),
  };
}

/** Stores the attributes that differ from what the headers say, so that an entry that was only read stays as it was. */
export function memberOf(entry: TarEntryInput, globals = NO_GLOBALS): MemberInput {
  const { name, content = new Uint8Array(), moreExtents } = entry;
  if (typeof name !== 'string') throw new Error('expected a string as name');
  const isDirectory = entry.type === undefined ? name.endsWith('/') : entry.type === 'directory';
  const header: Header = { ...BLANK, ...(isDirectory && { type: 'directory', mode: 0o755 }), ...entry.header };
  let stored: Stored = { header, extensions: entry.extensions ?? [], globals };
  const old = attributesOf(stored);
  const { type = old.type, mode = old.mode } = entry;
  if (!hasContent(type) && content.length > 0)
    throw new Error(`${JSON.stringify(name)} is of the type ${type}, and cannot have content`);

  stored = {
    ...stored,
    header: { ...header, mode, type: type === old.type && name === old.name ? header.type : type },
  };
  for (const field of ['name', 'linkName', 'userName', 'groupName', 'uid', 'gid', 'modified'] as const) {
    const value = entry[field];
    if (value !== undefined && value !== old[field]) stored = withField(stored, field, value);
  }
  if (hasContent(type) && content.length !== numberOf(stored, 'size'))
    stored = withField(stored, 'size', content.length);
  return { extensions: stored.extensions, header: stored.header, content, ...(moreExtents && { moreExtents }) };
}

/** The keys that a global header hands down. Paths and sizes belong to one entry. */
const INHERITED = ['uname', 'gname', 'uid', 'gid', 'mtime'];

/** Converts each item in the light of the global headers before it. */
export function withGlobals<From extends { readonly extensions?: readonly Extension[] }, To>(
  convert: (item: From, globals: Globals) => To,
): (items: readonly From[]) => To[] {
  return (items) => {
    const globals = new Map<string, string>();
    return items.map((item) => {
      const converted = convert(item, globals);
      const global = item.extensions?.filter(({ header }) => header.type === 'globalPax') ?? [];
      for (const { key, value } of recordsOf(global)) if (INHERITED.includes(key)) globals.set(key, value);
      return converted;
    });
  };
}
