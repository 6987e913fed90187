import { bit, codeOf, fail, out, outView, putBytes, takeOutput, uint32, upTo } from './basics.mjs';
import { crcOfView } from './crc32.mjs';
import { putLatin1, putUtf8, readLatin1, readUtf8 } from './text.mjs';

const COLOR_TYPES = ['gray', undefined, 'rgb', 'indexed', 'grayAlpha', undefined, 'rgba'];
const INTERLACES = ['none', 'adam7'];
const INTENTS = ['perceptual', 'relative', 'saturation', 'absolute'];
const UNITS = ['unspecified', 'meter'];

const nameOf = (code, names) => names[code] ?? code;
const pointAt = (view, at) => ({ x: view.getUint32(at), y: view.getUint32(at + 4) });
const dataAt = (view, at, end) => new Uint8Array(view.buffer, view.byteOffset + at, end - at);

function findZero(bytes, at, end) {
  while (at < end && bytes[at] !== 0) at++;
  return at < end ? at : fail();
}

function readInternationalText(bytes, view, at, length, crc) {
  const end = at + length;
  const zero = findZero(bytes, at, end - 2);
  const languageEnd = findZero(bytes, zero + 3, end);
  const body = findZero(bytes, languageEnd + 1, end) + 1;
  const keyword = readLatin1(bytes, at, zero);
  const compressed = upTo(bytes[zero + 1], 1) === 1;
  const compression = bytes[zero + 2];
  const language = readLatin1(bytes, zero + 3, languageEnd);
  const translatedKeyword = readUtf8(bytes, languageEnd + 1, body - 1);
  if (compressed) {
    const data = dataAt(view, body, end);
    return { length, type: 'iTXt', keyword, compressed, compression, language, translatedKeyword, data, crc };
  }
  const text = readUtf8(bytes, body, end);
  return { length, type: 'iTXt', keyword, compressed, compression, language, translatedKeyword, text, crc };
}

function readChunk(bytes, view, at, length) {
  const end = at + length;
  const crc = view.getUint32(end);
  switch (view.getInt32(at - 4)) {
    case 0x49444154:
      return { length, type: 'IDAT', data: dataAt(view, at, end), crc };
    case 0x49484452:
      if (length !== 13) fail();
      return {
        length,
        type: 'IHDR',
        width: view.getUint32(at),
        height: view.getUint32(at + 4),
        bitDepth: bytes[at + 8],
        colorType: nameOf(bytes[at + 9], COLOR_TYPES),
        compression: bytes[at + 10],
        filter: bytes[at + 11],
        interlace: nameOf(bytes[at + 12], INTERLACES),
        crc,
      };
    case 0x504c5445: {
      if (length % 3 !== 0) fail();
      const palette = new Array(length / 3);
      for (let i = 0; at < end; at += 3) palette[i++] = { red: bytes[at], green: bytes[at + 1], blue: bytes[at + 2] };
      return { length, type: 'PLTE', palette, crc };
    }
    case 0x49454e44:
      return length === 0 ? { length, type: 'IEND', crc } : fail();
    case 0x67414d41:
      return length === 4 ? { length, type: 'gAMA', gamma: view.getUint32(at), crc } : fail();
    case 0x6348524d:
      if (length !== 32) fail();
      return {
        length,
        type: 'cHRM',
        white: pointAt(view, at),
        red: pointAt(view, at + 8),
        green: pointAt(view, at + 16),
        blue: pointAt(view, at + 24),
        crc,
      };
    case 0x73524742:
      return length === 1 ? { length, type: 'sRGB', intent: nameOf(bytes[at], INTENTS), crc } : fail();
    case 0x70485973:
      if (length !== 9) fail();
      return { length, type: 'pHYs', pixelsPerUnit: pointAt(view, at), unit: nameOf(bytes[at + 8], UNITS), crc };
    case 0x74494d45:
      if (length !== 7) fail();
      return {
        length,
        type: 'tIME',
        year: view.getUint16(at),
        month: bytes[at + 2],
        day: bytes[at + 3],
        hour: bytes[at + 4],
        minute: bytes[at + 5],
        second: bytes[at + 6],
        crc,
      };
    case 0x74455874: {
      const zero = findZero(bytes, at, end);
      return {
        length,
        type: 'tEXt',
        keyword: readLatin1(bytes, at, zero),
        text: readLatin1(bytes, zero + 1, end),
        crc,
      };
    }
    case 0x69434350:
    case 0x7a545874: {
      const zero = findZero(bytes, at, end - 1);
      const name = readLatin1(bytes, at, zero);
      const compression = bytes[zero + 1];
      const data = dataAt(view, zero + 2, end);
      if (bytes[at - 4] === 0x69) return { length, type: 'iCCP', name, compression, data, crc };
      return { length, type: 'zTXt', keyword: name, compression, data, crc };
    }
    case 0x69545874:
      return readInternationalText(bytes, view, at, length, crc);
    default:
      return { length, type: readLatin1(bytes, at - 4, at), data: dataAt(view, at, end), crc };
  }
}

function putByte(value, at) {
  out[at] = upTo(value, 255);
  return at + 1;
}

function putUint32(value, at) {
  outView.setUint32(at, uint32(value));
  return at + 4;
}

const putPoint = ({ x, y }, at) => putUint32(y, putUint32(x, at));

function terminate(start, end) {
  for (let at = start; at < end; at++) if (out[at] === 0) fail();
  out[end] = 0;
  return end + 1;
}

const putKeyword = (text, at) => terminate(at, putLatin1(text, at));

function putBody(chunk, type, at) {
  switch (type) {
    case 'IHDR':
      at = putByte(chunk.bitDepth, putUint32(chunk.height, putUint32(chunk.width, at)));
      out[at] = codeOf(chunk.colorType, COLOR_TYPES, 255);
      at = putByte(chunk.filter, putByte(chunk.compression, at + 1));
      out[at] = codeOf(chunk.interlace, INTERLACES, 255);
      return at + 1;
    case 'PLTE':
      if (!Array.isArray(chunk.palette)) fail();
      for (const { red, green, blue } of chunk.palette) at = putByte(blue, putByte(green, putByte(red, at)));
      return at;
    case 'IEND':
      return at;
    case 'gAMA':
      return putUint32(chunk.gamma, at);
    case 'cHRM':
      return putPoint(chunk.blue, putPoint(chunk.green, putPoint(chunk.red, putPoint(chunk.white, at))));
    case 'sRGB':
      return putByte(codeOf(chunk.intent, INTENTS, 255), at);
    case 'iCCP':
      return putBytes(chunk.data, putByte(chunk.compression, putKeyword(chunk.name, at)));
    case 'pHYs':
      return putByte(codeOf(chunk.unit, UNITS, 255), putPoint(chunk.pixelsPerUnit, at));
    case 'tIME':
      outView.setUint16(at, upTo(chunk.year, 65535));
      at = putByte(chunk.day, putByte(chunk.month, at + 2));
      return putByte(chunk.second, putByte(chunk.minute, putByte(chunk.hour, at)));
    case 'tEXt':
      return putLatin1(chunk.text, putKeyword(chunk.keyword, at));
    case 'zTXt':
      return putBytes(chunk.data, putByte(chunk.compression, putKeyword(chunk.keyword, at)));
    case 'iTXt':
      at = putByte(chunk.compression, putByte(bit(chunk.compressed), putKeyword(chunk.keyword, at)));
      at = putKeyword(chunk.language, at);
      at = terminate(at, putUtf8(chunk.translatedKeyword, at));
      return chunk.compressed ? putBytes(chunk.data, at) : putUtf8(chunk.text, at);
    default:
      return putBytes(chunk.data, at);
  }
}

export const png = {
  decode(bytes) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (view.getUint32(0) !== 0x89504e47 || view.getUint32(4) !== 0x0d0a1a0a) fail();
    const chunks = [];
    for (let at = 8; ;) {
      const length = view.getUint32(at);
      const end = at + 8 + length;
      if (view.getInt32(end) !== crcOfView(view, at + 4, end)) fail();
      chunks.push(readChunk(bytes, view, at + 8, length));
      if (view.getInt32(at + 4) === 0x49454e44)
        return end + 4 === bytes.length ? { chunks } : { chunks, trailer: bytes.subarray(end + 4) };
      at = end + 4;
    }
  },
  encode({ chunks, trailer }) {
    if (!Array.isArray(chunks) || chunks.length === 0) fail();
    let at = putUint32(0x0d0a1a0a, putUint32(0x89504e47, 0));
    for (let i = 0; i < chunks.length; i++) {
      const { type } = chunks[i];
      if (putLatin1(type, at + 4) !== at + 8 || (type === 'IEND') !== (i === chunks.length - 1)) fail();
      const end = putBody(chunks[i], type, at + 8);
      outView.setUint32(at, end - at - 8);
      outView.setInt32(end, crcOfView(outView, at + 4, end));
      at = end + 4;
    }
    return takeOutput(trailer === undefined ? at : putBytes(trailer, at));
  },
};
