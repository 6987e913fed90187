// Domain names and their compression: RFC 1035, sections 3.1 and 4.1.4.
import * as b from '@bitloom/core';
import { labelsOf, textOf } from './name-text';

/** The two high bits of a length are zero. */
const LabelLength = b.refine(b.u8, (length) => length < 64, 'expected a label of at most 63 bytes');

/** Where both are set, the other 14 are the offset at which the name goes on. */
const Offset = b.from(
  b.refine(b.u16be, (word) => word >= 0xc000, 'expected a pointer, or one of up to 127 labels of up to 63 bytes'),
  { offset: -0xc000 },
);

/** A name ends with the empty label of the root, or with a pointer. */
export type Labels = readonly (string | Labels)[];

/** No name has room for more. Without this bound, each round of a loop of pointers could read the whole message. */
const Label = b.match(
  b.computed([b.index], (index) => index < 128),
  { true: b.string(LabelLength, 'latin1') },
);

const Pointer = b.pointer(
  Offset,
  b.lazy(() => Labels),
  { base: 'input' },
);

const Labels: b.Schema<Labels> = b.array(
  b.oneOf(Label, Pointer),
  b.through((label: string | Labels) => typeof label !== 'string' || label === ''),
);

/** A name as text, such as `example.com`; the root is `.`. It is written without compression. */
export const Name = b.transform(Labels, { decode: textOf, encode: labelsOf });
