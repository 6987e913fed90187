// @ts-check
// The documents of the json suite: three public files, or generated ones of about their size and mix of values.
import { readFileSync } from 'node:fs';
import { hasShared, sharedPath } from '../../../scripts/shared-folder.mjs';
import { suites } from '../catalog.mjs';
import { listOf, randomWord, seededRandom } from '../random.mjs';

/** @typedef {(limit: number) => number} Random */

/**
 * Like canada.json: a polygon, nearly all numbers of 17 digits.
 *
 * @param {Random} random
 * @returns {string}
 */
function outline(random) {
  const point = () => `[${(-50 - random(9e7) / 1e6).toFixed(15)},${(42 + random(4e7) / 1e6).toFixed(15)}]`;
  const rings = listOf(480, () => `[${listOf(16 + random(200), point).join(',')}]`);
  const geometry = `{"type":"Polygon","coordinates":[${rings.join(',\n')}]}`;
  return `{"type":"FeatureCollection","features":[{"type":"Feature","geometry":${geometry}}]}`;
}

/**
 * Like citm_catalog.json: deeply indented, with many small objects of integers, and tables keyed by number.
 *
 * @param {Random} random
 * @returns {string}
 */
function catalogue(random) {
  const id = () => 1e8 + random(3e8);
  const name = () => listOf(3, () => randomWord(random, 3 + random(8))).join(random(6) ? ' ' : 'è ');
  const show = () => ({ id: id(), title: name(), summary: null, poster: null, genreIds: listOf(2 + random(6), id) });
  const section = () => ({ sectionId: id(), rowIds: [] });
  const date = () => ({
    id: id(),
    showId: id(),
    note: null,
    fares: listOf(2 + random(5), () => ({ cents: 250 * random(400), audienceId: id(), tierId: id() })),
    tiers: listOf(2 + random(5), () => ({ tierId: id(), sections: listOf(4 + random(11), section) })),
    startsAt: 1.4e12 + 60_000 * random(1e6),
    hall: randomWord(random, 13),
  });
  const sectionNames = Object.fromEntries(listOf(100, () => [id(), name()]));
  const shows = Object.fromEntries(listOf(180, () => [id(), show()]));
  return JSON.stringify({ sectionNames, shows, dates: listOf(240, date) }, undefined, 4);
}

/**
 * Like twitter.json: wide objects, with Japanese text, emoji, escapes and integers past 2^53.
 *
 * @param {Random} random
 * @returns {string}
 */
function posts(random) {
  const japanese = () => String.fromCharCode(random(3) ? 0x3042 + random(80) : 0x4e00 + random(5000));
  const phrase = () => listOf(4 + random(16), japanese).join('') + ['\n', ' "', '\u{1f60a}', '。'][random(4)];
  const link = () => `https://example.com/${randomWord(random, 20 + random(30))}`;
  const kinds = [
    () => null,
    () => random(2) === 0,
    () => random(2) === 0,
    () => random(100_000),
    () => randomWord(random, 2 + random(14)),
    link,
  ];
  const keys = listOf(50, () => `${randomWord(random, 3 + random(7))}_${randomWord(random, 3 + random(8))}`);
  const fields = (/** @type {string[]} */ names) =>
    Object.fromEntries(names.map((key, i) => [key, kinds[i % kinds.length]()]));
  const post = () => ({
    id: 5e17 + 1e6 * random(1e9),
    text: listOf(2 + random(7), phrase).join(''),
    ...fields(keys.slice(0, 18)),
    author: { name: phrase(), about: listOf(1 + random(8), phrase).join(''), ...fields(keys.slice(18)) },
    marks: { tags: [], links: listOf(random(3), () => ({ to: link(), span: [random(70), 70 + random(70)] })) },
  });
  return JSON.stringify({ posts: listOf(110, () => ({ ...post(), repostOf: post() })) }, undefined, 2);
}

/**
 * A generated document never has the name of a public file, so that their figures cannot be mixed up.
 *
 * @returns {{ name: string, bytes: Buffer }[]}
 */
export function jsonDocuments() {
  const folder = suites.json.publicFiles;
  if (hasShared(folder)) {
    const names = ['canada.json', 'citm_catalog.json', 'twitter.json'];
    return names.map((name) => ({ name, bytes: readFileSync(sharedPath(`${folder}/${name}`)) }));
  }
  return Object.entries({ outline, catalogue, posts }).map(([name, generate]) => ({
    name: `generated ${name}`,
    bytes: Buffer.from(generate(seededRandom(0x9e3779b9))),
  }));
}
