import { resolve } from 'node:path';
import ts from 'typescript';
import { isWanted } from '../filter.mjs';

const range = (count) => Array.from({ length: count }, (_, i) => i);

/** How each library spells a struct, three kinds of field, and a round trip from `bytes` to `value` and back. */
const dialects = {
  bitloom: {
    module: '@bitloom/core',
    kinds: ['x.u8', 'x.u32le', 'x.f32le'],
    field: (name, schema) => `x.value('${name}', ${schema})`,
    struct: (fields) => `x.struct(${fields})`,
    use: 'const value = S.decode(bytes); S.encode(value);',
  },
  'typed-binary': {
    module: 'typed-binary',
    kinds: ['x.u8', 'x.u32', 'x.f32'],
    field: (name, schema) => `${name}: ${schema}`,
    struct: (fields) => `x.object({ ${fields} })`,
    use: 'const value = S.read(new x.BufferReader(bytes.buffer)); S.write(new x.BufferWriter(bytes.buffer), value);',
  },
  '@solana/codecs': {
    module: '@solana/codecs',
    kinds: ['x.getU8Codec()', 'x.getU32Codec()', 'x.getF32Codec()'],
    field: (name, schema) => `['${name}', ${schema}]`,
    struct: (fields) => `x.getStructCodec([${fields}])`,
    use: 'const value = S.decode(bytes); S.encode(value);',
  },
};

function fieldsOf({ field, kinds }, count) {
  return range(count).map((i) => field(`f${i}`, kinds[i % kinds.length]));
}

const wide = (count) => (dialect) => ({ schema: dialect.struct(fieldsOf(dialect, count)), leaf: 'value.f0' });

const withLength = (dialect) => ({
  schema: dialect.struct([...fieldsOf(dialect, 199), "x.value('data', x.bytes('f1'))"]),
  leaf: 'value.f0',
});

const deep = (levels) => (dialect) => ({
  schema: range(levels - 1).reduce(
    (inner) => dialect.struct([...fieldsOf(dialect, 3), dialect.field('inner', inner)]),
    dialect.struct(fieldsOf(dialect, 3)),
  ),
  leaf: `value${'.inner'.repeat(levels - 1)}.f0`,
});

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};
const entry = resolve(import.meta.dirname, 'program.mts').replaceAll('\\', '/');
const host = ts.createCompilerHost(options);
const parsed = new Map();

/** Type-checks a program that exists only in memory, against the libraries' built declarations. */
function countInstantiations(name, shape) {
  const dialect = dialects[name];
  const { schema, leaf } = shape(dialect);
  // The expected error shows that the type is exact, and has not decayed to `any`.
  const source = `import * as x from '${dialect.module}';
    declare const bytes: Uint8Array;
    const S = ${schema};
    ${dialect.use}
    ${leaf} satisfies number;
    // @ts-expect-error
    ${leaf} satisfies string;`;
  const getSourceFile = (file, version) => {
    if (file === entry) return ts.createSourceFile(file, source, version);
    if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, version));
    return parsed.get(file);
  };
  const program = ts.createProgram([entry], options, { ...host, getSourceFile });
  const [problem] = ts.getPreEmitDiagnostics(program, program.getSourceFile(entry));
  if (problem)
    throw new Error(
      `${name} does not compile: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n').slice(0, 500)}`,
    );
  return program.getInstantiationCount();
}

/** `names` are the libraries to measure. */
export default async function run(names = Object.keys(dialects)) {
  const each = (shape) => () => Object.fromEntries(names.map((name) => [name, countInstantiations(name, shape)]));
  const rows = {
    '200 fields': each(wide(200)),
    '200 fields, one of them a derived length': () => ({ bitloom: countInstantiations('bitloom', withLength) }),
    '20 levels': each(deep(20)),
    '1,000 fields, ten times the size': () => ({
      bitloom: countInstantiations('bitloom', wide(1000)),
      'bitloom, original size': countInstantiations('bitloom', wide(100)),
    }),
  };
  return Object.entries(rows)
    .filter(([work]) => isWanted(work))
    .map(([work, measure]) => {
      try {
        return { work, unit: 'instantiations', results: measure() };
      } catch (error) {
        return { work, unit: 'instantiations', results: {}, failure: error.message };
      }
    });
}
