/** A source of whole numbers below a limit, the same in every run. */
export function seededRandom(seed) {
  let state = seed;
  return (limit = 2 ** 32) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

export function randomBytes(random, length) {
  return Uint8Array.from({ length }, () => random(256));
}

export function randomWord(random, length) {
  return String.fromCharCode(...Array.from({ length }, () => 97 + random(26)));
}

/**
 * @template Item
 * @param {number} length
 * @param {(index: number) => Item} make
 * @returns {Item[]}
 */
export function listOf(length, make) {
  return Array.from({ length }, (_, index) => make(index));
}
