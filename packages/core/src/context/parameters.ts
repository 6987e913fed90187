// Values that a schema is handed by those around it. They are no fields, so they also reach through `lazy`.
import {
  type AnySchema,
  BasePart,
  Codec,
  codecOf,
  type Computed,
  type Cursor,
  Declined,
  exactly,
  type Infer,
  type Input,
  isObject,
  type NeedsOfReference,
  type NoFields,
  type Part,
  partOf,
  quote,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  type Reference,
  requireArgument,
  roundedBy,
  type Schema,
  schemaOf,
  Scope,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { computed } from '../formulas/computed';
import { leaveToPlain } from '../islands/islands';
import { operandOf, readOperand } from '../operands/formula';
import { NO_FIELDS } from '../operands/item-operands';
import { assume, type Lookup } from '../operands/lookup';
import { Operand, ReferenceObject, type Site } from '../operands/operand';
import { HAS_REGION, TAKES_PARAMETERS } from './traits';

interface Binding {
  readonly name: string;
  readonly value: unknown;
  readonly outer: Binding | undefined;
}

/** Only the scopes in which something is bound have this property. */
type BindingScope = Scope & { binding?: Binding };

function innermostIn(scope: BindingScope | undefined): Binding | undefined {
  while (scope !== undefined && scope.binding === undefined) scope = scope.parent;
  return scope?.binding;
}

function bindIn(scope: BindingScope, name: string, value: unknown): void {
  scope.binding = { name, value, outer: innermostIn(scope) };
}

class BoundScope extends Scope {
  readonly binding: Binding;

  constructor(parent: Scope | undefined, name: string, value: unknown) {
    super(NO_FIELDS, NO_OBJECT, parent, parent?.start ?? 0);
    this.binding = { name, value, outer: innermostIn(parent) };
  }
}

const NO_OBJECT = {};

function enter(cursor: Cursor, name: string, value: unknown): void {
  cursor.scope = new BoundScope(cursor.scope, name, value);
}

/** The variables of what is bound within one generated function. */
class BoundVariables {
  innermost: Binding | undefined;
}

function find(innermost: Binding | undefined, name: string): Binding | undefined {
  while (innermost !== undefined && innermost.name !== name) innermost = innermost.outer;
  return innermost;
}

/**
 * Generated code has what is bound in variables. If it hands its reader on, it puts that into the reader's scope too,
 * where other functions and the plain form find it. Returns the undoing.
 */
function emitBindings(code: ReadEmitter, entries: readonly (readonly [string, Operand])[]): () => void {
  // A failure that an attempt goes on after would leave them bound.
  if (code.onFailure) leaveToPlain(code);
  const values = entries.map(([, operand]) => operand.emitValue(code));
  const [{ source, reader }, variables] = [code, code.source.state(BoundVariables)];
  const [line, { innermost }] = [source.reserveLine(), variables];
  entries.forEach(([name], i) => (variables.innermost = { name, value: values[i], outer: variables.innermost }));
  return () => {
    variables.innermost = innermost;
    if (!source.lines.slice(line).some((text) => text.replaceAll(`${reader}.budget`, '').includes(reader))) return;
    const outer = source.declare(`${reader}.scope`, line);
    entries.forEach(
      ([name], i) => (source.lines[line] += `${code.call(enter, reader, code.literal(name), values[i])};`),
    );
    code.line(`${reader}.scope=${outer}`);
  };
}

/** Generated code writes inner regions in passes of their own, in which one that is handed down would mean nothing. */
function leaveWriting(code: WriteEmitter, operands: readonly Operand[]): never {
  const region = operands.find(({ traits }) => traits & HAS_REGION);
  // No piece that could be an island is an operand, so this leaves all of the schema to the plain form.
  if (region) throw new Declined(region);
  leaveToPlain(code);
}

class ParameterOperand extends Operand {
  constructor(
    private readonly name: string,
    private readonly fallback: readonly unknown[],
  ) {
    super([], TAKES_PARAMETERS);
  }

  private valueIn(innermost: Binding | undefined): unknown {
    const binding = find(innermost, this.name);
    if (binding) return binding.value;
    if (this.fallback.length > 0) return this.fallback[0];
    throw new Error(`the parameter ${quote(this.name)} has no value; bind() gives it one`);
  }

  readonly read = ({ scope }: Pick<Site, 'scope'>): unknown => this.valueIn(innermostIn(scope));

  bind({ scope }: Writer): Lookup {
    // What the struct binds later must not count.
    const binding = innermostIn(scope);
    return () => this.valueIn(binding);
  }

  emitRead(code: ReadEmitter): string {
    const variable = find(code.source.state(BoundVariables).innermost, this.name)?.value as string | undefined;
    return variable ?? code.call(this.read, code.reader);
  }

  emitWrite(code: WriteEmitter): () => string {
    const value = code.variable(code.call(this.read, code.writer));
    return () => value;
  }
}

class BindCodec extends Codec {
  constructor(
    private readonly entries: readonly (readonly [string, Operand])[],
    private readonly inner: Codec,
  ) {
    super(inner.size, [...entries.map(([, operand]) => operand), inner]);
  }

  /** Each value is taken before any is bound, so that one name can be passed on under another. */
  private within<Result>(cursor: Cursor, values: readonly unknown[], run: () => Result): Result {
    const { scope } = cursor;
    this.entries.forEach(([name], i) => enter(cursor, name, values[i]));
    const result = run();
    cursor.scope = scope;
    return result;
  }

  read(reader: Reader): unknown {
    const values = this.entries.map(([, operand]) => readOperand(reader, operand));
    return this.within(reader, values, () => this.inner.read(reader));
  }

  write(writer: Writer, value: unknown): void {
    const values = this.entries.map(([, operand]) => assume(writer, operand, operand.bind(writer)));
    this.within(writer, values, () => writer.write(this.inner, value));
  }

  override rounded(value: unknown): unknown {
    return roundedBy(this.inner, value);
  }

  compare(x: unknown, y: unknown, scope: Scope | undefined): number {
    return this.inner.compare(x, y, scope);
  }

  emitRead(code: ReadEmitter): string {
    const leave = emitBindings(code, this.entries);
    const value = code.read(this.inner);
    leave();
    return value;
  }

  emitWrite(code: WriteEmitter): void {
    leaveWriting(
      code,
      this.entries.map(([, operand]) => operand),
    );
  }
}

class Provision extends BasePart {
  constructor(
    private readonly name: string,
    private readonly operand: Operand,
  ) {
    super(exactly(0), [operand]);
  }

  read(reader: Reader, scope: Scope): void {
    bindIn(scope, this.name, readOperand(reader, this.operand));
  }

  write(writer: Writer, scope: Scope): void {
    bindIn(scope, this.name, assume(writer, this, this.operand.bind(writer)));
  }

  compare(): number {
    return 0;
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    if (scope.conditionDepth > 0) leaveToPlain(code);
    const leave = emitBindings(code, [[this.name, this.operand]]);
    // The first to be bound is the last to be undone.
    (scope.states ??= []).unshift({ finish: leave });
  }

  emitWrite(code: WriteEmitter): void {
    leaveWriting(code, [this.operand]);
  }
}

/**
 * The value that the nearest `bind` or `provide` around it gives this name. Without one it is the fallback, or an
 * error. The type is taken on trust.
 * @example
 * const Row = array(u8, parameter<number>('columns'));
 * struct(value('width', u8), value('row', bind({ columns: 'width' }, Row))).decode(Uint8Array.of(2, 7, 8)).row; // [7, 8]
 */
export function parameter<Value>(name: string, ...fallback: [] | [fallback: Value]): Computed<Value> {
  requireArgument(typeof name === 'string', 'a string as the name of a parameter', name);
  const reference = new ReferenceObject(() => new ParameterOperand(name, fallback));
  return computed([reference as never], (value: unknown) => value) as never;
}

/** A schema with values for the parameters in it. Each is a reference, such as an earlier field or a `computed`. */
export function bind<const Values extends Readonly<Record<string, Reference>>, S extends AnySchema>(
  values: Values,
  schema: S,
): Schema<Infer<S>, Input<S>, S['~types']['needs'] | NeedsOfReference<Values[keyof Values], unknown, 'value'>> {
  requireArgument(isObject(values), 'an object of names and references', values);
  const entries = Object.entries(values).map(([name, reference]) => [name, operandOf(reference)] as const);
  return schemaOf(new BindCodec(entries, codecOf(schema)));
}

/** As `bind`, for all that follows in the same struct. */
export function provide<const R extends Reference>(
  name: string,
  reference: R,
): Part<NoFields, NoFields, NeedsOfReference<R, unknown, 'value'>> {
  requireArgument(typeof name === 'string', 'a string as the name of a parameter', name);
  return partOf(new Provision(name, operandOf(reference)));
}
