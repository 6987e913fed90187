// The whole module: enums, then each type after those that it uses.
import { BitRuns } from '../analysis/bit-runs';
import { attributesOf, typesUsedBy } from '../analysis/containment';
import { Plan } from '../analysis/plan';
import { Typing } from '../analysis/typing';
import { Usage } from '../analysis/usage';
import { type EnumSpec, type FileSpec, isAttribute, type Member, typesIn, type TypeSpec } from '../description/model';
import { Names } from '../expressions/names';
import { integerTerm, stringCode } from '../expressions/terms';
import type { Place } from '../faults/fault';
import type { Module } from './attribute';
import { call, type Code, comment, print } from './layout';
import { partsOf } from './struct';

/** The packages that a generated module imports. */
export interface Specifiers {
  readonly core: string;
  readonly kaitai: string;
}

function innermostFirst(types: readonly TypeSpec[]): TypeSpec[] {
  const [seen, order] = [new Set<TypeSpec>(), [] as TypeSpec[]];
  const visit = (type: TypeSpec): void => {
    if (seen.has(type)) return;
    seen.add(type);
    attributesOf(type).flatMap(typesUsedBy).forEach(visit);
    order.push(type);
  };
  types.forEach(visit);
  return order;
}

export class ModuleWriter {
  readonly typing: Typing;
  readonly module: Module;
  private readonly root: TypeSpec;
  private readonly types: readonly TypeSpec[];
  private readonly parts = new Map<TypeSpec, Code[]>();
  /** For the root of a file that is also used as a type: the name of its struct, which leaves what follows alone. */
  private readonly innerNames = new Map<TypeSpec, string>();

  constructor(
    private readonly files: readonly FileSpec[],
    warn: (place: Place, detail: string) => void,
  ) {
    const all = files.flatMap(({ root }) => typesIn(root));
    const typing = (this.typing = new Typing(all, new Names(all)));
    [this.root, this.types] = [files[0].root, innermostFirst(all)];
    if (typing.containment.usesOf(this.root).length > 0)
      this.innerNames.set(this.root, typing.names.fresh(`${typing.names.of(this.root)}Struct`));
    const runs = new BitRuns(typing);
    const pass = (plan: Plan | undefined): Module => {
      const module: Module = {
        ...{ typing, runs, plan, usage: new Usage(), warn: plan ? warn : () => undefined },
        ...{ derived: new Set(), padded: new Set([this.root]), imports: new Set() },
        schemaOf: (type) => {
          const name = this.innerNames.get(type) ?? typing.names.of(type);
          return this.parts.has(type) ? name : `b.lazy(() => ${name})`;
        },
      };
      this.parts.clear();
      for (const type of this.types) this.parts.set(type, partsOf(module, type));
      return module;
    };
    this.module = pass(new Plan(typing, pass(undefined).usage));
  }

  private lateIn(type: TypeSpec): Member[] {
    return [...type.members.values()].filter((member) => this.module.plan?.isLate(member));
  }

  private header(): string {
    const credits = this.files.map(({ root, title, license }) =>
      [`${root.id}.ksy${title ? `: ${title}` : ''}`, `Licence: ${license ?? 'not stated'}`].join('\n'),
    );
    return comment(['Made by `bitloom import` from', ...credits].join('\n\n'), '', '/*');
  }

  private imports({ core, kaitai }: Specifiers): string {
    const own = [...this.typing.names.supplied].map(
      ([id, { exported, local }]) =>
        `import { ${exported === local ? local : `${exported} as ${local}`} } from './${id}.js';\n`,
    );
    return [
      `import * as b from ${stringCode(core)};\n`,
      `import * as k from ${stringCode(`${kaitai}/runtime`)};\n`,
      this.module.imports.has('zlib') ? `import { zlib } from ${stringCode(`${kaitai}/zlib`)};\n` : '',
      ...own,
    ].join('');
  }

  private enumOf(spec: EnumSpec): string {
    const { names } = this.typing;
    const name = names.of(spec);
    const labels = spec.labels.map(
      (label) => `${comment(label.doc, '  ')}  ${names.of(label)}: ${integerTerm(label.code).code},\n`,
    );
    return `export const ${name} = {${labels.length > 0 ? '\n' : ''}${labels.join('')}} as const;\nexport type ${name} = keyof typeof ${name};\n`;
  }

  private propertyOf(member: Member): string {
    const { typing, module } = this;
    const { type, isOptional } = typing.of(member);
    const hasGap = member.kind !== 'field' || (!member.repeat && typing.itemOf(member).isOptional === true);
    const isConstant = isAttribute(member) && member.contents !== undefined && !member.repeat;
    const isImplied =
      isConstant || module.derived.has(member) || member.kind === 'value' || member.kind === 'parameter';
    const head = `  ${isImplied && !module.plan?.isRelied(member) ? 'readonly ' : ''}${typing.names.of(member)}${isOptional ? '?' : ''}:`;
    const code = typing.names.codeOf(type, isOptional && hasGap);
    const isLong = head.length + code.length > 117 && !code.includes('(');
    const isHidden = module.plan?.lazy.has(member) && !module.plan.isLate(member);
    const doc = [member.doc, isHidden ? 'Worked out on first access, and not enumerable.' : '']
      .filter(Boolean)
      .join('\n\n');
    return `${comment(doc, '  ')}${head}${isLong ? code.replace(/^| \| /g, '\n    | ') : ` ${code}`};\n`;
  }

  private interfaceOf(type: TypeSpec): string {
    const properties = [...type.members.values()].map((member) => this.propertyOf(member));
    if (this.module.padded.has(type) || properties.length === 0)
      properties.push(`${comment('The bytes that its fields leave in its stream.', '  ')}  _rest?: Uint8Array;\n`);
    return `${comment(type.doc)}export interface ${this.typing.names.of(type)} {\n${properties.join('')}}\n`;
  }

  private linkOf(type: TypeSpec, hasLate: boolean): Code[] {
    const { names } = this.typing;
    const { linked, registered } = this.module.usage;
    const late = this.lateIn(type)
      .filter((member) => !this.module.plan?.isLast(member))
      .map((member) => stringCode(names.of(member)));
    const isTop = type === this.root && (registered.size > 0 || hasLate);
    if (!linked.has(type) && late.length === 0 && !isTop) return [];
    const options = [
      ...(type.outer ? [] : [`root: ${stringCode(names.of(type))}`]),
      ...(registered.has(type) || isTop ? ['stream: true'] : []),
      ...(isTop && hasLate ? ['settles: true'] : []),
      ...(late.length > 0 ? [{ open: 'late: [', items: late, close: ']' }] : []),
    ];
    return [options.length > 0 ? call('k.linked', { open: '{ ', items: options, close: ' }' }) : 'k.linked()'];
  }

  private schemaOf(type: TypeSpec, hasLate: boolean): string {
    const name = this.typing.names.of(type);
    const items = [
      ...this.linkOf(type, hasLate),
      ...(this.parts.get(type) ?? []),
      ...(hasLate && type === this.root ? ['k.settled'] : []),
    ];
    const struct = call('k.type', { open: 'b.struct(', items, close: ')', isTall: items.length > 1 });
    const declared = (constant: string, body: Code): string =>
      `${print({ head: `export const ${constant}: k.Type<${name}> = `, body })};\n`;
    if (type !== this.root) return declared(name, struct);
    const inner = this.innerNames.get(type) ?? this.typing.names.fresh(`${name}Struct`);
    return [declared(inner, struct), declared(name, `k.whole(${inner})`)].join('\n');
  }

  source(specifiers: Specifiers): string {
    const hasLate = this.types.some((type) => this.lateIn(type).length > 0);
    const enums = this.typing.types.flatMap((type) => [...type.enums.values()].map((spec) => this.enumOf(spec)));
    const types = this.types.flatMap((type) => [this.interfaceOf(type), this.schemaOf(type, hasLate)]);
    return [this.header() + this.imports(specifiers), ...enums, ...types].join('\n');
  }
}
