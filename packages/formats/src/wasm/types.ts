// The WebAssembly Core Specification 3.0, section 5.3: https://webassembly.github.io/spec/core/binary/types.html
import * as b from '@bitloom/core';

export const U32 = b.refine(b.varuint, (n) => n < 2 ** 32, 'expected at most 32 bits');
export const Name = b.string(U32);

const heapTypes = {
  exn: 0x69,
  array: 0x6a,
  struct: 0x6b,
  i31: 0x6c,
  eq: 0x6d,
  any: 0x6e,
  extern: 0x6f,
  func: 0x70,
  none: 0x71,
  noextern: 0x72,
  nofunc: 0x73,
  noexn: 0x74,
};

/** An abstract type, or the index of one that the module defines. */
export const HeapType = b.oneOf(
  b.enumOf(b.u8, heapTypes),
  b.refine(b.sleb128, (index) => index >= 0, 'expected a heap type'),
);

export const ReferenceType = b.oneOf(
  b.enumOf(b.u8, {
    exnref: heapTypes.exn,
    arrayref: heapTypes.array,
    structref: heapTypes.struct,
    i31ref: heapTypes.i31,
    eqref: heapTypes.eq,
    anyref: heapTypes.any,
    externref: heapTypes.extern,
    funcref: heapTypes.func,
    nullref: heapTypes.none,
    nullexternref: heapTypes.noextern,
    nullfuncref: heapTypes.nofunc,
    nullexnref: heapTypes.noexn,
  }),
  b.struct(b.magic([0x63]), b.value('refNull', HeapType)),
  b.struct(b.magic([0x64]), b.value('ref', HeapType)),
);

const valueType = b.oneOf(b.enumOf(b.u8, { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b }), ReferenceType);
/** The type of a parameter, a result, a local or a global. */
export type WasmValueType = b.Infer<typeof valueType>;
const ValueType: b.Schema<WasmValueType> = valueType;

const FieldType = b.struct(
  b.value('type', b.oneOf(ValueType, b.enumOf(b.u8, { i8: 0x78, i16: 0x77 }))),
  b.value('mutable', b.bool),
);

const CompositeType = b.struct(
  b.value('kind', b.enumOf(b.u8, { func: 0x60, struct: 0x5f, array: 0x5e })),
  b.match('kind', {
    func: b.alias(b.value('parameters', b.array(ValueType, U32)), b.value('results', b.array(ValueType, U32))),
    struct: b.value('fields', b.array(FieldType, U32)),
    array: b.value('element', FieldType),
  }),
);

const SubType = b.oneOf(
  CompositeType,
  b.struct(
    b.value('kind', b.enumOf(b.u8, { sub: 0x50, subFinal: 0x4f })),
    b.value('supertypes', b.array(U32, U32)),
    b.value('type', CompositeType),
  ),
);

export const RecursiveType = b.oneOf(
  SubType,
  b.struct(b.value('kind', b.enumOf(b.u8, { rec: 0x4e })), b.value('types', b.array(SubType, U32))),
);

/** A flag that has no bytes of its own. */
const Set = b.computed([], (): true => true);

/** A table of 64 bits may state a maximum that no `number` holds. */
const Size = b.oneOf(b.varuint, b.bigVaruint);

export const Limits = b.optionalField(
  b.u8,
  b.value('minimum', Size),
  b.optionalValue(1, 'maximum', Size),
  b.optionalValue(2, 'shared', Set),
  b.optionalValue(4, 'address64', Set),
);

export const TableType = b.alias(b.value('elementType', ReferenceType), Limits);
export const GlobalType = b.alias(b.value('valueType', ValueType), b.value('mutable', b.bool));
export const TypeIndex = b.value('typeIndex', U32);
export const TagType = b.alias(b.magic([0]), TypeIndex);
