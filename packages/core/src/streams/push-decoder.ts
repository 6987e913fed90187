import { type BinaryInput, type Infer, MISS, requireFunction } from '../engine';
import type { Records } from './after-header';
import { RecordDecoder, type StreamOptions } from './record-decoder';

/**
 * Decodes records from chunks that are pushed to it, for an event handler. It behaves as `decodeStream` does, and calls
 * `onRecord` before `push` returns.
 * @example
 * const decoder = new PushDecoder(Packet, (packet) => console.log(packet));
 * port.on('data', (chunk) => decoder.push(chunk)).on('end', () => decoder.end());
 */
export class PushDecoder<S extends Records> {
  readonly #decoder: RecordDecoder;
  readonly #onRecord: (record: never) => unknown;

  constructor(schema: S, onRecord: (record: Infer<S>) => unknown, options?: StreamOptions) {
    this.#decoder = new RecordDecoder(schema, options);
    requireFunction(onRecord, 'the second argument');
    this.#onRecord = onRecord;
  }

  /** Takes the next bytes, which it copies. A bad record throws a `DecodeError`, after those before it are delivered. */
  push(chunk: BinaryInput): void {
    this.#decoder.push(chunk);
    this.#deliver(false);
  }

  /** Says that no more bytes will come. A cut-off last record throws a `DecodeError`. */
  end(): void {
    this.#deliver(true);
  }

  #deliver(hasEnded: boolean): void {
    const [decoder, onRecord] = [this.#decoder, this.#onRecord];
    for (let record; (record = decoder.next(hasEnded)) !== MISS;) onRecord(record as never);
  }
}
