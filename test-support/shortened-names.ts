import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';

/** Maps each property name that the build shortened to its short form, as the file's source map records them. */
export function shortenedNamesIn(file: string): Map<string, string> {
  const payload = JSON.parse(readFileSync(`${file}.map`, 'utf8')) as SourceMapPayload;
  const sourceMap = new SourceMap(payload);
  const sources = new Map(payload.sources.map((path, i) => [path, payload.sourcesContent[i].split('\n')]));
  const names = new Map<string, string>();
  for (const [line, text] of readFileSync(file, 'utf8').split('\n').entries()) {
    for (const { 0: short, index } of text.matchAll(/(?<=[^.]\.)[a-z]{1,2}\b/gi)) {
      const entry = sourceMap.findEntry(line, index);
      if (!('originalSource' in entry) || entry.generatedLine !== line || entry.generatedColumn !== index) continue;
      const original = sources.get(entry.originalSource)?.[entry.originalLine].slice(entry.originalColumn);
      const long = original?.match(/^\w+/)?.[0];
      if (long && long !== short) names.set(long, short);
    }
  }
  return names;
}
