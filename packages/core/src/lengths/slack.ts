import type { Writer } from '../engine';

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

/** Whether a region that has to save bytes is full, so that what is optional at its end is left out. */
export function fillsRegion(writer: Writer): boolean {
  return writer.region.find(Slack)?.tightLength === writer.index - writer.start;
}
