import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as b from '@bitloom/core';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { Wasm, WasmSection } from '../src/wasm';
import { concat } from './support/checks';
import { expectToSurviveDamage, faithful, streamed } from './support/faithful';

/** As much of the engine as the tests use. The project's types have no DOM, which declares it. */
declare const WebAssembly: {
  validate(bytes: Uint8Array): boolean;
  Module: {
    new (bytes: Uint8Array): object;
    imports(module: object): object[];
    exports(module: object): object[];
    customSections(module: object, name: string): ArrayBuffer[];
  };
  Instance: new (module: object, imports: object) => { exports: Record<string, (...numbers: number[]) => number> };
};

const PREAMBLE = hex('0061736d 01000000');
const section = (id: number, data: string) => concat(Uint8Array.of(id, hex(data).length), hex(data));

/** Exports `add`, and has every kind of section, import and segment. */
const sections = [
  section(1, '02  60 027f7f 017f  60 00 00'),
  section(2, '02  0165 0166 00 01  0165 0167 03 7f00'),
  section(3, '01 00'),
  section(4, '01 70 01 02 03'),
  section(5, '01 01 01 8002'),
  section(13, '01 00 01'),
  section(6, '05  7f01 417f0b  7e00 420b0b  7d00 430000c03f0b  7c00 44000000000000f8bf0b  6f00 d06f0b'),
  section(7, '02  03616464 00 01  016d 02 00'),
  section(8, '00'),
  section(
    9,
    `08  00 41000b 0101  01 00 0101  02 00 41010b 00 0100  03 00 0101
     04 41000b 01 d2010b  05 70 01 d0700b  06 00 41000b 70 00  07 70 01 d2000b`,
  ),
  section(12, '03'),
  section(10, '01 07 00 2000 2001 6a 0b'),
  section(11, '03  00 23000b 02 6869  01 01 21  02 00 41080b 00'),
  section(0, '02c3a9 0102'),
];
const sample = concat(PREAMBLE, ...sections);

function find<Id extends WasmSection['id']>(module: Wasm, id: Id) {
  return module.sections.filter((each) => b.isCase(each, 'id', id))[0];
}

function expectAgreement(bytes: Uint8Array): Wasm {
  const [ours, theirs] = [Wasm.decode(bytes), new WebAssembly.Module(bytes)];
  const imports = ours.sections.flatMap((each) => (each.id === 'import' ? each.imports : []));
  expect(imports).toMatchObject(WebAssembly.Module.imports(theirs));
  expect(find(ours, 'export').exports).toMatchObject(WebAssembly.Module.exports(theirs));
  for (const each of ours.sections)
    if (each.id === 'custom')
      expect(Buffer.compare(each.data, new Uint8Array(WebAssembly.Module.customSections(theirs, each.name)[0]))).toBe(
        0,
      );
  return ours;
}

describe('WebAssembly', () => {
  it('reads every section', () => {
    expectAgreement(sample);
    const constant = (op: string, value: unknown) => [{ op, value }];
    expect(faithful(Wasm, sample).sections).toMatchObject([
      { types: [{ kind: 'func', parameters: ['i32', 'i32'], results: ['i32'] }, { results: [] }] },
      { imports: [{ typeIndex: 1 }, { valueType: 'i32', mutable: false }] },
      { typeIndices: [0] },
      { tables: [{ elementType: 'funcref', minimum: 2, maximum: 3 }] },
      { memories: [{ minimum: 1, maximum: 256 }] },
      { tags: [{ typeIndex: 1 }] },
      {
        globals: [
          { mutable: true, initial: constant('i32.const', -1) },
          { initial: constant('i64.const', 11n) },
          { initial: constant('f32.const', 1.5) },
          { initial: constant('f64.const', -1.5) },
          { valueType: 'externref', initial: [{ op: 'ref.null', heapType: 'extern' }] },
        ],
      },
      { exports: [{ index: 1 }, { index: 0 }] },
      { functionIndex: 0 },
      {
        segments: [
          { mode: 'active', functions: [1] },
          { mode: 'passive' },
          { table: 0, offset: constant('i32.const', 1) },
          { mode: 'declarative' },
          { expressions: [[{ op: 'ref.func', index: 1 }]] },
          { elementType: 'funcref' },
          { expressions: [] },
          { mode: 'declarativeExpressions' },
        ],
      },
      { count: 3 },
      { bodies: [hex('00 2000 2001 6a 0b')] },
      {
        segments: [
          { offset: [{ op: 'global.get', index: 0 }], data: concat('hi') },
          { mode: 'passive' },
          { memory: 0 },
        ],
      },
      { name: 'é', data: hex('0102') },
    ]);
  });

  it('writes an edited module that runs', () => {
    const module = Wasm.decode(sample);
    const name = 'multiply'.repeat(20);
    find(module, 'function').typeIndices.push(0);
    find(module, 'code').bodies.push(hex('00 2000 2001 6c 0b'));
    find(module, 'export').exports.push({ name, kind: 'function', index: 2 });
    const compiled = new WebAssembly.Module(Wasm.encode(module));
    const { exports } = new WebAssembly.Instance(compiled, { e: { f: () => undefined, g: 0 } });
    expect([exports.add(6, 7), exports[name](6, 7)]).toEqual([13, 42]);
  });

  it('reads the five-byte sizes that linkers leave', () => {
    const padded = concat(PREAMBLE, hex('01 8880808000 8180808000 600000'));
    expect(WebAssembly.validate(padded)).toBe(true);
    faithful(Wasm, padded, concat(PREAMBLE, section(1, '01 600000')));
  });

  it('reads the types of garbage collection, and shared and 64-bit memories', () => {
    const types = section(1, '02  4e 02  50 00 5f 02 7801 630000  4f 0100 5f 00   5e 646e 01');
    const memories = section(5, '02  03 01 02  05 00 ffffffffffffffffff01');
    const globals = section(6, '01 6400 00  4101 fb1c fb080101 fb0000 0b');
    expect(faithful(Wasm, concat(PREAMBLE, types, memories, globals)).sections).toMatchObject([
      {
        types: [
          {
            kind: 'rec',
            types: [
              { kind: 'sub', type: { fields: [{ type: 'i8' }, { type: { refNull: 0 } }] } },
              { kind: 'subFinal', supertypes: [0] },
            ],
          },
          { kind: 'array', element: { type: { ref: 'any' }, mutable: true } },
        ],
      },
      { memories: [{ shared: true }, { address64: true, maximum: 2n ** 64n - 1n }] },
      { globals: [{ initial: [{}, { op: 'ref.i31' }, { op: 'array.new_fixed', length: 1 }, { op: 'struct.new' }] }] },
    ]);
  });

  it('keeps an unknown section', () => {
    expect(faithful(Wasm, concat(PREAMBLE, section(99, 'aa'))).sections).toEqual([{ id: 99, data: hex('aa') }]);
  });

  it('refuses a cut within a section, and says where other damage is', () => {
    const cuts = Array.from(sample.keys()).filter((length) => Wasm.safeDecode(sample.subarray(0, length)).ok);
    expect(cuts).toEqual(sections.map((_, i) => concat(PREAMBLE, ...sections.slice(0, i)).length));
    expect(Wasm.safeDecode(concat(PREAMBLE, section(1, '01 60 01 55 00')))).toMatchObject({
      error: { code: 'unknown-tag', path: ['sections', 0, 'types', 0, 'parameters', 0], offset: 13 },
    });
    expect(Wasm.safeDecode(concat(PREAMBLE, section(3, 'ffffffff0f')))).toMatchObject({
      error: { code: 'end-of-input' },
    });
  });

  it('survives damage', () => expectToSurviveDamage(Wasm, sample));

  it('streams sections', async () => {
    expect(await streamed(WasmSection, sample.subarray(8))).toEqual(Wasm.decode(sample).sections);
  });

  it.each([
    ['Rust', 'source-map/lib/mappings.wasm'],
    ['Emscripten', 'web-tree-sitter/tree-sitter.wasm'],
  ])('agrees with the engine on a module from %s, and edits it', (_, path) => {
    const bytes = readFileSync(createRequire(import.meta.url).resolve(path));
    const module = expectAgreement(bytes);
    expect(Buffer.compare(b.patch(Wasm, bytes, module), bytes)).toBe(0);
    find(module, 'export').exports[0].name = 'renamed';
    module.sections.push({ id: 'custom', name: 'note', data: concat('edited') });
    const edited = Wasm.encode(module);
    expect(WebAssembly.validate(edited)).toBe(true);
    expect(find(expectAgreement(edited), 'export').exports[0].name).toBe('renamed');
  });
});
