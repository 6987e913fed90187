import { decodeFrom, encodeTo } from '@bitloom/core';
import { findBoxes, Mp4 } from '@bitloom/formats/mp4';
import { Zip } from '@bitloom/formats/zip';

/** Counts what is read of a file, which is all read through `slice`. */
function countReads(file: Blob): { bytes: number } {
  const count = { bytes: 0 };
  const slice = file.slice.bind(file);
  file.slice = (start, end): Blob => {
    const piece = slice(start, end);
    count.bytes += piece.size;
    return piece;
  };
  return count;
}

export async function readLastEntry(file: Blob): Promise<{ text: string; bytesRead: number }> {
  const reads = countReads(file);
  const { entries } = await decodeFrom(Zip, file);
  const text = new TextDecoder().decode(await entries[entries.length - 1].content.load());
  return { text, bytesRead: reads.bytes };
}

/** Copies a movie with a box put in front, into a sink that keeps only the start. */
export async function copyWithEdit(
  file: Blob,
): Promise<{ offsets: number[]; bytesRead: number; written: number; start: number[] }> {
  const reads = countReads(file);
  const mp4 = await decodeFrom(Mp4, file);
  const index = { offsets: [...findBoxes(mp4, 'co64')[0].offsets], bytesRead: reads.bytes };
  const start: number[] = [];
  const sink = new WritableStream<Uint8Array>({
    write(bytes): void {
      start.push(...bytes.subarray(0, 128 - start.length));
    },
  });
  const written = await encodeTo(Mp4, { boxes: [{ type: 'free', data: new Uint8Array(4) }, ...mp4.boxes] }, sink);
  return { ...index, written, start };
}
