import type { AnySchema } from '../../types/schema';
import { type Lookups, PRECOMPILED } from '../compiler/program';
import { objectOf } from './schema';

/**
 * Generates a schema's decoder and encoder now, where first use would otherwise do it.
 * @returns Whether valid data takes one run of generated code, in both directions. It is `false` where generating code
 * is forbidden or switched off, and for a layout that may have to be encoded again because a length changes width.
 * Once a module of `bitloom compile` is imported, it tells instead whether that module's code is in use.
 */
export function compile(schema: AnySchema): boolean {
  const { decode, encode, generated } = objectOf(schema).runner;
  const isPrecompiled = (globalThis as Lookups)[Symbol.for(PRECOMPILED)] !== undefined;
  return decode !== undefined && encode !== undefined && (isPrecompiled || !generated.encode?.repeats);
}
