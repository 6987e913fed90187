import { Numeral } from '../numbers/numeral.js';
import { REFERENCE, referenceIn } from '../tree/reference.js';
import type { JsonKind, Scalar } from '../tree/value.js';

/** A `Json` from another copy of this package, which may be of another version. Only its public methods are used. */
export interface ForeignJson {
  readonly kind: JsonKind;
  keys(): Iterable<string>;
  values(): Iterable<ForeignJson>;
  erase(key: string): number;
  serialize(): string;
  toJS(): unknown;
}

/** Every version keeps its insides under a symbol of its own, which has the same description. */
export function isForeignJson(value: unknown): value is ForeignJson {
  if (typeof value !== 'object' || value === null || !('isObjectLike' in value) || referenceIn(value)) return false;
  return Object.getOwnPropertySymbols(value).some(({ description }) => description === REFERENCE.description);
}

/** A number keeps its digits and its kind. A container is left as it is. */
export function foreignContent(json: ForeignJson): Scalar | ForeignJson {
  const { kind } = json;
  if (kind === 'array' || kind === 'object') return json;
  const isNumber = kind === 'signed' || kind === 'unsigned' || kind === 'float';
  return isNumber ? new Numeral(kind, json.serialize()) : (json.toJS() as Scalar);
}
