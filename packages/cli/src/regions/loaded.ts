import { DecodeError, Deferred } from '@bitloom/core';

/** A value, or the content of the deferred region that stands for one. It throws where that does not decode. */
export function loaded(value: unknown): unknown {
  let content = value;
  while (content instanceof Deferred) content = content.get();
  return content;
}

/** The same, but a region that does not decode stays as it is. */
export function loadedIfSound(value: unknown): unknown {
  try {
    return value instanceof Deferred ? loadedIfSound(value.get()) : value;
  } catch (error) {
    if (error instanceof DecodeError && error.code !== 'source') return value;
    throw error;
  }
}
