import {
  type AnySchema,
  type Codec,
  codecOf,
  isClosed,
  type Recursive,
  requireFunction,
  SchemaError,
  schemaOf,
  type Self,
} from '../engine';
import { LazyCodec } from './lazy';

/** Builds the schema around a `self` that asks of its surroundings what `like` does. */
function built(build: (self: never) => unknown, like?: Codec): unknown {
  const self = new LazyCodec(() => schema, like);
  const schema: unknown = build(schemaOf(self) as never);
  if (codecOf(schema) === self)
    throw new SchemaError('invalid-layout', 'recursive() must return more than its own argument');
  return schema;
}

/**
 * A schema that contains itself, with its type inferred. Nesting is bounded by the option `maxDepth`. The function may
 * be called twice.
 * @example
 * const Tree = recursive((self) => struct(value('children', array(self, u8))));
 * Tree.encode({ children: [{ children: [] }] }); // 01 00
 */
export function recursive<S extends AnySchema, Name extends string = 'self'>(
  build: (self: Self<Name>) => S,
): Recursive<S, Name> {
  requireFunction(build, 'the argument of recursive()');
  const schema = built(build);
  // Only now is it known which outer fields it refers to, and `self` refers to the same.
  return (isClosed(codecOf(schema)) ? schema : built(build, codecOf(schema))) as never;
}
