// The binary format of WebAssembly modules, https://webassembly.github.io/spec/core/binary/modules.html
import * as b from '@bitloom/core';
import { Data, Element, Export, Global, Import, Table } from './wasm/entries';
import { Limits, Name, RecursiveType, TagType, U32 } from './wasm/types';

export type { WasmInstruction } from './wasm/expressions';
export type { WasmValueType } from './wasm/types';

const SectionId = b.enumOf(
  b.u8,
  {
    custom: 0,
    type: 1,
    import: 2,
    function: 3,
    table: 4,
    memory: 5,
    global: 6,
    export: 7,
    start: 8,
    element: 9,
    code: 10,
    data: 11,
    dataCount: 12,
    tag: 13,
  },
  { keepUnknown: true },
);

const Bytes = b.value('data', b.bytes(b.rest));

const Contents = b.match(
  'id',
  {
    custom: b.alias(b.value('name', Name), Bytes),
    type: b.value('types', b.array(RecursiveType, U32)),
    import: b.value('imports', b.array(Import, U32)),
    function: b.value('typeIndices', b.array(U32, U32)),
    table: b.value('tables', b.array(Table, U32)),
    memory: b.value('memories', b.array(Limits, U32)),
    global: b.value('globals', b.array(Global, U32)),
    export: b.value('exports', b.array(Export, U32)),
    start: b.value('functionIndex', U32),
    element: b.value('segments', b.array(Element, U32)),
    code: b.value('bodies', b.array(b.bytes(U32), U32)),
    data: b.value('segments', b.array(Data, U32)),
    dataCount: b.value('count', U32),
    tag: b.value('tags', b.array(TagType, U32)),
  },
  Bytes,
);

/** One section, which is also a record for a stream. The body of a function stays bytes, with its locals. */
export const WasmSection = b.struct(b.value('id', SectionId), b.sized(U32, Contents));
export type WasmSection = b.Infer<typeof WasmSection>;

/** A WebAssembly module. Whether its sections fit together is for `WebAssembly.validate` to say. */
export const Wasm = b.struct(
  b.magic('\0asm'),
  b.value('version', b.constant(b.u32le, 1)),
  b.value('sections', b.array(WasmSection, b.rest)),
);
export type Wasm = b.Infer<typeof Wasm>;
