// Titles and other tags, as iTunes and QuickTime store them: "Metadata" in the QuickTime File Format.
import * as b from '@bitloom/core';
import { looseUtf8 } from '../shared/loose-utf8';
import { Trailing } from './fields';
import { inFile } from './framing';

const { Header, bodyLength } = inFile;

const Data = b.value('data', b.bytes(b.rest));
const Text = b.alias(b.value('text', b.string(b.before(0, { optionalAtEnd: true }), looseUtf8)), Trailing);

const dataTypes = { binary: 0, utf8: 1, utf16: 2, jpeg: 13, png: 14, signed: 21, unsigned: 22, float: 23, bmp: 27 };

const values = {
  data: b.alias(
    b.value('dataType', b.enumOf(b.u32be, dataTypes, { keepUnknown: true })),
    b.value('locale', b.withDefault(b.u32be, 0)),
    b.match('dataType', { utf8: Text }, Data),
  ),
};

const Value = b.struct(Header, b.sized(bodyLength, b.match('type', values, Data)));
const Values = b.array(Value, b.whileRoom);

/** Its type is its key, such as `©nam` for the title. */
const Tag = b.struct(Header, b.sized(bodyLength, b.alias(b.value('values', Values), Trailing)));
const Tags = b.array(Tag, b.whileRoom);

export const TagList = b.alias(b.value('tags', Tags), Trailing);
