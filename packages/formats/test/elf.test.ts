import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as b from '@bitloom/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { hex } from '../../../test-support/hex';
import { Elf, type ElfSection } from '../src';
import { concat } from './support/checks';
import { expectUnchangedByPatch } from './support/patches';
import { hasTool, runTool, scratchFolder } from './support/tools';

function sectionOf({ sections }: Elf, name: string): ElfSection {
  const section = sections.find((each) => each.name === name);
  if (!section) throw new Error(`no section is named ${name}`);
  return section;
}

function dataOf(section: ElfSection): Uint8Array {
  if (!('data' in section)) throw new Error(`${section.name} has no data`);
  return section.data.get();
}

/** A big-endian program of 32 bits: a header, one segment, and no sections. */
const bare = hex(`7f454c46 01 02 01 00 00 00000000000000
  0002 0008 00000001 80000054 00000034 00000000 00001000 0034 0020 0001 0028 0000 0000
  00000001 00000054 80000054 00000054 00000004 00000010 00000005 00000004
  03e00008`);

describe('ELF', () => {
  it('gives the segments their bytes where there are no sections', () => {
    const elf = expectUnchangedByPatch(Elf, bare);
    expect(elf).toMatchObject({ class: 'elf32', byteOrder: 'big', machine: 'mips', entry: 0x80000054n, sections: [] });
    expect(elf.segments).toMatchObject([
      { type: 'load', physicalAddress: 0x54n, memorySize: 16, flags: { read: true, write: false, execute: true } },
    ]);
    expect(elf.segments[0].data?.get()).toEqual(hex('03e00008'));
    expect(Elf.encode(elf)).toEqual(bare);
  });

  it('says where a file is damaged', () => {
    expect(Elf.safeDecode(bare.with(4, 3))).toMatchObject({ error: { path: ['class'], offset: 4 } });
    expect(Elf.safeDecode(bare.subarray(0, -1))).toMatchObject({
      error: { code: 'end-of-input', path: ['segments', 0, 'data'] },
    });
  });
});

describe.skipIf(process.platform !== 'linux' || !hasTool('gcc') || !hasTool('readelf'))('readelf', () => {
  const scratch = scratchFolder();
  const pathOf = (name: string) => join(scratch.path, name);
  const read = (path: string) => new Uint8Array(readFileSync(path));
  const targets = ['elf32-little', 'elf32-big', 'elf64-little', 'elf64-big'];

  beforeAll(() => {
    const source = '#include <stdio.h>\nint zeros[99], été = 1;\nint main(void) { puts("Hello, world"); return 0; }';
    const c = scratch.save('hello.c', Buffer.from(source));
    runTool('gcc', ['-g', '-c', c, '-o', pathOf('object')]);
    runTool('gcc', [pathOf('object'), '-o', pathOf('program')]);
    runTool('objcopy', ['--strip-all', pathOf('program'), pathOf('stripped')]);
    runTool('objcopy', ['--only-keep-debug', pathOf('program'), pathOf('debug')]);
    for (const target of targets) runTool('objcopy', ['-I', 'binary', '-O', target, c, pathOf(target)]);
  }, 60_000);

  function run(file: Uint8Array): string {
    chmodSync(scratch.save('edited', file), 0o755);
    return String(runTool(pathOf('edited'), []));
  }

  const readelf = (path: string, ...options: string[]) => String(runTool('readelf', ['--wide', ...options, path]));
  const rows = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), (match) => match.slice(1));
  const inHex = (...numbers: (number | bigint)[]) => numbers.map((number) => number.toString(16));
  const plain = (name: string | number) => String(name).replaceAll('_', '').toUpperCase();
  const H = '0*([0-9a-f]+)';

  function expectAgreement(path: string): Elf {
    const elf = expectUnchangedByPatch(Elf, read(path));
    const text = readelf(path, '--file-header', '--segments', '--sections', '--symbols');
    expect(rows(text, /Class: +(\w+)\s+Data: .*, (\w+) endian[^]*Entry point address: +0x(\w+)/g)).toEqual([
      [plain(elf.class), elf.byteOrder, ...inHex(elf.entry)],
    ]);
    expect(
      rows(text, new RegExp(`^  (\\w+) +${`0x${H} `.repeat(5)}(...) (?:0x)?${H}$`, 'gm')).map(([type, ...rest]) => [
        plain(type),
        ...rest,
      ]),
    ).toEqual(
      elf.segments.map(({ type, offset, virtualAddress, physicalAddress, fileSize, memorySize, flags, alignment }) => [
        plain(type),
        ...inHex(offset, virtualAddress, physicalAddress, fileSize, memorySize),
        `${flags.read ? 'R' : ' '}${flags.write ? 'W' : ' '}${flags.execute ? 'E' : ' '}`,
        ...inHex(alignment),
      ]),
    );
    expect(
      rows(
        text,
        new RegExp(`^  \\[ *\\d+\\] (\\S*) +\\w+ +${`${H} `.repeat(4)} *([A-Za-z]*) +(\\d+) +(\\d+) +(\\d+)$`, 'gm'),
      ).map((row) => row.with(5, row[5].replace(/[^WAX]/g, ''))),
    ).toEqual(
      elf.sections.map(({ name, address, offset, size, entrySize, flags, link, info, alignment }) => [
        name,
        ...inHex(address, offset, size, entrySize),
        `${flags.write ? 'W' : ''}${flags.alloc ? 'A' : ''}${flags.execute ? 'X' : ''}`,
        ...[link, info, alignment].map(String),
      ]),
    );
    const types: Record<string, string> = { none: 'NOTYPE', function: 'FUNC', gnuIndirect: 'IFUNC' };
    const places: Record<string, string> = { undefined: 'UND', absolute: 'ABS', common: 'COM' };
    const symbols = elf.sections.flatMap((section) => ('symbols' in section ? section.symbols.get() : []));
    const listed = rows(text, new RegExp(`^ +\\d+: ${H} +(\\w+) (\\w+) +(\\w+) +(\\w+) +(\\w+) ([^@\\n]*)`, 'gm'));
    expect(listed.map((row) => row.with(1, String(Number(row[1]))).with(6, row[6].replace(/[^ -~].*/, '')))).toEqual(
      symbols.map(({ value, size, type, binding, visibility, section, name }) => [
        ...inHex(value),
        String(size),
        types[type] ?? plain(type),
        plain(binding),
        plain(visibility),
        places[section] ?? String(section),
        // It shows a section's symbol by that section's name, and other letters than ASCII as the locale allows.
        type === 'section' ? elf.sections[Number(section)].name : name.replace(/(@|[^ -~]).*/, ''),
      ]),
    );
    return elf;
  }

  it.each(['program', 'object', 'stripped', ...targets])('agrees on the %s file', (name) => {
    expect(expectAgreement(pathOf(name)).sections.length).toBeGreaterThan(3);
  });

  it("agrees on some of this system's own files", () => {
    const libraries = ['libm.so.6', 'crt1.o'].map((name) =>
      String(runTool('gcc', [`-print-file-name=${name}`])).trim(),
    );
    for (const path of ['/bin/ls', '/bin/sh', ...libraries].filter(existsSync)) expectAgreement(path);
  });

  it('opens a file of debugging information, whose segments are gone', () => {
    expect(sectionOf(expectUnchangedByPatch(Elf, read(pathOf('debug'))), '.text').type).toBe('nobits');
  });

  it('finds the counts that lie in the first section header', () => {
    // What a linker does from 65,280 sections on: System V ABI, "ELF Header".
    const file = Buffer.from(read(pathOf('program')));
    const first = Number(file.readBigUInt64LE(0x28));
    for (const [field, escape, home] of [
      [0x38, 0xffff, 44],
      [0x3c, 0, 32],
      [0x3e, 0xffff, 40],
    ]) {
      file.writeUInt32LE(file.readUInt16LE(field), first + home);
      file.writeUInt16LE(escape, field);
    }
    const elf = expectAgreement(scratch.save('extended', file));
    expect([elf.sectionHeaderCount, sectionOf(elf, '.text').type, elf.segments[0].type]).toEqual([
      0,
      'progbits',
      'phdr',
    ]);
  });

  it('encodes a program to the same bytes', () => {
    const file = read(pathOf('program'));
    expect(Buffer.compare(Elf.encode(Elf.decode(file)), file)).toBe(0);
  });

  it('changes a string and no other byte, and the program still runs', () => {
    const file = concat(read(pathOf('program')), 'a signature');
    const elf = Elf.decode(file);
    const replaced = (bytes: Uint8Array) =>
      concat(Buffer.from(bytes).toString('latin1').replace('Hello, world', 'Howdy, Earth'));
    const section = sectionOf(elf, '.rodata');
    const edited = b.patch(Elf, file, {
      ...elf,
      sections: elf.sections.map((each) =>
        each === section && 'data' in each ? { ...each, data: replaced(dataOf(each)) } : each,
      ),
    });
    expect(Buffer.compare(edited, replaced(file))).toBe(0);
    expect(run(edited)).toBe('Howdy, Earth\n');
  });

  it.each(['patch', 'encode'])('lets %s make a section longer, unless it is loaded', (method) => {
    const file = read(pathOf('program'));
    const grow = (name: string) => {
      const elf = Elf.decode(file);
      const section = sectionOf(elf, name);
      Object.assign(section, { data: concat(dataOf(section), 'More'.repeat(2000), '\0') });
      return method === 'patch' ? b.patch(Elf, file, elf) : Elf.encode(elf);
    };
    expect(run(grow('.comment'))).toBe('Hello, world\n');
    expect(readelf(pathOf('edited'), '--string-dump=.comment')).toContain('MoreMore');
    expect(readelf(pathOf('edited'), '--symbols', '--debug-dump')).toBe(
      readelf(pathOf('program'), '--symbols', '--debug-dump'),
    );
    expect(() => grow('.rodata')).toThrow(b.EncodeError);
  });

  it('lets a symbol be edited, but not a name that another section holds', () => {
    const file = read(pathOf('object'));
    const elf = Elf.decode(file);
    const section = sectionOf(elf, '.symtab');
    if (section.type !== 'symtab') throw new Error('expected a symbol table');
    const names = section.symbols.get().map(({ name }) => name);
    expect(names).toContain('été');
    section.entries.get()[names.indexOf('main')].binding = 'weak';
    expect(readelf(scratch.save('weak', b.patch(Elf, file, elf)), '--symbols')).toMatch(/FUNC +WEAK .* main$/m);
    section.name = '.other';
    expect(() => b.patch(Elf, file, elf)).toThrow(/unexpected-value at sections\[\d+\].name/);
  });

  it('refuses a name that lies outside its table', () => {
    const file = Buffer.from(read(pathOf('object')));
    file.writeUInt32LE(5000, Number(file.readBigUInt64LE(0x28)) + 64);
    expect(Elf.safeDecode(file)).toMatchObject({ error: { code: 'invalid-value', path: ['sections', 1, 'name'] } });
  });
});
