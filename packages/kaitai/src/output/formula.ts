// One `computed(…)` in the making: it gathers the references that its expressions turn out to need.
import type { Plan } from '../analysis/plan';
import type { Typing } from '../analysis/typing';
import { type Mentions, ownerOf, type Usage, type User } from '../analysis/usage';
import type { Member, TypeSpec } from '../description/model';
import { encodingNamed } from '../expressions/encodings';
import { claim } from '../expressions/names';
import { stringCode, type Term } from '../expressions/terms';
import { type StreamPart, type Surroundings, Translator } from '../expressions/translate';
import type { ValueType } from '../expressions/types';
import { fail, type Place, quoted } from '../faults/fault';
import { call, type Code } from './layout';

/** One pass over all types. The first has no plan, and serves to make one. */
export interface Pass {
  readonly typing: Typing;
  readonly usage: Usage;
  readonly plan: Plan | undefined;
  readonly warn: (place: Place, detail: string) => void;
}

/** Where in an attribute an expression stands. */
export interface Spot {
  /** What `_` is. */
  readonly item?: Term | undefined;
  /** Whether there is an `_index`, and if it is no reference, its name. */
  readonly index?: boolean | string | undefined;
  /**
   * Set where it is worked out in another stream than its own, and called when it asks for that. It may return a
   * reference to the count of bytes by which Kaitai would have moved on.
   */
  readonly ownStream?: ((needsPosition: boolean) => string | undefined) | undefined;
}

const RESERVED =
  'b k item arguments await break case catch class const continue debugger default delete do else enum eval export ' +
  'extends false finally for function if implements import in instanceof interface let new null package private ' +
  'protected public return static super switch this throw true try typeof undefined var void while with yield zlib';

export class Formula implements Surroundings {
  readonly translator: Translator;
  private readonly type: TypeSpec;
  private readonly mentions: Mentions;
  private readonly parameters = new Map<string, { readonly name: string; readonly type: string }>();
  private readonly taken = new Set(RESERVED.split(' '));

  constructor(
    private readonly pass: Pass,
    private readonly user: User,
    private readonly spot: Spot = {},
  ) {
    this.type = ownerOf(user);
    this.mentions = pass.usage.of(user);
    this.translator = new Translator(pass.typing, this.type, this);
    if (typeof spot.index === 'string') this.taken.add(spot.index);
    for (const { local } of pass.typing.names.supplied.values()) this.taken.add(local);
  }

  private refer(reference: string, name: string, type: string): string {
    const known = this.parameters.get(reference) ?? { name: claim(this.taken, name, `${name}Value`), type };
    this.parameters.set(reference, known);
    return known.name;
  }

  own(member: Member, isGuarded: boolean): string {
    const { typing, plan, usage } = this.pass;
    const [name, { type, isOptional }] = [typing.names.of(member), typing.of(member)];
    this.mentions.own.add(member);
    if (isGuarded) this.mentions.guarded.add(member);
    if (plan?.isNamed(this.user, member, isGuarded) !== false)
      return this.refer(stringCode(name), name, typing.names.codeOf(type, isOptional));
    usage.linked.add(this.type);
    const own = typing.names.of(this.type);
    return `${this.refer(`k.self<${own}>()`, 'self', own)}.${name}`;
  }

  other(member: Member, isThroughLink: boolean): void {
    this.mentions[isThroughLink ? 'linked' : 'inner'].add(member);
  }

  /** Links the types from these up to `depth` above them. */
  private linkUp(types: readonly TypeSpec[], depth: number): void {
    const { typing, usage } = this.pass;
    for (const type of types) usage.linked.add(type);
    if (depth === 0) return;
    const above = types.flatMap((spec) => [
      ...typing.containment.usesOf(spec).map(({ owner }) => owner),
      ...typing
        .specsOf(typing.parentOf({ kind: 'user', spec }))
        .filter(() => typing.containment.usesOf(spec).length > 0),
    ]);
    this.linkUp([...new Set(above)], depth - 1);
  }

  parent(depth: number, type: ValueType): string {
    const code = this.pass.typing.names.codeOf(type);
    this.linkUp([this.type], depth);
    return this.refer(
      `k.parent<${code}>(${depth > 1 ? depth : ''})`,
      ['parent', 'grandparent'].at(depth - 1) ?? 'ancestor',
      code,
    );
  }

  root(): string {
    const { root } = this.type.file;
    const name = this.pass.typing.names.of(root);
    this.pass.usage.linked.add(root);
    return this.refer(`k.root<${name}>(${stringCode(name)})`, 'root', name);
  }

  index(place: Place): string {
    const { index } = this.spot;
    if (!index) fail(place, '_index has a value only in what describes one item of a repeat');
    return index === true ? this.refer('b.index', 'index', 'number') : index;
  }

  item(place: Place): Term {
    return this.spot.item ?? fail(place, '_ has a value only in repeat-until and valid');
  }

  stream(what: StreamPart): string {
    const { ownStream } = this.spot;
    this.mentions.usesStream = true;
    if (!ownStream) {
      if (what === 'atEnd') return this.refer('k.atEnd', what, 'boolean');
      if (what === 'position') return this.refer('b.position', what, 'number');
      if (what === 'size') return this.refer('b.regionSize', what, 'number');
    }
    const stream = this.refer(ownStream ? 'k.ownStream' : 'b.region', 'stream', 'b.Region');
    const passed = ownStream?.(what === 'position' || what === 'atEnd');
    const position = passed ? `(${stream}.position + ${this.refer(passed, 'passed', 'number')})` : `${stream}.position`;
    return { region: stream, size: `${stream}.size`, position, atEnd: `(${position} >= ${stream}.size)` }[what];
  }

  linkOf(object: Term, needsParent: boolean): string {
    const { typing, usage } = this.pass;
    const specs = typing.specsOf(object.type);
    for (const spec of specs) usage.registered.add(spec);
    this.linkUp(specs, Number(needsParent));
    usage.linked.add(this.type);
    return `${this.refer('k.link', 'link', 'k.Link')}.of(${object.code})`;
  }

  encoding(name: string, place: Place): string {
    const { code, isKnown } = encodingNamed(name);
    const detail = `the encoding ${quoted(name)} is not known`;
    // Kaitai fails only when the text is read, which for an instance may be never.
    if (!isKnown && 'kind' in this.user && this.user.kind === 'field') fail(place, detail);
    if (!isKnown) this.pass.warn(place, `${detail}, so this cannot be read`);
    return code;
  }

  get hasReferences(): boolean {
    return this.parameters.size > 0;
  }

  /** The reference, if the term is nothing more than one. */
  referenceFor({ code }: Term): string | undefined {
    return [...this.parameters].find(([, { name }]) => name === code)?.[0];
  }

  /** `computed(…)` for a body that uses the names given out so far. */
  computed(body: Code, returns?: string): Code {
    const text = JSON.stringify(body);
    // Folding may have left some unused.
    const used = [...this.parameters].filter(([, { name }]) => new RegExp(`(?<![\\w.])${name}(?!\\w)`).test(text));
    const parameters = used.map(([, { name, type }]) => `${name}: ${type}`);
    this.mentions.mayFail ||= /\bk\.|\.of\(/.test(text);
    const head = `(${parameters.join(', ')})${returns ? `: ${returns}` : ''} => `;
    return call('b.computed', { open: '[', items: used.map(([reference]) => reference), close: ']' }, { head, body });
  }
}
