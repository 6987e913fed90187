import { startChoice } from '../conditions/choices';
import { Conditional } from '../conditions/conditional';
import {
  type AnySchema,
  type Codec,
  codecOf,
  Fault,
  MISS,
  type Need,
  NEEDS_BYTES,
  type Note,
  type Noted,
  type OptionalFieldOf,
  partOf,
  POINTS,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireWholeBytes,
  SchemaError,
  type Scope,
  SEES_END,
  setField,
  TRIES,
  type WriteEmitter,
  type Writer,
  writerHere,
  type WriteScope,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { assume } from '../operands/lookup';
import { Surroundings } from '../operands/surroundings';
import { FieldReference } from '../references/reference';
import { ValuePart } from '../struct/value';
import { requireAbsent } from './absence';
import { attempt, emitAttempt } from './attempt';

class IfValid extends Conditional {
  private readonly surroundings: Surroundings;

  constructor(
    private readonly name: string,
    private readonly codec: Codec,
  ) {
    super(new ValuePart(name, codec), SEES_END | NEEDS_BYTES | TRIES);
    // Whether it is there would change that length, and the length whether it is there.
    const length = codec.needs.find((need) => need instanceof FieldReference && need.role === 'length');
    if (length) throw length.unmet('ifValid()');
    this.surroundings = new Surroundings(codec.needs, 'ifValid()');
    this.needs = [...this.needs, ...this.surroundings.needs];
    this.traits |= this.surroundings.traits;
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.codec);
    if (this.codec.traits & POINTS) throw new SchemaError('invalid-layout', 'ifValid() cannot hold a pointer');
  }

  read(reader: Reader, scope: Scope): void {
    if (reader.remaining < this.codec.size.min) return;
    const value = attempt(reader, this.codec, this.name);
    if (!(value instanceof Fault)) setField(scope.object, this.name, value);
  }

  write(writer: Writer, scope: Scope): void {
    if (this.isGivenIn(scope.object)) this.body.write(writer, scope);
    else this.requireAbsent(writer, assume(writer, this, this.surroundings.bind(writer)) as unknown[]);
  }

  private readonly requireAbsent = (writer: Writer, values: readonly unknown[]): void => {
    const scope = values.length > 0 ? this.surroundings.scopeOf(values, writer.index) : undefined;
    requireAbsent(writer, this.codec, [...writer.path, this.name], scope);
  };

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const { codec, name } = this;
    const value = code.variable(code.bind(MISS));
    code.block(`if(${code.sync()}+${codec.size.min}<=${code.end})`, () =>
      code.line(`${value}=${emitAttempt(code, codec)}`),
    );
    const branch = startChoice(code, scope, true);
    code.block(`if(${value}!==${code.bind(MISS)})`, () => branch(() => scope.set(name, value)));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    allowIslands(code);
    this.emitWriteIf(code, scope, this.emitIsGiven(scope));
    code.block('else', () =>
      code.line(code.call(this.requireAbsent, writerHere(code), this.surroundings.emitFinal(code))),
    );
  }
}

/**
 * An optional property that is present when its bytes decode. If they do not, they are left for the parts after it,
 * so one malformed packet does not fail a whole capture. A wrong checksum and a limit are still errors. Encoding
 * writes it if it is given; if not, bytes that follow and would decode as it are an `ambiguous` error.
 * @example
 * const Entry = struct(ifValid('on', bool), value('raw', bytes(rest)));
 * Entry.decode(Uint8Array.of(0x07)); // { raw: Uint8Array [7] }
 */
export function ifValid<Name extends string, S extends AnySchema<unknown, never>, Notes extends Note = never>(
  name: Name,
  schema: S & Noted<Notes>,
): OptionalFieldOf<Name, S, never, NoInfer<Notes>>;
/** The same for a schema that refers to outer fields, though not as a length. */
export function ifValid<
  Name extends string,
  S extends AnySchema<unknown, Need<string, Exclude<Need['role'], 'length'>>>,
  Notes extends Note = never,
>(name: Name, schema: S & Noted<Notes>): OptionalFieldOf<Name, S, S['~types']['needs'], NoInfer<Notes>>;
export function ifValid(name: string, schema: AnySchema): unknown {
  return partOf(new IfValid(name, codecOf(schema)));
}
