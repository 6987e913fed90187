import type { Encoding } from '../fields/file-names';

const CHARACTERS =
  String.fromCharCode(...Array(128).keys()) +
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

export const fitsCp437 = (text: string): boolean => Array.from(text).every((each) => CHARACTERS.includes(each));

/** The character set of the IBM PC. */
export const cp437: Encoding = {
  decode: (bytes) => bytes.reduce((text, byte) => text + CHARACTERS[byte], ''),
  encode(text) {
    if (!fitsCp437(text)) throw new Error('expected only characters of code page 437');
    return Uint8Array.from(text, (each) => CHARACTERS.indexOf(each));
  },
};
