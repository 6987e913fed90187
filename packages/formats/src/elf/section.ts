// A section: its header, its name and its contents.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { lookUpSection, nameIn, sectionHeaderIn } from './section-header';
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

const link = b.computed(['link'], (index) => index);

/** `entries` holds the bytes. `symbols` is a view of them with their names, which encoding ignores. */
function symbolTableIn(words: Words) {
  const Entry = symbolIn(words);
  const Table = b.struct(
    b.local('symbolNames', lookUpSection(words, link)),
    b.value('symbols', b.array(b.struct(Entry, b.value('name', nameIn('symbolNames'))), b.rest)),
  );
  const Symbols = b.transform(Table, {
    decode: ({ symbols }): readonly Readonly<b.Infer<typeof Table>['symbols'][number]>[] => symbols,
    encode: (symbols: never) => ({ symbols }),
  });
  const Region = b.sized('size', Symbols);
  const Lazy = b.peek(b.deferred(0, b.peek(b.pointer(fixedOffset, Region, { base: 'input' }))));
  const View = b.transform<typeof Lazy, b.Infer<typeof Lazy>, b.Infer<typeof Lazy> | undefined>(Lazy, {
    decode: (symbols) => symbols,
    encode: () => undefined,
  });
  return b.alias(b.value('entries', contents(b.array(Entry, b.rest))), b.value('symbols', View));
}

export function sectionIn(words: Words) {
  const SymbolTable = symbolTableIn(words);
  return b.struct(
    sectionHeaderIn(words),
    b.value('name', nameIn('sectionNames')),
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
