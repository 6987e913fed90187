import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { Json } from '@bitloom/json';
import jsonBigint from 'json-bigint';
import { JSONParse, JSONStringify } from 'json-with-bigint';
import * as lossless from 'lossless-json';
import { isWanted } from '../filter.mjs';
import { race } from '../race.mjs';
import { jsonDocuments } from '../workloads/json-documents.mjs';

// json-bigint is quickest and smallest when it stores long numbers as strings. They cannot then be told from strings,
// so visiting and writing use its default form. Its third form, native bigints, throws on a long fraction.
const bigintAsString = jsonBigint({ storeAsString: true });

const parsers = {
  bitloom: (text) => Json.parse(text),
  'JSON.parse': (text) => JSON.parse(text),
  'lossless-json': (text) => lossless.parse(text),
  'json-bigint': (text) => bigintAsString.parse(text),
  'json-with-bigint': (text) => JSONParse(text),
};
const typedParsers = { ...parsers, 'json-bigint': (text) => jsonBigint.parse(text) };

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
}

/** Reads every key, every string and every number as a JavaScript value. */
function visitJson(value, tally) {
  tally.values++;
  switch (value.kind) {
    case 'array':
      for (const item of value) visitJson(item, tally);
      break;
    case 'object':
      for (const [key, member] of value.entries()) {
        tally.characters += key.length;
        visitJson(member, tally);
      }
      break;
    case 'string':
      tally.characters += value.to('string').length;
      break;
    case 'boolean':
      if (value.to('boolean')) tally.truths++;
      break;
    case 'null':
      break;
    default:
      tally.largest = Math.max(tally.largest, value.to('f64'));
  }
  return tally;
}

function visitPlain(value, tally) {
  tally.values++;
  if (typeof value === 'string') tally.characters += value.length;
  else if (typeof value === 'boolean') tally.truths += Number(value);
  else if (value === null) return tally;
  else if (typeof value !== 'object') tally.largest = Math.max(tally.largest, Number(value));
  else if (Array.isArray(value)) for (const item of value) visitPlain(item, tally);
  else if (value.isLosslessNumber) tally.largest = Math.max(tally.largest, Number(value.value));
  else if (value._isBigNumber) tally.largest = Math.max(tally.largest, value.toNumber());
  else {
    for (const key in value) {
      tally.characters += key.length;
      visitPlain(value[key], tally);
    }
  }
  return tally;
}

function visit(document) {
  const tally = { values: 0, characters: 0, truths: 0, largest: -Infinity };
  return document instanceof Json ? visitJson(document, tally) : visitPlain(document, tally);
}

/** Checks a result against that of `JSON.parse`, with each number rounded to a double and each string normalized. */
function assertSame(actual, expected) {
  if (typeof expected === 'number') assert.equal(Number(String(actual)), expected);
  else if (typeof expected === 'string') assert.equal(actual.normalize(), expected.normalize());
  else if (typeof expected !== 'object' || expected === null) assert.equal(actual, expected);
  else {
    assert.deepEqual(Object.keys(actual), Object.keys(expected));
    for (const key of Object.keys(expected)) assertSame(actual[key], expected[key]);
  }
}

function writersOf(text) {
  const documents = mapValues(typedParsers, (parse) => parse(text));
  return {
    bitloom: () => documents.bitloom.serialize(),
    'JSON.stringify': () => JSON.stringify(documents['JSON.parse']),
    'lossless-json': () => lossless.stringify(documents['lossless-json']),
    'json-bigint': () => jsonBigint.stringify(documents['json-bigint']),
    'json-with-bigint': () => JSONStringify(documents['json-with-bigint']),
  };
}

function checkAgreement(text) {
  const expected = JSON.parse(text);
  for (const parse of Object.values(parsers)) {
    const document = parse(text);
    assertSame(document instanceof Json ? document.toJS() : document, expected);
  }
  for (const parse of Object.values(typedParsers)) assert.deepEqual(visit(parse(text)), visit(expected));
  for (const write of Object.values(writersOf(text))) assertSame(JSON.parse(write()), expected);
}

/** Text that was built by concatenation is not yet in one piece; reading a character finishes the job. */
function flattened(text) {
  return text.charCodeAt(text.length >> 1);
}

async function memoryInUse() {
  for (let pass = 0; pass < 3; pass++) {
    // The runtime keeps the subject of the last regular expression alive, and frees buffers after a collection.
    /^/.test('');
    globalThis.gc();
    await setImmediate();
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The bytes, on the heap and off it, that one document keeps alive after it was read through. Its source counts. */
async function retained(parse, bytes, copies) {
  const documents = [];
  const fill = () => {
    for (let copy = 0; copy < copies; copy++) visit((documents[copy] = parse(bytes.toString())));
  };
  fill();
  const withDocuments = await memoryInUse();
  documents.length = 0;
  return Math.round((withDocuments - (await memoryInUse())) / copies);
}

async function measure({ name: documentName, bytes }) {
  const text = bytes.toString();
  checkAgreement(text);
  const titleOf = (work) => `${work}, ${documentName}`;

  const memoryTitles = ['Json retained memory', 'Json retained memory at ten times the size'].map(titleOf);
  const weighs = memoryTitles.some(isWanted);
  const memory = {};
  if (weighs) for (const [name, parse] of Object.entries(parsers)) memory[name] = await retained(parse, bytes, 8);
  const tenfold = Buffer.from(`[${Array(10).fill(text).join(',')}]`);
  const tenfoldText = tenfold.toString();
  const decoder = new TextDecoder('utf-8', { fatal: true });

  const timed = (work, contestants) =>
    isWanted(titleOf(work)) && { work: titleOf(work), unit: 'ms', results: race(contestants) };
  return [
    timed(
      'Json.parse',
      mapValues(parsers, (parse) => () => parse(text)),
    ),
    timed('Json.parse from bytes', {
      bitloom: () => Json.parse(bytes),
      'JSON.parse': () => JSON.parse(decoder.decode(bytes)),
    }),
    timed('Json.parse and toJS', {
      bitloom: () => Json.parse(text).toJS(),
      'JSON.parse': () => JSON.parse(text),
    }),
    timed(
      'Json.parse and visit every value',
      mapValues(typedParsers, (parse) => () => visit(parse(text))),
    ),
    timed(
      'Json serialize',
      mapValues(writersOf(text), (write) => () => flattened(write())),
    ),
    weighs && { work: memoryTitles[0], unit: 'bytes', results: memory },
    timed('Json.parse at ten times the size', {
      bitloom: () => Json.parse(tenfoldText),
      'bitloom, original size': () => Json.parse(text),
    }),
    weighs && {
      work: memoryTitles[1],
      unit: 'bytes',
      results: { bitloom: await retained(parsers.bitloom, tenfold, 2), 'bitloom, original size': memory.bitloom },
    },
  ].filter(Boolean);
}

export default async function run() {
  const rows = [];
  for (const document of jsonDocuments()) rows.push(...(await measure(document)));
  return rows;
}
