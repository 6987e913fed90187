import { deepStrictEqual } from 'node:assert';
import { BitReader, BitWriter } from '@bitloom/bitstream';
import { BitInputStream, BitOutputStream, bitReader, bitWriter } from '@thi.ng/bitstream';
import bitBuffer from 'bit-buffer';
import { raceForms } from '../race.mjs';
import { seededRandom } from '../random.mjs';

const { BitStream, BitView } = bitBuffer;

const COUNT = 100_000;

/** Values of random widths from 1 to 24, the same in every run. */
function makeFields() {
  const next = seededRandom(0x9e3779b9);
  const widths = Uint8Array.from({ length: COUNT }, () => 1 + (next() % 24));
  const values = Int32Array.from(widths, (width) => next() >>> (32 - width));
  return { widths, values };
}

const { widths, values } = makeFields();
const size = Math.ceil(widths.reduce((sum, width) => sum + width, 0) / 8);

// Each contestant lists its forms, and the fastest counts. The peers and the inline loops are told the size of the
// output beforehand, and skip whatever checks they can; Bitloom grows its buffer and checks every call.
const writers = {
  bitloom: [
    (count) => {
      const writer = new BitWriter();
      for (let i = 0; i < count; i++) writer.writeBits(values[i], widths[i]);
      return writer.finish();
    },
  ],
  'hand-written': [
    (count) => {
      const bytes = new Uint8Array(size + 4);
      const view = new DataView(bytes.buffer);
      for (let i = 0, at = 0; i < count; at += widths[i++]) {
        view.setInt32(at >> 3, (bytes[at >> 3] << 24) | (values[i] << (32 - widths[i] - (at & 7))));
      }
      return bytes.subarray(0, size);
    },
  ],
  'bit-buffer': [
    (count) => {
      const buffer = new ArrayBuffer(size);
      const view = new BitView(buffer);
      view.bigEndian = true;
      for (let i = 0, at = 0; i < count; at += widths[i++]) view.setBits(at, values[i], widths[i]);
      return new Uint8Array(buffer);
    },
    (count) => {
      const buffer = new ArrayBuffer(size);
      const stream = new BitStream(buffer);
      stream.bigEndian = true;
      for (let i = 0; i < count; i++) stream.writeBits(values[i], widths[i]);
      return new Uint8Array(buffer);
    },
  ],
  '@thi.ng/bitstream': [
    (count) => {
      const stream = new BitOutputStream(size + 1);
      for (let i = 0; i < count; i++) stream.write(values[i], widths[i]);
      return stream.bytes();
    },
    (count) => {
      // The bare-bones writer takes at most 8 bits in a call.
      const { write, bytes } = bitWriter(size + 1);
      for (let i = 0; i < count; i++) {
        let left = widths[i];
        for (; left > 8; left -= 8) write(values[i] >> (left - 8), 8);
        write(values[i], left);
      }
      return bytes();
    },
  ],
};

const bytes = writers['hand-written'][0](COUNT).slice();
const paddedBytes = new Uint8Array(size + 4);
paddedBytes.set(bytes);
const decoded = new Int32Array(COUNT);

const readers = {
  bitloom: [
    (count) => {
      const reader = new BitReader(bytes);
      for (let i = 0; i < count; i++) decoded[i] = reader.readBits(widths[i]);
      return decoded;
    },
  ],
  'hand-written': [
    (count) => {
      const view = new DataView(paddedBytes.buffer);
      for (let i = 0, at = 0; i < count; at += widths[i++]) {
        decoded[i] = (view.getInt32(at >> 3) << (at & 7)) >>> (32 - widths[i]);
      }
      return decoded;
    },
  ],
  'bit-buffer': [
    (count) => {
      const view = new BitView(bytes.buffer);
      view.bigEndian = true;
      for (let i = 0, at = 0; i < count; at += widths[i++]) decoded[i] = view.getBits(at, widths[i], false);
      return decoded;
    },
    (count) => {
      const stream = new BitStream(bytes.buffer);
      stream.bigEndian = true;
      for (let i = 0; i < count; i++) decoded[i] = stream.readBits(widths[i], false);
      return decoded;
    },
  ],
  '@thi.ng/bitstream': [
    (count) => {
      const stream = new BitInputStream(bytes);
      for (let i = 0; i < count; i++) decoded[i] = stream.read(widths[i], false);
      return decoded;
    },
    (count) => {
      const read = bitReader(bytes);
      for (let i = 0; i < count; i++) {
        let value = 0;
        let left = widths[i];
        for (; left > 8; left -= 8) value = (value << 8) | read(8);
        decoded[i] = (value << left) | read(left);
      }
      return decoded;
    },
  ],
};

/** Uses every layout, source and width first, so that the runtime cannot specialise the library to this one workload. */
function useEveryLayout() {
  const fieldWidths = Array.from({ length: 2000 }, (_, i) => 1 + (i % 53));
  for (const block of ['u8', 'u16be', 'u16le', 'u32be', 'u64le']) {
    for (const order of ['msb', 'lsb']) {
      const writer = new BitWriter({ block, order });
      for (const width of fieldWidths) writer.writeBits(2 ** width - 1, width);
      const written = writer.finish();
      const rest = new BitReader(written);
      const pulled = { read: (into) => rest.readBytesInto(into, into.length) };
      for (const source of [written, Buffer.from(written), pulled]) {
        const reader = new BitReader(source, { block, order });
        for (const width of fieldWidths) deepStrictEqual(reader.readBits(width), 2 ** width - 1);
      }
    }
  }
}

function measure(work, contestants, expected) {
  const forms = Object.entries(contestants).flatMap(([name, list]) =>
    list.map((form, i) => ({ name, label: `${name}, form ${i + 1}`, form })),
  );
  for (const { label, form } of forms) {
    // Short runs get a form compiled whole. A long first run would leave some, by chance, in slower mid-loop code.
    for (let i = 0; i < 200; i++) form(i < 20 ? 10 : 2000);
    decoded.fill(-1);
    deepStrictEqual(form(COUNT), expected, `${work}: ${label} gives a wrong result`);
  }
  const results = raceForms(forms.map(({ name, form }) => ({ name, work: form.bind(undefined, COUNT) })));
  return { work, unit: 'ms', results };
}

export default async function run() {
  useEveryLayout();
  return [measure('Bit reads, widths 1 to 24', readers, values), measure('Bit writes, widths 1 to 24', writers, bytes)];
}
