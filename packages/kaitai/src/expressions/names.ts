// The names that things have in the generated module.
import type { Named, TypeSpec } from '../description/model';
import type { Form, ValueType } from '../expressions/types';

/** The globals that generated code uses. */
const GLOBALS = ['Array', 'Math', 'NaN', 'Number', 'String', 'Uint8Array'];

export function camelCase(id: string): string {
  return id.replace(/(?<=[a-z\d])_+([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

export function pascalCase(id: string): string {
  return camelCase(id).replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** The first of the candidates that is free, or the last with a number. It is taken from then on. */
export function claim(taken: Set<string>, ...candidates: string[]): string {
  let name = candidates.find((candidate) => !taken.has(candidate));
  for (let number = 2; name === undefined || taken.has(name); number++)
    name = `${candidates[candidates.length - 1]}${number}`;
  taken.add(name);
  return name;
}

const FORMS: Record<Form, string> = { number: 'number', bigint: 'bigint', either: 'number | bigint' };

export class Names {
  private readonly names = new Map<Named, string>();
  private readonly taken = new Set(GLOBALS);
  /** What the user supplies, by the name of its module. */
  readonly supplied = new Map<string, { readonly exported: string; readonly local: string }>();

  /** The first type is the one that the module is named after. */
  constructor(types: readonly TypeSpec[]) {
    const roots = types.filter(({ outer }) => !outer);
    for (const root of roots) this.names.set(root, this.fresh(pascalCase(root.id), `${pascalCase(root.id)}Format`));
    for (const type of types) {
      for (const inner of [...type.types.values(), ...type.enums.values()])
        this.names.set(inner, this.fresh(pascalCase(inner.id), this.of(type) + pascalCase(inner.id)));
      for (const siblings of [type.members.values(), ...[...type.enums.values()].map(({ labels }) => labels)]) {
        const taken = new Set<string>();
        for (const each of siblings) this.names.set(each, claim(taken, camelCase(each.id), each.id));
      }
    }
  }

  fresh(...candidates: string[]): string {
    return claim(this.taken, ...candidates);
  }

  of(named: Named): string {
    return this.names.get(named) as string;
  }

  /** The name of an export of the user's module `id`. */
  imported(id: string, exported: string): string {
    const local = /^[A-Z]/.test(exported) ? exported : `${exported}Process`;
    if (!this.supplied.has(id)) this.supplied.set(id, { exported, local: this.fresh(local) });
    return this.supplied.get(id)?.local as string;
  }

  /** A type in TypeScript. */
  codeOf(type: ValueType, isOptional = false): string {
    const options = new Set(this.optionsOf(type));
    return options.has('unknown') ? 'unknown' : [...options, ...(isOptional ? ['undefined'] : [])].join(' | ');
  }

  private optionsOf(type: ValueType): string[] {
    switch (type.kind) {
      case 'integer':
        return FORMS[type.form].split(' | ');
      case 'enum':
        return [this.of(type.spec), ...this.optionsOf(type.code)];
      case 'user':
        return [this.of(type.spec)];
      case 'opaque':
        return [`b.Infer<typeof ${this.imported(type.id, pascalCase(type.id))}>`];
      case 'union':
        return type.options.flatMap((option) => this.optionsOf(option));
      case 'array': {
        const item = this.codeOf(type.item, type.hasGaps);
        return [item.includes(' | ') ? `(${item})[]` : `${item}[]`];
      }
      default:
        return [
          {
            float: 'number',
            boolean: 'boolean',
            string: 'string',
            bytes: 'Uint8Array',
            stream: 'b.Region',
            struct: 'object',
            any: 'unknown',
          }[type.kind],
        ];
    }
  }
}
