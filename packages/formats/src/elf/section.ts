// A section: its header, its name and its contents.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { lookUpSection, Name, sectionHeaderIn } from './section-header';
import { symbolIn } from './symbol';
import { fixedOffset, type Words } from './words';

/** Code finds what is loaded by its address, so that must stay where it is. All else may move, and so may grow. */
const isLoaded = b.computed(['flags.alloc', 'programHeaderCount'], (alloc: boolean, n: number) => alloc && n > 0);
const alignment = b.computed(['alignment'], (alignment) => Math.max(1, alignment));

const contents = <S extends b.AnySchema>(schema: S) =>
  b.match(isLoaded, {
    true: b.pointer(fixedOffset, b.deferred('size', schema), { base: 'input', area: 'loaded' }),
    false: b.pointer('offset', b.deferred('size', schema), { base: 'input', area: 'unloaded', align: alignment }),
  });

export function sectionIn(words: Words) {
  const link = b.computed(['link'], (index) => index);
  const Symbols = b.alias(
    b.local('strings', lookUpSection(words, link)),
    b.value('symbols', b.array(symbolIn(words), b.rest)),
  );
  const SymbolTable = b.value('table', contents(Symbols));
  return b.struct(
    sectionHeaderIn(words),
    b.value('name', Name),
    b.match(
      'type',
      {
        null: b.alias(),
        nobits: b.alias(),
        symtab: SymbolTable,
        dynsym: SymbolTable,
        symtabShndx: b.value('indexes', contents(b.array(words.word, b.rest))),
      },
      b.value('data', contents(b.bytes(b.rest))),
    ),
  );
}
