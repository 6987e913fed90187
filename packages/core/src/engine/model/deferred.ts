/** A region of the input that decoding has passed over. It is read when its value is first asked for. */
export abstract class Deferred<Value> {
  /** Where its bytes start in the input. */
  declare readonly offset: number;
  /** The count of its bytes. */
  declare readonly length: number;

  /** The value, where the bytes can be had at once or it has been loaded. Each call gives the same one. */
  abstract get(): Value;
  /** A promise of the same, from any source. */
  abstract load(options?: { readonly signal?: AbortSignal | undefined }): Promise<Value>;
  /** The stored bytes, piece by piece. They are neither converted nor verified. */
  abstract stream(options?: { readonly signal?: AbortSignal | undefined }): ReadableStream<Uint8Array>;
}
