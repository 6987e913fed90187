import { fail, out, outView, putBytes, takeOutput, uint32, upTo } from './basics.mjs';
import { crcOfBytes, crcOfView, int32le } from './crc32.mjs';
import { putUtf8, readUtf8 } from './text.mjs';

const cursor = { at: 0 };

/** Small enough to be inlined everywhere. Callers check afterwards that the cursor is still inside their region. */
function readVaruint(bytes) {
  const { at } = cursor;
  const first = bytes[at];
  if (first < 128) {
    cursor.at = at + 1;
    return first;
  }
  const second = bytes[at + 1];
  if (!(second < 128)) return readLongVaruint(bytes, at + 2, (first & 127) | ((second & 127) << 7));
  cursor.at = at + 2;
  return (first & 127) | (second << 7);
}

function readLongVaruint(bytes, at, value) {
  if (bytes[at] < 128) {
    cursor.at = at + 1;
    return value | (bytes[at] << 14);
  }
  for (let weight = 2 ** 14; at < bytes.length && weight < 2 ** 56; weight *= 128) {
    value += (bytes[at] & 127) * weight;
    cursor.at = at + 1;
    if (bytes[at++] < 128) return Number.isSafeInteger(value) ? value : fail();
  }
  return fail();
}

function unzigzag(value) {
  if (value < 2 ** 31) return (value >> 1) ^ -(value & 1);
  return value % 2 ? -(value + 1) / 2 : value / 2;
}

function readMove(bytes, end, sequence, size) {
  const crc = int32le(bytes, end) >>> 0;
  const entity = readVaruint(bytes);
  const dx = unzigzag(readVaruint(bytes));
  const dy = unzigzag(readVaruint(bytes));
  const { at } = cursor;
  const flags = bytes[at];
  if (flags > 3 || at + 1 + 2 * (flags & 1) + (flags >> 1) !== end) fail();
  if (flags === 0) return { kind: 'move', sequence, size, entity, dx, dy, crc };
  if (flags === 2) return { kind: 'move', sequence, size, entity, dx, dy, heading: bytes[at + 1], crc };
  const speed = bytes[at + 1] | (bytes[at + 2] << 8);
  if (flags === 1) return { kind: 'move', sequence, size, entity, dx, dy, speed, crc };
  return { kind: 'move', sequence, size, entity, dx, dy, speed, heading: bytes[at + 3], crc };
}

function readMessage(bytes) {
  const start = cursor.at++;
  const sequence = readVaruint(bytes);
  const size = readVaruint(bytes);
  const body = cursor.at;
  const end = body + size;
  if (end + 4 > bytes.length) fail();
  const crc = int32le(bytes, end) >>> 0;
  if ((crc | 0) !== crcOfBytes(bytes, start, end)) fail();
  let message;
  switch (bytes[start]) {
    case 1:
      if (size !== 4) fail();
      message = { kind: 'ping', sequence, size, time: int32le(bytes, body) >>> 0, crc };
      break;
    case 2:
      message = readMove(bytes, end, sequence, size);
      break;
    case 3: {
      const channel = readVaruint(bytes);
      if (readVaruint(bytes) !== end - cursor.at) fail();
      message = { kind: 'chat', sequence, size, channel, text: readUtf8(bytes, cursor.at, end), crc };
      break;
    }
    case 4:
      message = {
        kind: 'blob',
        sequence,
        size,
        data: new Uint8Array(bytes.buffer, bytes.byteOffset + body, size),
        crc,
      };
      break;
    default:
      fail();
  }
  cursor.at = end + 4;
  return message;
}

function putVaruint(value, at) {
  if (typeof value !== 'number') fail();
  if ((value & 0x7fffffff) === value) for (; value > 127; value >>= 7) out[at++] = value | 128;
  else if (!Number.isSafeInteger(value) || value < 0) fail();
  else for (; value > 127; value = Math.floor(value / 128)) out[at++] = value | 128;
  out[at] = value;
  return at + 1;
}

function putVarint(value, at) {
  if (!Number.isInteger(value)) fail();
  return putVaruint(value < 0 ? -2 * value - 1 : 2 * value, at);
}

/** Fills in the length for which one byte was left before `start`, and moves the content if it needs more. */
function closeLength(start, end) {
  const size = end - start;
  if (size < 128) {
    out[start - 1] = size;
    return end;
  }
  const extra = Math.floor((31 - Math.clz32(size)) / 7);
  out.copyWithin(start + extra, start, end);
  return putVaruint(size, start - 1) + size;
}

function putMove({ entity, dx, dy, speed, heading }, start) {
  const flagsAt = putVarint(dy, putVarint(dx, putVaruint(entity, start)));
  let at = flagsAt + 1;
  out[flagsAt] = (speed === undefined ? 0 : 1) | (heading === undefined ? 0 : 2);
  if (speed !== undefined) {
    outView.setUint16(at, upTo(speed, 65535), true);
    at += 2;
  }
  if (heading !== undefined) out[at++] = upTo(heading, 255);
  return at;
}

function putMessage(message, start) {
  const body = putVaruint(message.sequence, start + 1) + 1;
  let end;
  switch (message.kind) {
    case 'ping':
      out[start] = 1;
      outView.setUint32(body, uint32(message.time), true);
      end = body + 4;
      break;
    case 'move':
      out[start] = 2;
      end = putMove(message, body);
      break;
    case 'chat': {
      out[start] = 3;
      const text = putVaruint(message.channel, body) + 1;
      end = closeLength(text, putUtf8(message.text, text));
      break;
    }
    case 'blob':
      out[start] = 4;
      end = putBytes(message.data, body);
      break;
    default:
      fail();
  }
  end = closeLength(body, end);
  outView.setInt32(end, crcOfView(outView, start, end), true);
  return end + 4;
}

export const message = {
  decode(bytes) {
    cursor.at = 0;
    const value = readMessage(bytes);
    return cursor.at === bytes.length ? value : fail();
  },
  encode(value) {
    const end = putMessage(value, 0);
    if (end > 64) return takeOutput(end);
    // A loop copies a few bytes faster than slice() does.
    const bytes = new Uint8Array(end);
    for (let i = 0; i < end; i++) bytes[i] = out[i];
    return bytes;
  },
};

export const messages = {
  decode(bytes) {
    cursor.at = 0;
    const count = readVaruint(bytes);
    if (count > bytes.length) fail();
    const values = new Array(count);
    for (let i = 0; i < count; i++) values[i] = readMessage(bytes);
    return cursor.at === bytes.length ? values : fail();
  },
  encode(values) {
    if (!Array.isArray(values)) fail();
    let at = putVaruint(values.length, 0);
    for (let i = 0; i < values.length; i++) at = putMessage(values[i], at);
    return takeOutput(at);
  },
};
