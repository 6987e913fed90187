// The text of these functions is copied into each precompiled module, so they may use nothing from outside themselves.

type Factory = (bound: unknown[]) => unknown;
type Find = (source: string) => Factory | undefined;

/** SHA-256 of text as UTF-16BE, in hex. The hosts' own is asynchronous, or missing. */
export function digestOf(text: string): string {
  const primes: number[] = [];
  for (let n = 2; primes.length < 64; n++) if (primes.every((prime) => n % prime)) primes.push(n);
  const constants = Int32Array.from(primes, (prime) => (Math.cbrt(prime) % 1) * 2 ** 32);
  const state = Int32Array.from(primes.slice(0, 8), (prime) => (Math.sqrt(prime) % 1) * 2 ** 32);
  const padded = `${text}\u8000`;
  const words = new Int32Array(((text.length + 36) >> 5) * 16);
  for (let i = 0; i < padded.length; i++) words[i >> 1] |= padded.charCodeAt(i) << (i & 1 ? 0 : 16);
  words.set([text.length >>> 28, text.length << 4], words.length - 2);
  const w = new Int32Array(64);
  for (let at = 0; at < words.length; at += 16) {
    let [a, b, c, d, e, f, g, h] = state;
    for (let i = 0; i < 64; i++) {
      if (i < 16) w[i] = words[at + i];
      else {
        const x = w[i - 15];
        const y = w[i - 2];
        const s0 = ((x >>> 7) | (x << 25)) ^ ((x >>> 18) | (x << 14)) ^ (x >>> 3);
        const s1 = ((y >>> 17) | (y << 15)) ^ ((y >>> 19) | (y << 13)) ^ (y >>> 10);
        w[i] = w[i - 16] + s0 + w[i - 7] + s1;
      }
      const sum0 = ((a >>> 2) | (a << 30)) ^ ((a >>> 13) | (a << 19)) ^ ((a >>> 22) | (a << 10));
      const sum1 = ((e >>> 6) | (e << 26)) ^ ((e >>> 11) | (e << 21)) ^ ((e >>> 25) | (e << 7));
      const first = (h + sum1 + ((e & f) ^ (~e & g)) + constants[i] + w[i]) | 0;
      const second = (sum0 + ((a & b) ^ (a & c) ^ (b & c))) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + first) | 0;
      d = c;
      c = b;
      b = a;
      a = (first + second) | 0;
    }
    [a, b, c, d, e, f, g, h].forEach((word, i) => (state[i] += word));
  }
  return Array.from(state, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

/**
 * Leaves a lookup where core asks for one, in front of those of other modules. A function is given only for the very
 * source that it was written from, which is why a stale module cannot give a wrong result.
 */
export function register(digest: typeof digestOf, factories: Partial<Record<string, Factory>>): void {
  const host = globalThis as Record<symbol, Find | undefined>;
  const key = Symbol.for('bitloom.code');
  const earlier = host[key];
  host[key] = (source) => factories[digest(source)] ?? earlier?.(source);
}
