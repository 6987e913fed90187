// What the sections list: the specification's section 5.5, https://webassembly.github.io/spec/core/binary/modules.html
import * as b from '@bitloom/core';
import { Expression } from './expressions';
import { GlobalType, Limits, Name, ReferenceType, TableType, TagType, TypeIndex, U32 } from './types';

const Kind = b.value('kind', b.enumOf(b.u8, { function: 0, table: 1, memory: 2, global: 3, tag: 4 }));
const Initial = b.value('initial', Expression);
const Offset = b.value('offset', Expression);

export const Import = b.struct(
  b.value('module', Name),
  b.value('name', Name),
  Kind,
  b.match('kind', { function: TypeIndex, table: TableType, memory: Limits, global: GlobalType, tag: TagType }),
);

export const Export = b.struct(b.value('name', Name), Kind, b.value('index', U32));
export const Table = b.oneOf(b.struct(TableType), b.struct(b.magic([0x40, 0x00]), TableType, Initial));
export const Global = b.struct(GlobalType, Initial);

const InTable = b.alias(b.value('table', U32), Offset);
const OfFunctions = b.magic([0x00]);
const Functions = b.value('functions', b.array(U32, U32));
const OfType = b.value('elementType', ReferenceType);
const Expressions = b.value('expressions', b.array(Expression, U32));

export const Element = b.struct(
  b.value(
    'mode',
    b.enumOf(U32, {
      active: 0,
      passive: 1,
      activeInTable: 2,
      declarative: 3,
      activeExpressions: 4,
      passiveExpressions: 5,
      activeExpressionsInTable: 6,
      declarativeExpressions: 7,
    }),
  ),
  b.match('mode', {
    active: b.alias(Offset, Functions),
    passive: b.alias(OfFunctions, Functions),
    activeInTable: b.alias(InTable, OfFunctions, Functions),
    declarative: b.alias(OfFunctions, Functions),
    activeExpressions: b.alias(Offset, Expressions),
    passiveExpressions: b.alias(OfType, Expressions),
    activeExpressionsInTable: b.alias(InTable, OfType, Expressions),
    declarativeExpressions: b.alias(OfType, Expressions),
  }),
);

export const Data = b.struct(
  b.value('mode', b.enumOf(U32, { active: 0, passive: 1, activeInMemory: 2 })),
  b.match('mode', { active: Offset, passive: b.alias(), activeInMemory: b.alias(b.value('memory', U32), Offset) }),
  b.value('data', b.bytes(U32)),
);
