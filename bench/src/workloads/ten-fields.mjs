import { seededRandom } from '../random.mjs';
import { randomStruct } from './random-struct.mjs';

/** A struct of ten fields. Another `suffix` gives the same layout under names that no cache has seen. */
export function tenFields(suffix) {
  const { fields, bytes } = randomStruct(seededRandom(10), 10);
  const renamed = fields.map((field) => ({ ...field, name: `${field.name}_${suffix}` }));
  return { fields: renamed, bytes, value: Object.fromEntries(renamed.map(({ name, value }) => [name, value])) };
}
