import { describe, excerpt, failure, ROOT, typeTag, type JsonError, type Trail } from '../error.js';
import { MAX_GROWTH } from '../limits.js';
import { isCount } from '../options.js';
import { isScalarName, SCALARS } from './scalars.js';
import { shape as wrappers, type Shape, type WrappedShape } from './shape.js';
import { isStandardSchema } from './standard-schema.js';

// What converting to a shape and from one have in common.

/** By its members, since it may be from another copy of the package. No member of an object's shape is a number. */
export function isWrapped(shape: unknown): shape is WrappedShape {
  if (typeof shape !== 'object' || shape === null || !('item' in shape)) return false;
  const { kind, length } = shape as Partial<WrappedShape>;
  return isCount(length) && length <= MAX_GROWTH && typeof kind === 'string' && Object.hasOwn(wrappers, kind);
}

export function isOptional(shape: unknown): boolean {
  return isWrapped(shape) && (shape.kind === 'optional' || (shape.kind === 'nullable' && isOptional(shape.item)));
}

export function isItemList(shape: unknown): shape is readonly Shape[] {
  return Array.isArray(shape) && shape.length > 0;
}

export function isMemberList(shape: unknown): shape is Readonly<Record<string, Shape>> {
  return typeTag(shape) === 'Object';
}

export function notAShape(shape: unknown, where: Trail): JsonError {
  const names = [...Object.keys(SCALARS), 'json'].join(', ');
  return failure('invalid-argument', `Expected a shape, found ${describe(shape)}; the names are ${names}`, where);
}

export function wrongLength(expected: number, found: number, where: Trail): JsonError {
  return failure('invalid-value', `Expected ${expected} items, found ${found}`, where);
}

export function missingMember(where: Trail): JsonError {
  return failure('not-found', `The member ${excerpt(String(where.key))} is missing`, where);
}

/** Looks at every part of a shape, also those that no data may reach. A shape may contain itself. */
export function checkShape(root: unknown): void {
  const shapes = new Set([root]);
  for (const shape of shapes) {
    if (isScalarName(shape) || shape === 'json' || isStandardSchema(shape)) continue;
    if (isWrapped(shape)) shapes.add(shape.item);
    else if (isItemList(shape) || isMemberList(shape)) for (const part of Object.values(shape)) shapes.add(part);
    else throw notAShape(shape, ROOT);
  }
}
