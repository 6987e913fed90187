// Kaitai's own JavaScript for a description, made by its compiler. It is only run, as the judge of values and speed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { parse } from 'yaml';

const require = createRequire(import.meta.url);

/**
 * @param {string} path
 * @param {string} importPath
 * @returns {Promise<(bytes: Uint8Array) => any>}
 */
export async function kaitaiParserOf(path, importPath) {
  const yamlOf = (file) => parse(readFileSync(file, 'utf8'));
  const importYaml = async (name, mode) => yamlOf(join(mode === 'abs' ? importPath : dirname(path), `${name}.ksy`));
  const description = yamlOf(path);
  const files = await require('kaitai-struct-compiler').compile('javascript', description, { importYaml }, false);
  const loaded = new Map();
  const load = (specifier) => {
    if (!specifier.startsWith('./')) return require(specifier);
    if (!loaded.has(specifier)) {
      loaded.set(specifier, {});
      const start = runInThisContext(`(exports, require) => {${files[`${specifier.slice(2)}.js`]}\n}`);
      start(loaded.get(specifier), load);
    }
    return loaded.get(specifier);
  };
  const name = description.meta.id.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
  const [Parser, { KaitaiStream }] = [load(`./${name}`)[name], require('kaitai-struct')];
  return (bytes) => new Parser(new KaitaiStream(bytes.buffer));
}
