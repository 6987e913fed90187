import protodef from 'protodef';
import { privateCopy } from '../race.mjs';

const text = ['pstring', { countType: 'u8' }];
const array = (type, countType) => ['array', { countType, type }];
const field = (name, type) => ({ name, type });
const container = (...fields) => ['container', fields];
const bits = (sizes) => ({
  anon: true,
  type: ['bitfield', Object.entries(sizes).map(([name, size]) => ({ name, size, signed: false }))],
});
const kinds = { u8: 'u8', u16: 'lu16', u32: 'lu32', text, list: array('lu16', 'u8') };

function compile(main) {
  const compiler = new protodef.Compiler.ProtoDefCompiler();
  compiler.addTypesToCompile({ main });
  return compiler.compileProtoDefSync();
}

const scratch = Buffer.alloc(1 << 16);

// These call the compiled functions directly, past the wrappers that look a type up by its name.
const DIRECT = `({ readCtx, writeCtx, sizeOfCtx }, scratch) => [
  {
    decode: (bytes) => readCtx.main(bytes, 0).value,
    encode(value) {
      const bytes = Buffer.allocUnsafe(sizeOfCtx.main(value));
      writeCtx.main(value, bytes, 0);
      return bytes;
    },
  },
  {
    encode(value) {
      const bytes = Buffer.allocUnsafe(writeCtx.main(value, scratch, 0));
      scratch.copy(bytes, 0, 0, bytes.length);
      return bytes;
    },
  },
]`;

const formsOf = (type) => privateCopy(DIRECT)(compile(type), scratch);

export default {
  needsBuffer: true,
  struct(fields) {
    const compiled = compile(container(...fields.map(({ name, kind }) => field(name, kinds[kind]))));
    return {
      decode: (bytes) => compiled.read(bytes, 0, 'main').value,
      encode: (value) => compiled.createPacketBuffer('main', value),
    };
  },
  points: () => formsOf(array(container(field('x', 'lu16'), field('y', 'lu16'), field('z', 'lu16')), 'lu32')),
  header: () =>
    formsOf(
      container(
        bits({ version: 4, ihl: 4, dscp: 6, ecn: 2 }),
        field('length', 'u16'),
        field('id', 'u16'),
        bits({ flags: 3, fragment: 13 }),
        field('ttl', 'u8'),
        field('protocol', 'u8'),
        field('checksum', 'u16'),
        field('source', 'u32'),
        field('target', 'u32'),
      ),
    ),
  records: () =>
    formsOf(
      array(
        container(field('id', 'lu32'), field('name', text), field('score', 'lf64'), field('tags', array(text, 'u8'))),
        'lu16',
      ),
    ),
};
