import { attributesOf, typesUsedBy } from './analysis/containment';
import { readFiles, type Sources } from './description/imports';
import type { TypeSpec } from './description/model';
import { fail, located } from './faults/fault';
import { ModuleWriter } from './output/module';

/** Where `importDescription` finds descriptions, and what the module that it makes imports. */
export interface ImportOptions extends Sources {
  /** Whether the module imports from `bitloom`, and not from `@bitloom/core` and `@bitloom/kaitai`. */
  readonly umbrella?: boolean | undefined;
}

/** A description as a TypeScript module. */
export interface Imported {
  /** The description's id. It has only a–z, 0–9 and _, so it is safe as the name of a file. */
  readonly id: string;
  /** The name under which the module exports the schema and its type. */
  readonly name: string;
  /** The module, with all the descriptions that this one imports. */
  readonly source: string;
  /**
   * The instances that lie at a position, as `type.instance`. Without any, the schema encodes every value. With some,
   * it encodes what it has decoded and changes that leave those where they are.
   */
  readonly positioned: readonly string[];
  /** The modules for opaque types and processes that the user has to put beside it, and what each exports. */
  readonly supplied: readonly { readonly module: string; readonly name: string }[];
  /** What is doubtful and does not stop the import, each with its place. */
  readonly warnings: readonly string[];
}

function positionedIn(root: TypeSpec): string[] {
  const types = new Set([root]);
  for (const type of types) for (const used of attributesOf(type).flatMap(typesUsedBy)) types.add(used);
  return [...types].flatMap((type) =>
    attributesOf(type).flatMap(({ kind, id }) => (kind === 'view' ? `${type.id}.${id}` : [])),
  );
}

/**
 * Translates a Kaitai Struct description to the source of a module, or throws a `DescriptionError`.
 * @example
 * const read = () => 'meta: { id: point }\nseq: [{ id: x, type: u1 }]';
 * importDescription('point.ksy', { read }).name; // 'Point'
 */
export function importDescription(path: string, options: ImportOptions): Imported {
  const files = readFiles(path, options);
  const [{ root }] = files;
  const warnings = new Set<string>();
  try {
    const writer = new ModuleWriter(files, (place, detail) => warnings.add(located(place, detail)));
    const { names } = writer.typing;
    const source = writer.source(
      options.umbrella
        ? { core: 'bitloom', kaitai: 'bitloom/kaitai' }
        : { core: '@bitloom/core', kaitai: '@bitloom/kaitai' },
    );
    const supplied = [...names.supplied].map(([id, { exported }]) => ({ module: `./${id}.js`, name: exported }));
    return {
      id: root.id,
      name: names.of(root),
      source,
      positioned: positionedIn(root),
      supplied,
      warnings: [...warnings],
    };
  } catch (error) {
    // Each kind of nesting has a limit, but together they can still use up the stack.
    if (error instanceof RangeError && /stack/.test(error.message))
      fail(root.place, 'its types and instances depend on each other too deeply');
    throw error;
  }
}
