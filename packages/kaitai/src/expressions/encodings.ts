import { stringCode } from './terms';

export interface Encoding {
  /** An expression for a `TextEncoding`. */
  readonly code: string;
  /** The bytes of one code unit. */
  readonly unit: number;
  readonly isKnown: boolean;
}

const LATIN = /^(ascii|usascii|us|iso646us|iso88591|latin1|l1|88591|cp819|ibm819)$/;

/** The name that the Encoding Standard has for it. */
function standardName(name: string): string | undefined {
  const plain = name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (/^((ibm|cp)?437|oemus)$/.test(plain)) return 'ibm437';
  const alias = { cp932: 'sjis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5', macroman: 'macintosh' };
  try {
    return new TextDecoder(Object.hasOwn(alias, plain) ? alias[plain as keyof typeof alias] : name).encoding;
  } catch {
    return undefined;
  }
}

export function encodingNamed(name: string): Encoding {
  const plain = name.toLowerCase().replace(/[-_ ]/g, '');
  // Kaitai's JavaScript lets bytes past 127 through as Latin-1, and real files rely on that.
  if (LATIN.test(plain)) return { code: "'latin1'", unit: 1, isKnown: true };
  if (plain === 'utf8') return { code: "'utf-8'", unit: 1, isKnown: true };
  const wide = /^utf(16|32)(le|be)?$/.exec(plain);
  if (wide) return { code: `'utf-${wide[1]}${wide.at(2) ?? 'le'}'`, unit: Number(wide[1]) / 8, isKnown: true };
  const standard = /^[\w .:-]+$/.test(name) ? standardName(name) : undefined;
  return { code: `k.encoding(${stringCode(standard ?? name)})`, unit: 1, isKnown: standard !== undefined };
}
