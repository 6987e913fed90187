// Going on after a failure.
import { SchemaError } from '../../errors/errors';
import { isExhaustion } from '../../errors/exhaustion';
import { Fault } from './fault';
import { passOf } from './pass';
import type { Cursor } from './cursor';
import type { Reader } from './reader';
import { saveStates } from './state';
import type { Writer } from './writer';

/** Returns what puts the cursor back as it is now. */
export function rewinderOf(cursor: Cursor): () => void {
  const { position, path, scope, depth, region, whole } = cursor;
  const { length } = path;
  const owners = [region, whole === region ? undefined : whole, scope].map((owner) => owner && saveStates(owner));
  return () => {
    cursor.seek(position);
    path.length = length;
    cursor.path = path;
    cursor.scope = scope;
    cursor.depth = depth;
    for (const restore of owners) restore?.();
  };
}

/** Runs `read`. Whatever it throws passes, with the reader back as it was, but for its budget. */
export function readOrUndo<Result>(reader: Reader, read: () => Result): Result {
  const { end, trail } = reader;
  const [restore, forget] = [rewinderOf(reader), trail?.mark()];
  try {
    return read();
  } catch (error) {
    // The next try goes on from where this one starved.
    if (trail?.isStarving) throw error;
    forget?.();
    reader.end = end;
    restore();
    throw error;
  }
}

/** Runs `write`. Whatever it throws passes, with the writer and its pass back as they were. */
export function writeOrUndo(writer: Writer, write: () => void): void {
  const { root, subject, standIns } = writer;
  const pass = passOf(writer);
  const { doubt, hasLearnt, undo: outer } = pass;
  const undo = (pass.undo ??= []);
  const lists = [pass.holes, ...Object.values(pass.later)];
  const [lengths, undone] = [lists.map(({ length }) => length), undo.length];
  const restore = rewinderOf(writer);
  try {
    write();
  } catch (error) {
    while (undo.length > undone) undo.pop()?.();
    lists.forEach((list, i) => (list.length = lengths[i]));
    Object.assign(pass, { doubt, hasLearnt });
    Object.assign(writer, { root, subject, standIns });
    root.pass = pass;
    restore();
    throw error;
  } finally {
    pass.undo = outer;
  }
}

/** Runs `write`, and takes it back if it fails or leaves a doubt. Returns the fault. Limits are no such failure. */
export function tryWriting(writer: Writer, write: () => void): Fault | undefined {
  const pass = passOf(writer);
  const { doubt } = pass;
  pass.doubt = undefined;
  try {
    writeOrUndo(writer, () => {
      write();
      if (pass.doubt && !pass.hasLearnt) throw pass.doubt;
    });
    return undefined;
  } catch (thrown) {
    if (thrown instanceof SchemaError || isExhaustion(thrown) || (thrown instanceof Fault && thrown.code === 'limit'))
      throw thrown;
    // Generated code that stands in for a codec does not say why.
    return thrown instanceof Fault ? thrown : writer.fault('invalid-value', 'the value does not fit');
  } finally {
    pass.doubt = doubt ?? pass.doubt;
  }
}
