// The page of `bitloom --html`, opened from a file in a real browser.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/workspace.mjs';
import { launchChromium } from '../src/browser.mjs';
import { scratchFolder } from '../src/commands.mjs';

const folder = scratchFolder();
writeFileSync(
  join(folder, 'schemas.ts'),
  `import * as b from '@bitloom/core';
  const bits = (name: string, count: number) => b.value(name, b.bits(count));
  export const Sample = b.struct(
    b.magic('WX'),
    b.value('color', b.bitField(b.u16le, bits('red', 5), bits('green', 6), bits('blue', 5))),
    b.bitField({ block: b.u8, order: 'lsb' }, bits('low', 3), bits('high', 5)),
    b.value('name', b.pointer(b.u8, b.cstring, { base: 'input' })),
  );
  export const Text = b.struct(b.value('<img src=x>', b.string(b.rest)));
  const Record = b.struct(b.value('id', b.u32be), b.value('kind', b.u8), b.value('level', b.refine(b.u8, (n) => n < 9)));
  export const Records = b.struct(b.value('records', b.array(Record, b.rest)));
  const flip = (bytes: Uint8Array) => bytes.map((byte) => byte ^ 0xff);
  const flipped = <S extends b.AnySchema>(schema: S) => b.converted(b.u8, { decode: flip, encode: flip }, schema);
  const Inner = b.struct(b.value('size', b.u8), b.bitField(b.u16le, bits('top', 4), bits('rest', 12)));
  export const Flipped = b.struct(b.value('inner', flipped(Inner)), b.value('raw', flipped(b.bytes(b.rest))));
  export const Large = b.struct(b.value('data', b.bytes(b.from(b.rest, { offset: -1 }))), b.value('last', b.u8));`,
);

const sample = Buffer.from('5758 01f8 0d 08 eeee 686900'.replaceAll(' ', ''), 'hex');

function records(count) {
  const bytes = Buffer.alloc(6 * count);
  for (let id = 0; id < count; id++) bytes.writeUInt32BE(id, 6 * id);
  return bytes;
}

const browser = await launchChromium();
let page;
let complaints;

async function open(schema, bytes, { name = 'file.bin', args = [], status = 0, colorScheme = 'light' } = {}) {
  writeFileSync(join(folder, name), bytes);
  const command = [
    join(root, 'packages/cli/dist/bitloom.js'),
    name,
    '-s',
    `schemas.ts#${schema}`,
    '--html',
    'out.html',
  ];
  const result = spawnSync(process.execPath, [...command, ...args], { cwd: folder, encoding: 'utf8' });
  assert.equal(result.status, status, result.stderr);
  const url = pathToFileURL(join(folder, 'out.html')).href;
  page = await browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme, offline: true });
  complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url() === url || complaints.push(request.url()));
  await page.goto(url);
  await page.locator('#tree:focus').waitFor();
}

const texts = (selector) => page.locator(selector).allTextContents();
const text = (selector) => page.locator(selector).textContent();
const row = (name) => page.locator('#tree .row:not([hidden])', { has: page.getByText(name, { exact: true }) });
const byte = (index) => page.locator('#hex .byte').nth(index);

/** The strip of bits, with a dot for each that is not marked. */
const markedBits = (mark) =>
  page
    .locator('#bits span')
    .evaluateAll(
      (bits, name) => bits.map((bit) => (bit.classList.contains(name) ? bit.textContent : '.')).join(''),
      mark,
    );

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function search(query) {
  await page.locator('#search').fill(query);
  await press('Enter');
}

describe('the page', () => {
  after(() => browser.close());
  afterEach(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
  });

  it('marks the bits of the field that is pointed at, in any order of bytes and bits', async () => {
    await open('Sample', sample);
    await row('red').hover();
    assert.deepEqual(await texts('#hex .byte.pointed'), ['f8']);
    assert.match(await markedBits('pointed'), /^11111\.+$/);
    await row('green').hover();
    assert.match(await markedBits('pointed'), /^000\.{10}000\.+$/);
    await row('low').hover();
    assert.match(await markedBits('pointed'), /^\.{5}101\.+$/);
    assert.match(await byte(4).getAttribute('style'), /transparent 50% 62\.5%, ?var\(--pointed\) 62\.5%/);
  });

  it('marks the field of the bit that is pointed at', async () => {
    await open('Sample', sample);
    await byte(4).hover({ position: { x: 2, y: 10 } });
    assert.deepEqual(await texts('#tree .pointed .name'), ['high']);
    await byte(4).click({ position: { x: 21, y: 10 } });
    assert.deepEqual(await texts('#tree .selected .name'), ['low']);
    await page.locator('#bits span').nth(4).hover();
    assert.deepEqual(await texts('#tree .pointed .name'), ['high']);
  });

  it('follows a pointer both ways, and tells the bytes that it skips', async () => {
    await open('Sample', sample);
    await byte(5).click();
    assert.equal(await text('#path'), 'name (offset)');
    assert.deepEqual(await texts('#hex .byte.linked'), ['68', '69', '00']);
    await press('Enter');
    assert.deepEqual(await texts('#hex .byte.selected'), ['68', '69', '00']);
    await row('name').getByText('from 0005').click();
    assert.deepEqual(await texts('#hex .byte.selected'), ['08']);
    assert.deepEqual(await texts('#hex .byte:is(.unowned, .undescribed):text("e")'), ['ee', 'ee']);
  });

  it('shows converted bytes in place of the stored ones', async () => {
    await open('Flipped', Buffer.from('03fefd5f01aa', 'hex'));
    await search('inner.top');
    assert.equal(await text('#space'), 'Converted bytes of inner');
    assert.deepEqual(await texts('#hex .byte.selected'), ['a0']);
    assert.match(await markedBits('selected'), /^1010\.+$/);
    await row('(content)').click();
    assert.deepEqual(await texts('#hex .byte.selected'), ['55']);
    await row('raw').click();
    await row('top').hover();
    assert.deepEqual(await texts('#hex .byte.pointed'), ['fe', 'fd', '5f']);
  });

  it('works by keyboard', async () => {
    await open('Sample', sample);
    await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown');
    assert.equal(await text('#path'), 'color.green');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowDown');
    assert.equal(await text('#path'), 'low');
    assert.equal(await text(`#${await page.locator('#tree').getAttribute('aria-activedescendant')} .name`), 'low');
    await press('Shift+Tab', 'Shift+ArrowLeft');
    assert.equal(await text('#path'), 'high');
    await press('ArrowLeft');
    assert.deepEqual(await texts('#tree .selected .name'), ['red']);
    await press('/', 'b', 'l', 'u', 'e', 'Enter');
    assert.equal(await text('#path'), 'color.blue');
  });

  it('opens at the error of a damaged file', async () => {
    await open('Records', records(3000).fill(0x77, 6 * 2000 + 5, 6 * 2001), { status: 1 });
    assert.match(await text('#error'), /invalid-value at records\[2000\]\.level, byte 12005/);
    assert.deepEqual(await texts('#hex .fault'), ['77']);
    assert.deepEqual(await texts('#tree .selected .name'), ['level']);
    await press('Home');
    assert.deepEqual(await texts('#hex .fault'), []);
    await press('e');
    assert.equal(await text('#path'), 'records[2000].level');
  });

  it('opens an empty file', async () => {
    await open('Sample', Buffer.alloc(0), { status: 1 });
    assert.equal(await page.locator('#hex .fault').count(), 1);
    await press('Shift+Tab', 'ArrowRight', 'End', 'Enter');
  });

  it('holds 100,000 fields with elements only for those in view, and finds one by path, name or offset', async () => {
    await open('Records', records(25_000), { args: ['--path', 'records[700].kind'] });
    assert.equal(await text('#path'), 'records[700].kind');
    assert.deepEqual(await texts('#notes li'), []);
    await search('records[24000].id');
    assert.deepEqual(await texts('#tree .selected .value'), ['24000']);
    assert.deepEqual(await texts('#hex .byte.selected'), ['00', '00', '5d', 'c0']);
    await search('0x604');
    assert.equal(await text('#path'), 'records[256].kind');
    await search('LEV');
    await press('Enter');
    assert.deepEqual([await text('#path'), await text('#found')], ['records[257].level', '258 of 25000']);
    await search('nothing');
    assert.equal(await text('#found'), 'Not found');
    await press('Escape', 'Home', '*', 'End');
    assert.equal(await text('#path'), 'records[24999].level');
    assert.ok((await page.locator('*').count()) < 2000);
  });

  it('says which items it leaves out', async () => {
    await open('Records', records(200_000));
    assert.match(await text('#notes'), /leaves out items of 1 long array/);
    await search('900000');
    assert.equal(await text('#path'), 'records (omitted)');
    await search('records[199999].id');
    assert.equal(await text('#value'), '199999');
  });

  it('says which bytes it leaves out, and scrolls to the end of a large file', async () => {
    await open('Large', Buffer.alloc(40_000_000).fill(0xab, 39_999_999));
    assert.match(await text('#notes'), /leaves out 232\d{5} bytes/);
    await search('30000000');
    assert.equal(await byte(0).textContent(), '--');
    await page.locator('#hex').evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await page.locator('#hex').getByText('ab', { exact: true }).click();
    assert.equal(await text('#path'), 'last');
  });

  it("shows a file's text, keys and name as text", async () => {
    const markup = '</script><b id="made">&amp;<!--';
    await open('Text', Buffer.from(`${markup}\u202e`), { name: '<i id="made">.bin' });
    assert.equal(await text('#title'), '<i id="made">.bin');
    assert.equal(
      await row('["<img src=x>"]').locator('.value').textContent(),
      `${JSON.stringify(markup).slice(0, -1)}\\u202e"`,
    );
    assert.equal(await page.locator('#made, img').count(), 0);
  });

  it('is dark where the system is, until that is switched', async () => {
    await open('Sample', sample, { colorScheme: 'dark' });
    const paper = () => page.locator('body').evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
    assert.equal(await paper(), 'rgb(21, 24, 30)');
    await page.locator('#theme').click();
    assert.equal(await paper(), 'rgb(255, 255, 255)');
  });
});
