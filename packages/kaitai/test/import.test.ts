import { DescriptionError, importDescription } from '@bitloom/kaitai';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { hex } from '../../../test-support/hex';
import { thrownBy } from '../../../test-support/thrown';
import { CASES } from './support/cases';
import { importText, run, schemaOf } from './support/load';
import { typeErrorsOf } from './support/type-check';

const faultOf = (text: string, others?: Record<string, string>) =>
  thrownBy(DescriptionError, () => importText(text, others));
const valued = (expression: string) => `instances:\n  x:\n    value: ${JSON.stringify(expression)}`;

test('modules pass the compiler, with exact types', () => {
  const modules = new Map(Object.values(CASES).map(([description], i) => [`case${i}`, importText(description).source]));
  modules.set(
    'user',
    `import type { Infer } from '@bitloom/core';
     import { Test } from './case0';
     import * as chunks from './case5';
     export const big: bigint = Test.decode(new Uint8Array()).big;
     export const same = (value: Infer<typeof Test>): Test => value;
     chunks.Test.encode({ chunks: [{ tag: Uint8Array.of(1), body: { n: 1 } }] });
     chunks.Test.encode({ chunks: [{ tag: Uint8Array.of(1), body: { n: 1n } }] });`,
  );
  expect(typeErrorsOf(modules)).toEqual([expect.stringMatching(/^user\.ts:7:.*'bigint' is not assignable/s)]);
});

test('a module reads as one that was written by hand', () => {
  const { source, positioned } = importText(`
meta: { id: short_note, title: A note, license: MIT, endian: le }
doc: Text with its length.
seq:
  - { id: len_text, type: u2 }
  - { id: text, type: str, size: len_text, encoding: ASCII, doc: What it says. }`);
  expect(positioned).toEqual([]);
  expect(source).toBe(`/*
 * Made by \`bitloom import\` from
 *
 * short_note.ksy: A note
 * Licence: MIT
 */
import * as b from '@bitloom/core';
import * as k from '@bitloom/kaitai/runtime';

/** Text with its length. */
export interface ShortNote {
  readonly lenText: number;
  /** What it says. */
  text: string;
  /** The bytes that its fields leave in its stream. */
  _rest?: Uint8Array;
}

export const ShortNoteStruct: k.Type<ShortNote> = k.type(b.struct(
  b.value('lenText', b.u16le),
  b.value('text', b.string('lenText', 'latin1')),
));

export const ShortNote: k.Type<ShortNote> = k.whole(ShortNoteStruct);
`);
});

describe('imports', () => {
  const files = {
    'sub/near.ksy': 'meta: { id: near, license: CC0-1.0, imports: [/far, ../test] }\nseq: [{ id: far, type: far }]',
    'lib/far.ksy': 'meta: { id: far }\nseq: [{ id: n, type: u1 }, { id: data, size: _root.n }]',
  };

  test('are found beside the file and on the path, may be circular, and have roots and licences of their own', () => {
    const imported = importText(
      'meta: { id: test, imports: [sub/near] }\nseq: [{ id: n, type: u1 }, { id: near, type: near }]',
      files,
    );
    expect(run(imported).decode(hex('09 01 07'))).toEqual({ n: 9, near: { far: { n: 1, data: hex('07') } } });
    expect(imported.source).toContain('near.ksy\n * Licence: CC0-1.0');
  });

  test('report a fault in their own file', () => {
    const error = faultOf('meta: { id: test, imports: [/far] }', { 'lib/far.ksy': 'meta: { id: far }\nseq: 1' });
    expect(error.message).toBe('lib/far.ksy:2:6: expected a list as seq, found "1"');
  });
});

describe('a file', () => {
  const text = 'meta:\r\n  id: a\r\ndoc: |\r\n  é\r\n  x\r\n';
  const sourceOf = (content: string | Uint8Array) => importDescription('a.ksy', { read: () => content }).source;

  test.each([
    ['with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['in UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['with bare carriage returns', text.replaceAll('\n', '')],
  ])('%s is read', (_, content) => expect(sourceOf(content)).toBe(sourceOf(text.replaceAll('\r', ''))));

  test('in a code page is refused at the first byte that shows it', () => {
    expect(() => sourceOf(Buffer.from(text, 'latin1'))).toThrow('a.ksy:4:3: the text is not valid UTF-8');
  });

  test('may use anchors and merges', () => {
    expect(schemaOf('seq: [&a { id: a, type: u1 }, { <<: *a, id: b }]').decode(hex('0102'))).toEqual({ a: 1, b: 2 });
  });
});

describe('a faulty description', () => {
  test.each([
    ['seq:\n  - id: a\n    typ: u1', 3, 'cannot have the key "typ"'],
    ['seq:\n  - id: a\n   type: u1', 3, 'not valid YAML'],
    ['seq: []\nseq: []', 2, 'there twice'],
    ['seq:\n  - id: Big', 2, 'starts with a letter'],
    ['seq:\n  - { id: a, type: u1 }\n  - { id: a, type: u1 }', 3, 'used on line 2 already'],
    ['seq:\n  - { id: a, type: other }', 2, 'no type is named "other"'],
    ['seq:\n  - { id: a }', 2, 'need size'],
    ['seq:\n  - { id: a, type: strz }', 2, 'needs an encoding'],
    ['seq:\n  - { id: a, type: strz, encoding: klingon }', 2, 'is not known'],
    ['seq:\n  - { id: a, size: 1, enum: e }\nenums: { e: {} }', 2, 'only an integer can have an enum'],
    ['seq:\n  - { id: a, size: 1, if: 1 }', 2, 'expected a boolean as if, found an integer'],
    ['seq:\n  - { id: a, type: t(true) }\ntypes: { t: { params: [{ id: n, type: u1 }] } }', 2, 'parameter n'],
    ['meta: { id: a }\nseq: [{ id: a, type: u2 }]', 2, 'has no byte order'],
    ['meta: { id: ../a }', 1, 'starts with a letter'],
    ['meta: { id: a, imports: [b] }', 1, 'b.ksy is not beside this file'],
    [valued('1 && 2'), 3, 'write "and"'],
    [valued('1 + "a"'), 3, '+ does not apply to an integer and a string'],
    [valued('_index'), 3, 'one item of a repeat'],
    [valued('x + 1'), 2, 'depends on itself'],
    [valued('1 << 9999'), 3, 'cannot shift'],
    [valued(`${'('.repeat(5000)}1`), 3, 'nested more than'],
    [valued(`1${' + 1'.repeat(5000)}`), 3, 'one inside another'],
    [`doc: ${'['.repeat(50_000)}`, 1, 'nested more than'],
    ['-a: &a [*a]', 1, 'nested more than'],
    [
      `-0: &a0 x\n${Array.from({ length: 30 }, (_, i) => `-${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n')}`,
      expect.any(Number),
      'values',
    ],
    [`doc: ${'a'.repeat(3e6)}`, 1, 'larger than'],
  ])('is refused with its line and cause (%#)', (text, line: unknown, cause) => {
    expect(faultOf(text)).toMatchObject({ file: 'test.ksy', line, detail: expect.stringContaining(cause) as string });
  });
});

describe("a description's text", () => {
  const hostile = '*/ throw 1; /* \' " ` ${x} \\ \n\r\u2028 throw 2; // \u202e @ts-nocheck </script>';
  const [yaml, literal] = [
    JSON.stringify(hostile),
    Array.from(hostile, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`).join(''),
  ];

  test('stays text, wherever it stands', () => {
    const imported = importText(`
meta: { id: test, title: ${yaml}, license: ${yaml} }
doc: ${yaml}
seq:
  - { id: s, type: str, size: 1, encoding: ASCII, doc-ref: ${yaml}, valid: { any-of: ['"a"', '"${literal}"'] } }
  - { id: t, type: { switch-on: s, cases: { '"${literal}"': u1, '"__proto__"': u1 } } }
instances:
  long: { value: '"${literal}" + s + f"${literal}{s}" + "${literal}"' }
  unread: { pos: 0, size: 0, type: str, encoding: ${yaml}, if: false }
enums: { e: { 1: { id: a, doc: ${yaml} } } }`);
    expect(run(imported).decode(hex('61'))).toEqual({ s: 'a', long: `${hostile}a${hostile}a${hostile}` });
    expect(imported.source).not.toMatch(/[\r\u2028\u202e]|\* @ts| @ts-nocheck <\/script> \*\//);
  });
});

describe('any expression', () => {
  const numRuns = Number(process.env.FUZZ_RUNS ?? 500);
  const words = `n big s list e _io _root _parent _ 0 1 0xff 1_0 2.5 1e3 "a" 'b' f"{ }" true not and or + - * / % << >> & | ^ ~ == != < >= ? : ( ) [ ] , . :: .as<u8> .as<str> .to_i .to_s .size .first .length sizeof<u1> kind::a \\ "`;
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('n', 'n', 'big', '3', '-1', '0x8000_0000', '2.5', 'list[0]', 'e.to_i', 's.length', '_io.pos'),
      fc
        .tuple(tie('expression'), fc.constantFrom(...'+ - * / % << >> & | ^'.split(' ')), tie('expression'))
        .map((parts) => `(${parts.join(' ')})`),
      fc.tuple(fc.constantFrom('-', '~'), tie('expression')).map((parts) => parts.join('')),
      fc
        .array(tie('expression'), { minLength: 4, maxLength: 4 })
        .map(([x, y, then, otherwise]) => `(${x} < ${y} ? ${then} : ${otherwise})`),
    ),
  }));
  const soup = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 7 }).map((tokens) => tokens.join(' '));
  const around = `
seq: [{ id: n, type: s4 }, { id: big, type: u8 }, { id: s, type: strz, encoding: ASCII }, { id: list, size: 1 }, { id: e, type: u1, enum: kind }]
enums: { kind: { 1: a } }\n`;

  test('is refused as a fault of the description, or becomes valid TypeScript', () => {
    let accepted = 0;
    const check = (text: string): void => {
      let source;
      try {
        ({ source } = importText(around + valued(text)));
      } catch (error) {
        if (error instanceof DescriptionError) return;
        throw error;
      }
      accepted++;
      const file = ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest);
      expect(Reflect.get(file, 'parseDiagnostics')).toEqual([]);
    };
    fc.assert(fc.property(fc.oneof(expression, soup, fc.string({ unit: 'binary' })), check), { numRuns });
    expect(accepted).toBeGreaterThan(numRuns / 10);
  });
});
