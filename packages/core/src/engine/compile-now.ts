import type { AnySchema } from '../types/schema';
import { objectOf } from './schema';

/**
 * Generates a schema's decoder and encoder now, where first use would otherwise do it.
 * @returns Whether generated code is in use; `false` where it is forbidden or switched off.
 */
export function compile(schema: AnySchema): boolean {
  const { decode, encode } = objectOf(schema).runner;
  return decode !== undefined || encode !== undefined;
}
