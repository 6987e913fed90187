// A scope's start is an index into one buffer, and the target of a pointer in it may be written with another.
import { Scope, type Writer } from '../engine';
import { positionAt } from './layout';

class StructStart {
  constructor(readonly position: number) {}
}

/** The scope of an item or of parameters has the start of the struct around it. */
function structOf(scope: Scope): Scope {
  while (scope.constructor !== Scope && scope.parent) scope = scope.parent;
  return scope;
}

/** The position at which the struct of a scope starts. */
export function structStartOf(writer: Writer, scope: Scope): number {
  return structOf(scope).find(StructStart)?.position ?? positionAt(writer, scope.start);
}

/** Makes `structStartOf` hold for the current struct with any writer. */
export function pinStructStart(writer: Writer): void {
  const struct = writer.scope && structOf(writer.scope);
  if (struct && !struct.find(StructStart)) struct.add(new StructStart(positionAt(writer, struct.start)));
}
