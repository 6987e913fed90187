import { guideOf, later, passOf, type Piece, type Reader, type Writer } from '../engine';

/**
 * How a region is to be made to fit its length, once a pass has shown that it does not. Decoding lets gaps before a
 * pointer's target, shared targets and overlong varints pass, so encoding has to be able to make them too.
 */
export class Slack {
  constructor(
    /** The bytes that its content still has to waste. */
    public bytes: number,
    /** Set where its content is too long: the length that it has to save bytes for, as by sharing targets. */
    readonly tightLength: number | undefined,
  ) {}
}

/** How many bytes to waste here, of at most `most`. */
export function takeSlack(writer: Writer, most: number): number {
  // A length may be written more than once in a pass.
  const slack = writer.subject === '' ? writer.region.find(Slack) : undefined;
  if (slack === undefined) return 0;
  const taken = Math.min(slack.bytes, most);
  slack.bytes -= taken;
  return taken;
}

/** Notes for an edit that what is optional at the end of the piece is not there. */
export function noteLeftOut(reader: Reader, piece: Piece): void {
  reader.observer?.padding?.(reader, piece, 0);
}

/** Whether what is optional at the end of the piece is left out: its region is full, or the original lacks it too. */
export function leavesOut(writer: Writer, piece: Piece): boolean {
  if (writer.region.find(Slack)?.tightLength === writer.index - writer.start) return true;
  if (!guideOf(writer)?.pad(writer, piece, 0)) return false;
  // The edit may have put something behind it.
  const [isNeeded, learn] = passOf(writer).recall<boolean>(piece);
  if (!isNeeded) later(writer, 'remedies', () => learn(true));
  return !isNeeded;
}
