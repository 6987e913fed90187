// What JSON lacks is written as an object with one member, its tag, so that reading it back needs no schema.
import { Undecoded } from '../regions/undecoded';

/** Converts between values of one kind and the content of their tag, which may hold further tagged values. */
interface Tag {
  /** What the content has to be, for the message where it is not. */
  readonly expects: string;
  /** The content for a value, or `undefined` if the value is of another kind. */
  readonly pack?: (value: unknown) => unknown;
  /** The value for a content, or `INVALID`. */
  readonly unpack: (content: unknown) => unknown;
}

export const INVALID = Symbol();

/** The tags that json/read.ts and json/write.ts treat themselves. */
export const DOCUMENT = '$json';
export const CLASS = '$class';
export const UNDECODED = '$undecoded';

const INTEGER = /^(-?\d+|0x[\da-f]+)$/i;
const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

const fromText =
  (convert: (text: string) => unknown) =>
  (content: unknown): unknown =>
    typeof content === 'string' ? convert(content) : INVALID;

function toBigint(content: unknown): bigint | typeof INVALID {
  const isInteger = typeof content === 'string' ? INTEGER.test(content) : Number.isSafeInteger(content);
  return isInteger ? BigInt(content as string | number) : INVALID;
}

function toDate(content: unknown): unknown {
  if (content === null) return new Date(NaN);
  // Date.parse guesses at other spellings, takes the local zone where none is given, and rolls 30 February over.
  const day = typeof content === 'string' && /^([+-]?\d+-\d\d-\d\d)(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.exec(content)?.[1];
  const date = new Date(day ? content : NaN);
  return day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day) ? date : INVALID;
}

function toMap(content: unknown): unknown {
  const isEntry = (entry: unknown): entry is { key: unknown; value: unknown } =>
    typeof entry === 'object' && entry !== null && 'key' in entry && 'value' in entry;
  if (!Array.isArray(content) || !content.every(isEntry)) return INVALID;
  const map = new Map(content.map(({ key, value }) => [key, value]));
  return map.size === content.length ? map : INVALID;
}

/** A tag for one holder of bytes. Its content stays a `Buffer`, since the hex of a large one would not fit a string. */
function bytesTag(bytesIn: (value: unknown) => Buffer | false, hold: (bytes: Uint8Array) => unknown): Tag {
  return {
    expects: 'pairs of hex digits',
    pack: (value) => bytesIn(value) || undefined,
    unpack: fromText((text) => {
      const digits = text.replace(/\s+/g, '');
      const isHex = digits.length % 2 === 0 && !/[^\da-f]/i.test(digits);
      return isHex ? hold(new Uint8Array(Buffer.from(digits, 'hex'))) : INVALID;
    }),
  };
}

const viewOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

interface TypedArrayType {
  readonly name: string;
  new (length: number): Record<number, number | bigint> & Iterable<number | bigint>;
}

function typedArrayTag(Type: TypedArrayType): Tag {
  const isBig = Type.name.startsWith('Big');
  const isFloat = Type.name.startsWith('Float');
  return {
    expects: `an array of ${isBig ? 'integers in quotes' : 'numbers'} that fit it`,
    pack: (value) => (value instanceof Type ? Array.from(value, (item) => (isBig ? String(item) : item)) : undefined),
    unpack(content) {
      if (!Array.isArray(content)) return INVALID;
      const array = new Type(content.length);
      const fits = (given: unknown, index: number): boolean => {
        const item = isBig ? toBigint(given) : given;
        if (typeof item !== (isBig ? 'bigint' : 'number')) return false;
        array[index] = item as number | bigint;
        // A typed array wraps or overflows without a word. A float may be rounded.
        return isFloat ? Number.isFinite(array[index]) === Number.isFinite(item) : array[index] === item;
      };
      return content.every(fits) ? array : INVALID;
    },
  };
}

const TYPED_ARRAYS = [
  ...[Int8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
];

/** A value gets the first tag that packs it. Those without `pack` are other spellings, for people who write the JSON. */
export const tags: ReadonlyMap<string, Tag> = new Map(
  Object.entries<Tag>({
    $buffer: bytesTag(
      (value) => Buffer.isBuffer(value) && value,
      (bytes) => viewOf(bytes),
    ),
    $bytes: bytesTag(
      (value) => value instanceof Uint8Array && viewOf(value),
      (bytes) => bytes,
    ),
    [UNDECODED]: bytesTag(
      (value) => value instanceof Undecoded && viewOf(value.bytes),
      (bytes) => new Undecoded(bytes),
    ),
    $base64: {
      expects: 'Base64 text',
      unpack: fromText((text) => {
        const digits = text.replace(/\s+/g, '').replace(/==?$/, '');
        const isBase64 = digits.length % 4 !== 1 && !/[^\w+/-]/.test(digits);
        return isBase64 ? new Uint8Array(Buffer.from(digits, 'base64')) : INVALID;
      }),
    },
    $utf8: {
      expects: 'well-formed text',
      unpack: fromText((text) => (text.isWellFormed() ? new TextEncoder().encode(text) : INVALID)),
    },
    $bigint: {
      expects: 'an integer in quotes',
      pack: (value) => (typeof value === 'bigint' ? String(value) : undefined),
      unpack: toBigint,
    },
    $number: {
      expects: 'one of "NaN", "Infinity", "-Infinity" and "-0"',
      pack: (value) => SPECIAL_NUMBERS.find((text) => Object.is(Number(text), value)),
      unpack: fromText((text) => (SPECIAL_NUMBERS.includes(text) ? Number(text) : INVALID)),
    },
    $undefined: {
      expects: 'true',
      pack: (value) => value === undefined || undefined,
      unpack: (content) => (content === true ? undefined : INVALID),
    },
    $map: {
      expects: 'an array of {"key": …, "value": …} in which no key is repeated',
      pack: (map) =>
        map instanceof Map ? Array.from(map as Map<unknown, unknown>, ([key, value]) => ({ key, value })) : undefined,
      unpack: toMap,
    },
    $set: {
      expects: 'an array in which no item is repeated',
      pack: (value) => (value instanceof Set ? [...(value as Set<unknown>)] : undefined),
      unpack: (items) => (Array.isArray(items) && new Set(items).size === items.length ? new Set(items) : INVALID),
    },
    $date: {
      expects: 'a date with its zone, as in "2024-02-29T12:00:00Z"',
      pack: (value) => (value instanceof Date ? value.toJSON() : undefined),
      unpack: toDate,
    },
    $url: {
      expects: 'a URL',
      pack: (value) => (value instanceof URL ? value.href : undefined),
      unpack: fromText((text) => (URL.canParse(text) ? new URL(text) : INVALID)),
    },
    $ArrayBuffer: bytesTag(
      (value) => value instanceof ArrayBuffer && Buffer.from(value),
      (bytes) => bytes.buffer,
    ),
    $DataView: bytesTag(
      (value) => value instanceof DataView && viewOf(value),
      (bytes) => new DataView(bytes.buffer),
    ),
    ...Object.fromEntries(TYPED_ARRAYS.map((Type) => [`$${Type.name}`, typedArrayTag(Type)])),
  }),
);

export function isTag(key: string): boolean {
  return key === DOCUMENT || key === CLASS || tags.has(key);
}

const looksLikeTag = (key: string): boolean => key.startsWith('$') && isTag(key.replace(/^\$+/, '$'));

/** A real key that would be taken for a tag gets one more `$`. Others, such as `$schema`, stay as they are. */
export function escapeKey(key: string): string {
  return looksLikeTag(key) ? `$${key}` : key;
}

export function unescapeKey(key: string): string {
  return looksLikeTag(key) ? key.slice(1) : key;
}
