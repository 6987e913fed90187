import {
  type Codec,
  DecodeError,
  isClosed,
  isFixed,
  type Limits,
  NEEDS_BITS,
  OPAQUE,
  POINTS,
  Reader,
  type Writer,
} from '../engine';
import { isIdentical } from '../operands/same';

const proxies = /* @__PURE__ */ new WeakMap<object, readonly [codec: Codec, proxy: Codec]>();

/** The codec, but for one value: what it reads from `stored` is written as that again. `key` stands for those bytes. */
export function keeping(
  codec: Codec,
  stored: Uint8Array | undefined,
  key: object,
  limits: Limits,
  isLength: boolean,
): Codec {
  const hasOneForm =
    isFixed(codec.size) &&
    codec.weight === 1 &&
    codec.kind !== 'float' &&
    codec.kind !== 'bigint' &&
    !(codec.traits & OPAQUE);
  if (stored === undefined || hasOneForm || !isClosed(codec) || codec.traits & (NEEDS_BITS | POINTS)) return codec;
  // Passes tell what they have learnt by the codec.
  const [known, proxy] = proxies.get(key) ?? [];
  if (known === codec) return proxy as Codec;
  let old: unknown;
  try {
    old = new Reader(stored, limits).run(codec, true);
  } catch (error) {
    if (error instanceof DecodeError) return codec;
    throw error;
  }
  // A length passes through a number, which rounds a wide one.
  const isOld = (value: unknown): boolean =>
    isIdentical(value, isLength && typeof old === 'bigint' ? BigInt(Number(old)) : old);
  const made = Object.create(codec) as Codec;
  const write = (writer: Writer, value: unknown): void =>
    isOld(value) ? writer.put(stored) : codec.write(writer, value);
  proxies.set(key, [codec, Object.assign(made, { write, size: { min: stored.length, max: codec.size.max } })]);
  return made;
}
