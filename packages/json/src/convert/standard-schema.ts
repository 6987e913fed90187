import { descend, failure, type Trail } from '../error.js';
import type { Value } from '../tree/value.js';
import { toShallowJs } from './to-shallow-js.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result = { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of Standard Schema v1 (standardschema.dev) that a conversion uses. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => Result | Promise<Result>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

/** Some libraries make their schemas functions. */
export function isStandardSchema(shape: unknown): shape is StandardSchema {
  return typeof (shape as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}

/** The output of the schema. A missing value is offered to it as `undefined`, so that it can supply a default. */
export function validate(schema: StandardSchema, value: Value | undefined, where: Trail): unknown {
  const result = schema['~standard'].validate(value === undefined ? value : toShallowJs(value, where));
  if ('then' in result) {
    // Nobody will await it, and an unhandled rejection would end the process.
    result.then(undefined, () => undefined);
    throw failure('invalid-argument', 'The schema is asynchronous; call it on the result of toJS() instead', where);
  }
  if (!result.issues) return result.value;
  const { message = 'The schema refuses the value', path = [] } = result.issues.at(0) ?? {};
  let trail = where;
  for (const step of path) {
    const key = typeof step === 'object' ? step.key : step;
    trail = descend(trail, typeof key === 'number' ? key : String(key));
  }
  throw failure('invalid-value', message, trail);
}
