// The constant expressions that initialise globals, tables and segments. They store no length, so they have to be read.
import * as b from '@bitloom/core';
import { HeapType, TypeIndex, U32 } from './types';

const Index = b.value('index', U32);
const None = b.alias();

const PlainInstruction = b.struct(
  b.value(
    'op',
    b.enumOf(b.u8, {
      'global.get': 0x23,
      'i32.const': 0x41,
      'i64.const': 0x42,
      'f32.const': 0x43,
      'f64.const': 0x44,
      'i32.add': 0x6a,
      'i32.sub': 0x6b,
      'i32.mul': 0x6c,
      'i64.add': 0x7c,
      'i64.sub': 0x7d,
      'i64.mul': 0x7e,
      'ref.null': 0xd0,
      'ref.func': 0xd2,
    }),
  ),
  b.match(
    'op',
    {
      'global.get': Index,
      'i32.const': b.value(
        'value',
        b.refine(b.sleb128, (n) => (n | 0) === n, 'expected a signed integer of 32 bits'),
      ),
      'i64.const': b.value(
        'value',
        b.refine(b.bigSleb128, (n) => BigInt.asIntN(64, n) === n, 'expected a signed integer of 64 bits'),
      ),
      'f32.const': b.value('value', b.f32le),
      'f64.const': b.value('value', b.f64le),
      'ref.null': b.value('heapType', HeapType),
      'ref.func': Index,
    },
    None,
  ),
);

const AggregateInstruction = b.struct(
  b.magic([0xfb]),
  b.value(
    'op',
    b.enumOf(U32, {
      'struct.new': 0,
      'struct.new_default': 1,
      'array.new': 6,
      'array.new_default': 7,
      'array.new_fixed': 8,
      'any.convert_extern': 26,
      'extern.convert_any': 27,
      'ref.i31': 28,
    }),
  ),
  b.match(
    'op',
    {
      'struct.new': TypeIndex,
      'struct.new_default': TypeIndex,
      'array.new': TypeIndex,
      'array.new_default': TypeIndex,
      'array.new_fixed': b.alias(TypeIndex, b.value('length', U32)),
    },
    None,
  ),
);

const VectorInstruction = b.struct(
  b.magic([0xfd]),
  b.value('op', b.enumOf(U32, { 'v128.const': 12 })),
  b.value('value', b.bytes(16)),
);

const instruction = b.oneOf(PlainInstruction, AggregateInstruction, VectorInstruction);
/** An instruction of a constant expression. */
export type WasmInstruction = b.Infer<typeof instruction>;
const Instruction: b.Schema<WasmInstruction> = instruction;

const END = 0x0b;
export const Expression = b.array(Instruction, b.until(END));
