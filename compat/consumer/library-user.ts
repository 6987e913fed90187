// Checked against the declarations that were emitted for the library: no type may have been lost on the way.
import * as b from '@bitloom/core';
import type { Same } from './expect.js';
import * as library from './library.js';

export const Record = b.struct(
  b.value('size', b.u8),
  library.parts.field,
  library.named('list', library.listOf(library.pairOf(b.bool, library.textOf(2)))),
  b.value('letter', library.framed(library.envelope(library.maybe(b.u64be)))),
  b.value('box', library.boxed(library.embedded(['u16']))),
);

interface Fields {
  size: number;
  data: Uint8Array;
  list: [boolean, string][];
  letter: { id: number; body: bigint | null };
  box: { value: number[] };
}

export const keepsFields: Same<b.Infer<typeof Record>, Fields> = true;
export const keepsDerivedLength: Same<b.Input<typeof Record>['size'], number | undefined> = true;
export const Checked = library.checked(b.cstring);
export const bytes = Checked.encode({ body: 'size and crc are derived' });
export const keepsGenericInput: Same<b.Input<typeof Checked>['body'], string> = true;
export const keepsUnion: Same<Extract<b.Infer<typeof library.Message>, { kind: 'text' }>['text'], string> = true;

interface Tree {
  id: number;
  children: Tree[];
}
type Lists = boolean | Lists[];
export const keepsCycles: Same<b.Infer<typeof library.Forest>, { tree: Tree; lists: Lists }> = true;
export const Entry = b.struct(library.formulas.next, b.value('size', b.u8), b.value('text', library.formulas.later));
export const keepsLocalOut: Same<b.Infer<typeof Entry>, { size: number; text: b.Deferred<string> }> = true;

// @ts-expect-error -- the part still needs a field named 'size'
b.struct(b.value('length', b.u8), library.parts.field).decode(new Uint8Array());
