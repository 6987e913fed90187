import type { Path } from '@bitloom/core';
import { Json, JsonError, type ParseOptions } from '@bitloom/json';
import { Failure } from '../failure';
import type { Input } from '../io/input';
import { codeOf } from '../io/system-errors';
import { formatPath } from '../paths/syntax';
import { CLASS, DOCUMENT, INVALID, isTag, tags, UNDECODED, unescapeKey } from './tags';

/** Text stays as it is, and what people add while editing is allowed. */
const PARSING: ParseOptions = {
  normalize: false,
  loneSurrogates: 'keep',
  hugeFloats: 'keep',
  maxDepth: Infinity,
  comments: true,
  trailingCommas: true,
  duplicateKeys: 'error',
};

/** Turns the JSON that `decode` printed back into the value. */
export class JsonReader {
  /** Where the JSON has regions that did not decode. */
  readonly undecoded = new Map<unknown, Path>();
  private readonly path: (string | number)[] = [];

  constructor(
    private readonly input: Input,
    private readonly classes: ReadonlyMap<string, object>,
  ) {}

  read(): unknown {
    const { name } = this.input;
    try {
      return this.value(Json.parse(this.input.whole(), PARSING));
    } catch (error) {
      if (error instanceof JsonError) throw new Failure(`${name}: ${error.message}`);
      const isTooMuch = error instanceof RangeError || codeOf(error) === 'ERR_STRING_TOO_LONG';
      throw isTooMuch ? new Failure(`${name}: the JSON is too large, or nested too deeply`) : error;
    }
  }

  private value(json: Json): unknown {
    if (json.isArray()) return this.items(json, (item) => this.value(item));
    // Only a tag makes a bigint: tools write large floats as digits alone.
    if (json.isNumber()) return this.number(json);
    if (!json.isObject()) return json.toJS();
    const tag = this.tagOf(json);
    if (tag === undefined || tag === CLASS) return this.object(json);
    if (tag === DOCUMENT) return Json.parse(this.documentText(json.at(tag)), PARSING);
    return this.unpack(tag, json);
  }

  private number(json: Json): number {
    const number = Number(json.serialize());
    return Number.isFinite(number) ? number : this.refuse('the number is too large');
  }

  private tagOf(object: Json): string | undefined {
    for (const key of object.keys()) {
      if (!isTag(key)) continue;
      if (key !== CLASS && object.size > 1) this.refuse(`${key} has to be the only member of its object`);
      return key;
    }
    return undefined;
  }

  private unpack(name: string, object: Json): unknown {
    const tag = tags.get(name) ?? this.refuse(`${name} cannot stand here`);
    const value = tag.unpack(this.value(object.at(name)));
    if (name === UNDECODED) this.undecoded.set(value, [...this.path]);
    return value === INVALID ? this.refuse(`${name} takes ${tag.expects}`) : value;
  }

  private object(json: Json): object {
    const className = json.get(CLASS)?.toJS();
    const prototype = typeof className === 'string' ? this.classes.get(className) : undefined;
    // Unlike an assignment, this makes `__proto__` a field like any other, and calls no setter.
    const fields = Object.fromEntries(this.members(json, (member) => this.value(member)));
    return prototype ? (Object.setPrototypeOf(fields, prototype) as object) : fields;
  }

  /** Goes through text, which is what keeps a number's digits. */
  private documentText(json: Json): string {
    const textOf = (child: Json): string => this.documentText(child);
    if (json.isArray()) return `[${this.items(json, textOf).join()}]`;
    if (!json.isObject()) return json.serialize();
    const tag = this.tagOf(json);
    if (tag === '$bigint') return String(this.unpack(tag, json));
    if (tag !== undefined) this.refuse(`${tag} cannot stand inside ${DOCUMENT}`);
    const members = this.members(json, textOf).map(([key, text]) => `${JSON.stringify(key)}:${text}`);
    return `{${members.join()}}`;
  }

  private items<Result>(array: Json, read: (item: Json) => Result): Result[] {
    return Array.from(array, (item, index) => this.within(index, item, read));
  }

  private members<Result>(object: Json, read: (member: Json) => Result): [string, Result][] {
    const members: [string, Result][] = [];
    for (const [written, member] of object.entries()) {
      const key = unescapeKey(written);
      if (written !== CLASS) members.push([key, this.within(key, member, read)]);
    }
    return members;
  }

  private within<Result>(key: string | number, child: Json, read: (child: Json) => Result): Result {
    this.path.push(key);
    const result = read(child);
    this.path.pop();
    return result;
  }

  private refuse(reason: string): never {
    const place = this.path.length > 0 ? `at ${formatPath(this.path)}: ` : '';
    throw new Failure(`${this.input.name}: ${place}${reason}`);
  }
}
