// What the modules that `bitloom import` writes need beside core.
export { endingWith, rotateLeft, rotateRight, trimmed, type Trimming, xor } from './support/conversions';
export { bigCodeOf, codeOf, enumOf, labelOf } from './support/enums';
export { big, bigDiv, bigMod, bigShift, div, exact, mod, parseInteger, shiftRight, truncate } from './support/integers';
export {
  atEnd,
  growing,
  isAtEnd,
  late,
  Link,
  link,
  linked,
  type LinkOptions,
  ownStream,
  parent,
  positionIn,
  root,
  self,
  settled,
} from './support/links';
export {
  byteOrder,
  contents,
  nothing,
  opaque,
  optional,
  ordered,
  packed,
  repeatUntil,
  valid,
  whole,
} from './support/schemas';
export { encoding, reverse, text, textEndingWith } from './support/text';
export { type Input, type Type, type } from './support/types';
export {
  at,
  cast,
  compareBytes,
  equal,
  first,
  hex,
  last,
  max,
  memberOf,
  min,
  present,
  unequal,
} from './support/values';
