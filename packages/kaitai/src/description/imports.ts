// Reads a description with all that it imports.
import { fail, quoted } from '../faults/fault';
import { readFile } from './file';
import { findType, isBuiltIn } from './lookup';
import { callsOf, type FileSpec, isAttribute, typesIn } from './model';

const MAX_FILES = 500;

/** Where descriptions come from. */
export interface Sources {
  /** The content of a file, or `undefined` if there is none. */
  readonly read: (path: string) => string | Uint8Array | undefined;
  /** The folders in which an import that starts with `/` is looked for. */
  readonly importPaths?: readonly string[] | undefined;
}

function normalized(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[\\/]/)) {
    if (step === '..' && steps.length > 0 && !['..', ''].includes(steps[steps.length - 1])) steps.pop();
    else if (step !== '.' && (step !== '' || steps.length === 0)) steps.push(step);
  }
  return steps.join('/');
}

/** The names of types that a file uses and does not declare. */
function undeclaredIn(file: FileSpec): string[] {
  const attributes = typesIn(file.root).flatMap((type) => [...type.members.values()].filter(isAttribute));
  return attributes.flatMap((attribute) =>
    callsOf(attribute).flatMap((call) =>
      call && !isBuiltIn(call) && !findType(attribute.owner, call.names) ? [call.names[0]] : [],
    ),
  );
}

/** The first is the one that was asked for. */
export function readFiles(path: string, { read, importPaths = [] }: Sources): FileSpec[] {
  const main = readFile(read(path) ?? fail({ file: path, line: 1, column: 1 }, 'there is no such file'), path);
  const files = new Map([[normalized(path), main]]);
  const open = (candidates: readonly string[]): FileSpec | undefined => {
    for (const candidate of candidates.map(normalized)) {
      const content = files.has(candidate) ? undefined : read(candidate);
      if (content !== undefined) files.set(candidate, readFile(content, candidate));
      if (files.has(candidate)) return files.get(candidate);
    }
    return undefined;
  };
  for (const file of files.values()) {
    const beside = (name: string): string => `${file.path}/../${name}.ksy`;
    for (const { text, place } of file.importNames) {
      if (!/^[\w./-]+$/.test(text)) fail(place, `expected the path of a description, found ${quoted(text)}`);
      const isAbsolute = text.startsWith('/');
      const candidates = isAbsolute ? importPaths.map((folder) => `${folder}${text}.ksy`) : [beside(text)];
      const where = isAbsolute ? `on the import path (${importPaths.join(', ') || 'empty'})` : 'beside this file';
      file.imports.push(open(candidates) ?? fail(place, `${text}.ksy is not ${where}`));
      if (files.size > MAX_FILES) fail(place, `more than ${MAX_FILES} descriptions are imported`);
    }
    // An opaque type that has a description after all needs no module from the user.
    if (file.allowsOpaque) file.imports.push(...undeclaredIn(file).flatMap((name) => open([beside(name)]) ?? []));
  }
  return [...files.values()];
}
