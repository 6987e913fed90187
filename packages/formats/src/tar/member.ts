// A member of an archive as it is stored: headers that extend the next one, its own header, and its content.
import * as b from '@bitloom/core';
import { escapedUtf8 } from '../fields/file-names';
import { Trailer } from '../fields/trailer';
import { BLOCK, Header, MoreExtents, Type } from './header';

/** The length of a pax record counts its own digits. */
function recordLength(key: number, value: number): number {
  const rest = 1 + key + value + 1;
  return rest + String(rest + String(rest).length).length;
}

/** `"%d %s=%s\n", <length>, <keyword>, <value>` */
const PaxRecord = b.struct(
  b.value(
    'length',
    b.derived(b.numeral(b.string(b.until(' '), 'latin1')), [b.sizeOf('key'), b.sizeOf('value')], recordLength),
  ),
  b.sized(
    b.computed(['length', b.sizeOf('length')], (length, digits) => length - digits),
    b.alias(
      b.value('key', b.string(b.until('='), escapedUtf8)),
      b.value('value', b.string(b.from(b.rest, { offset: -1 }), escapedUtf8)),
      b.magic('\n'),
    ),
  ),
);

const NUMERIC_KEYS = ['uid', 'gid', 'size', 'mtime'];
const CheckedRecord = b.refine(
  PaxRecord,
  ({ key, value }) => !NUMERIC_KEYS.includes(key) || /^(-?\d+(\.\d*)?)?$/.test(value),
  'expected a decimal number as its value',
);

const Records = b.value('records', b.array(CheckedRecord, b.before(0, { optionalAtEnd: true })));
const LongText = b.value('text', b.string(b.before(0, { optionalAtEnd: true }), escapedUtf8));
const extensionBodies = {
  pax: Records,
  globalPax: Records,
  solarisPax: Records,
  longName: LongText,
  longLinkName: LongText,
};

const Extension = b.struct(
  b.value('header', Header),
  b.sized('header.size', b.alias(b.match('header.type', extensionBodies), Trailer)),
  b.align(BLOCK),
);
export type Extension = b.Input<typeof Extension>;

const beforeOwnHeader = b.before(
  b.struct(
    b.padding(156),
    b.value(
      'type',
      b.refine(Type, (type) => !(type in extensionBodies)),
    ),
  ),
);

export const recordsOf = (extensions: readonly Extension[]): b.Input<typeof PaxRecord>[] =>
  extensions.flatMap((extension) => ('records' in extension ? extension.records : []));

/** The value that the last pax record with this key has. */
export const paxValue = (extensions: readonly Extension[], key: string): string | undefined =>
  recordsOf(extensions).findLast((record) => record.key === key)?.value;

const typesWithoutContent: readonly Type[] = [
  'hardLink',
  'symbolicLink',
  'characterDevice',
  'blockDevice',
  'directory',
  'fifo',
];
export const hasContent = (type: Type): boolean => !typesWithoutContent.includes(type);

const contentLength = b.computed(
  ['header.type', 'header.size', 'extensions'],
  (type: Type, size: number, extensions: readonly Extension[]) =>
    hasContent(type) ? Number(paxValue(extensions, 'size') || size) : 0,
);

/** Its content is not yet padded to whole blocks. */
export const Member = b.alias(
  b.value('extensions', b.array(Extension, beforeOwnHeader)),
  b.value('header', Header),
  b.when('header.gnu.isExtended', b.value('moreExtents', MoreExtents)),
  b.value('content', b.deferred(contentLength, b.bytes(b.rest))),
);
