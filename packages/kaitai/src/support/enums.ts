// A value of an enum is its label, or its code if it has none.
import * as b from '@bitloom/core';
import { exact } from './integers';

type Codes = Readonly<Record<string, number | bigint>>;

/** An integer with labels. With `min` and `max`, the labels of codes that it cannot hold are left out. */
export function enumOf<Code extends number | bigint, Table extends Codes>(
  schema: b.AnySchema<Code, never>,
  table: Table,
  min?: bigint,
  max?: bigint,
): b.Schema<(keyof Table & string) | Code> {
  const codes = Object.entries(table).filter(([, code]) => code >= (min ?? code) && code <= (max ?? code));
  return (codes.length > 0 ? b.enumOf(schema, Object.fromEntries(codes), { keepUnknown: true }) : schema) as never;
}

const labels = /* @__PURE__ */ new WeakMap<Codes, Map<unknown, string>>();

/** The label of a code, or the code itself. */
export function labelOf<Table extends Codes, Code extends number | bigint | undefined>(
  table: Table,
  code: Code,
): (keyof Table & string) | Code {
  let known = labels.get(table);
  if (known === undefined) {
    labels.set(table, (known = new Map<unknown, string>()));
    for (const [label, each] of Object.entries(table)) known.set(each, label).set(BigInt(each), label);
  }
  return known.get(code) ?? code;
}

/** `to_i` of an enum. */
export function codeOf(table: Codes, value: string | number | bigint): number {
  return exact(typeof value === 'string' ? table[value] : value);
}

/** `to_i` of an enum of more than 53 bits. */
export function bigCodeOf(table: Codes, value: string | number | bigint): bigint {
  return BigInt(typeof value === 'string' ? table[value] : value);
}
