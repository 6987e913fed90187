// Reads one description, without those that it imports.
import { fail, type Place, quoted } from '../faults/fault';
import { docOf, fieldOf, instanceOf, parameterOf, remarkIn, switchOf, textIn } from './members';
import type { EnumSpec, FileSpec, Order, TypeSpec } from './model';
import {
  booleanOf,
  choiceOf,
  identifierOf,
  integerIn,
  itemsOf,
  Keys,
  mappingOf,
  type Node,
  parseYaml,
  scalarOf,
} from './nodes';
import { textOf } from './text';

/** The version of the language that is understood. */
const VERSION = [0, 11];

const TYPE_KEYS = ['meta', 'doc', 'doc-ref', 'params', 'seq', 'instances', 'types', 'enums', 'to-string'];
const META_KEYS = [
  ...['id', 'title', 'application', 'file-extension', 'xref', 'tags', 'license', 'imports'],
  ...['endian', 'bit-endian', 'encoding', 'ks-version', 'ks-debug', 'ks-opaque-types', 'ks-zero-copy-substream'],
];

function orderOf(node: Node, role: string): Order {
  return choiceOf(node, role, ['le', 'be']);
}

function requireVersion(node: Node, role: string): void {
  const text = textIn(node, role);
  if (!/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){1,2}$/.test(text))
    fail(node.place, `expected a version such as 0.10, found ${quoted(text)}`);
  const [major, minor] = text.split('.').map(Number);
  if (major > VERSION[0] || minor > VERSION[1])
    fail(node.place, `it asks for version ${text} of the language, and ${VERSION.join('.')} is supported`);
}

function enumOf(name: Node, node: Node, owner: TypeSpec): EnumSpec {
  const [ids, codes] = [new Set<string>(), new Set<bigint>()];
  const id = identifierOf(name, 'the name of an enum');
  const labels = [...mappingOf(node, 'an enum').entries.values()].map(({ key, value }) => {
    const code =
      integerIn(key) ?? fail(key.place, `expected an integer as a key of an enum, found ${quoted(key.text)}`);
    const keys = value.kind === 'map' ? new Keys(value, 'a label').allow(['id', 'doc', 'doc-ref']) : undefined;
    const label = identifierOf(keys?.need('id') ?? value, 'a label');
    if (ids.has(label)) fail(value.place, `the label ${quoted(label)} is used twice`);
    if (codes.has(code)) fail(key.place, `the code ${code} is used twice`);
    ids.add(label);
    codes.add(code);
    return { id: label, code, place: key.place, doc: keys ? docOf(keys) : '' };
  });
  return { id, place: name.place, doc: '', owner, labels };
}

function metaOf(keys: Keys): Keys | undefined {
  return keys.read('meta', (node) => new Keys(node, 'meta').allow(META_KEYS));
}

function typeOf(id: string, place: Place, keys: Keys, file: FileSpec, outer?: TypeSpec): TypeSpec {
  const meta = metaOf(keys.allow(TYPE_KEYS));
  meta?.read('ks-version', requireVersion);
  const type: TypeSpec = {
    id,
    place,
    outer,
    file,
    doc: docOf(keys),
    endian: meta?.read('endian', (node, role) => (node.kind === 'map' ? switchOf(node, orderOf) : orderOf(node, role))),
    bitEndian: meta?.read('bit-endian', orderOf) ?? outer?.bitEndian ?? 'be',
    encoding: meta?.read('encoding', textIn) ?? outer?.encoding,
    members: new Map(),
    types: new Map(),
    enums: new Map(),
  };
  const members = [
    ...itemsOf(keys.get('params'), 'params').map((node, i) => parameterOf(node, i, type)),
    ...itemsOf(keys.get('seq'), 'seq').map((node, i) => fieldOf(node, i, type)),
    ...keys.pairs('instances').map(({ key, value }) => instanceOf(key, value, type)),
  ];
  for (const member of members) {
    const twin = type.members.get(member.id);
    if (twin) fail(member.place, `the name ${quoted(member.id)} is used on line ${twin.place.line} already`);
    type.members.set(member.id, member);
  }
  for (const { key, value } of keys.pairs('types')) {
    const name = identifierOf(key, 'the name of a type');
    type.types.set(name, typeOf(name, key.place, new Keys(value, 'a type'), file, type));
  }
  for (const { key, value } of keys.pairs('enums')) type.enums.set(key.text, enumOf(key, value, type));
  return type;
}

export function readFile(content: string | Uint8Array, path: string): FileSpec {
  const keys = new Keys(parseYaml(textOf(content, path), path), 'a description');
  const meta = metaOf(keys) ?? fail(keys.place, 'a description needs the key "meta", with an id');
  const id = meta.need('id');
  const file = {
    path,
    title: meta.read('title', remarkIn),
    license: meta.read('license', remarkIn),
    allowsOpaque: meta.read('ks-opaque-types', booleanOf) ?? false,
    importNames: itemsOf(meta.get('imports'), 'imports').map((node) => scalarOf(node, 'an import')),
    imports: [],
  } as Omit<FileSpec, 'root'> as FileSpec;
  file.root = typeOf(identifierOf(id, 'id'), id.place, keys, file);
  return file;
}
