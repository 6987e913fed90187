// Cursors for regions, and for bytes that stand apart from those around them.
import type { Codec } from '../model/piece';
import { Reader } from './reader';
import { Writer } from './writer';

/** A reader for the region from `start` to `end` of the same bytes. */
export function readerWithin(outer: Reader, start: number, end: number): Reader {
  if (outer.within) return outer.within(start, end);
  const reader = new Reader(outer.bytes, outer.limits, outer);
  reader.index = reader.start = start;
  reader.end = end;
  reader.whole = outer.whole;
  return reader;
}

/** Some bytes of the input, as an array and their place in it. The reader stays where it is. */
export function stretchAt(reader: Reader, start: number, end: number): readonly [Uint8Array, number, number] {
  return reader.stretch?.(start, end) ?? [reader.bytes, start, end];
}

/** Reads a codec for one that wraps it and has moved the reader or made a choice. */
export function readContent(reader: Reader, codec: Codec): unknown {
  return reader.observer?.content ? reader.observer.content(reader, codec) : codec.read(reader);
}

/** A writer for a region that starts here. The caller takes over its index when it is done. */
export function writerWithin(outer: Writer): Writer {
  const writer = new Writer(outer.bytes, outer.limits, outer);
  writer.index = writer.start = outer.index;
  writer.whole = outer.whole;
  return writer;
}

/** Runs `write` on a writer that has bytes of its own. They are taken away afterwards, so its holes close for good. */
export function writeApart<W extends Writer>(writer: W, write: (writer: W) => void): W {
  const { root } = writer;
  const older = root.pass?.holes.length ?? 0;
  write(writer);
  for (const hole of root.pass?.holes.splice(older) ?? []) hole.isOpen = false;
  return writer;
}
