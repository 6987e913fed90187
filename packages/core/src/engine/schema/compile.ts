import type { AnySchema } from '../../types/schema';
import { objectOf } from './schema';

/**
 * Generates a schema's decoder and encoder now, where first use would otherwise do it.
 * @returns Whether valid data takes one run of generated code, in both directions. It is `false` where generating code
 * is forbidden or switched off, and for a layout that may have to be encoded again because a length changes width.
 * Once a module of `bitloom compile` is imported, it is `true` only for the schemas whose code that module holds.
 */
export function compile(schema: AnySchema): boolean {
  const { decode, encode, generated } = objectOf(schema).runner;
  return decode !== undefined && encode !== undefined && !generated.encode?.repeats;
}
