import { startChoice } from '../compile/choices';
import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { requireClosed, requireWholeBytes } from '../engine/link';
import type { Codec } from '../engine/piece';
import { setField } from '../engine/properties';
import type { Reader } from '../engine/reader';
import { COST_OF_JUMP, spend } from '../engine/rereading';
import { codecOf, partOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { NEEDS_BYTES, POINTS, SEES_END } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { DecodeError, SchemaError } from '../errors/errors';
import type { IfValidOf } from '../types/field';
import type { Note, Noted } from '../types/notes';
import type { AnySchema } from '../types/schema';
import { Conditional } from './conditional';
import { ValueMember } from './value';

const ABSENT = Symbol();

class IfValid extends Conditional {
  constructor(
    private readonly name: string,
    private readonly codec: Codec,
  ) {
    super(new ValueMember(name, codec), SEES_END | NEEDS_BYTES);
    requireClosed(codec);
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.codec);
    if (this.codec.traits & POINTS) throw new SchemaError('invalid-layout', 'ifValid() cannot hold a pointer');
  }

  private readonly attempt = (reader: Reader): unknown => {
    const { bytes, index, end, regionStart, reach, origin, scope, depth, observer, path } = reader;
    const { length } = path;
    reader.observer = undefined;
    try {
      return reader.field(this.name, this.codec);
    } catch (error) {
      // Damage and limits are no sign of another kind of data.
      if (!(error instanceof DecodeError) || error.code === 'checksum' || error.code === 'limit') throw error;
      Object.assign(reader, { bytes, index, end, regionStart, reach, origin, scope, depth, bits: undefined });
      path.length = length;
      // How far it looked is unknown, so all that it could have seen counts.
      spend(reader, COST_OF_JUMP + end - index, index);
      return ABSENT;
    } finally {
      reader.observer = observer;
    }
  };

  read(reader: Reader, scope: Scope): void {
    const { index, emptyItems, rereadBytes } = reader;
    const value = reader.remaining < this.codec.size.min ? ABSENT : this.attempt(reader);
    if (value === ABSENT) return;
    setField(scope.object, this.name, value);
    if (reader.observer === undefined) return;
    // An observer is shown only what holds.
    Object.assign(reader, { index, emptyItems, rereadBytes });
    this.body.read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    if (this.isGivenIn(scope.object)) this.body.write(writer, scope);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const { codec, name } = this;
    const [absent, counters] = [code.bind(ABSENT), ['depth', 'emptyItems', 'rereadBytes', 'reach']];
    const value = code.variable(absent);
    code.block(`if(p+${codec.size.min}<=${code.end})`, () => {
      const start = code.variable('p');
      const saved = counters.map((counter) => code.variable(`${code.reader}.${counter}`));
      code.block('try', () => code.line(`${value}=${code.prechecked(false, () => code.read(codec))}`));
      code.block('catch', () => {
        counters.forEach((counter, i) => code.line(`r.${counter}=${saved[i]}`));
        // Only the plain form can tell what kind of fault it was.
        code.line(
          `r.bytes=b;r.bits=r.scope=undefined;r.index=${start};r.end=${code.end};r.regionStart=${code.regionStart}`,
        );
        code.line(`${value}=${code.bind(this.attempt)}(r);p=r.index`);
      });
    });
    const branch = startChoice(code, scope, true);
    code.block(`if(${value}!==${absent})`, () => branch(() => scope.set(name, value)));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    code.block(`if(${code.property(scope.object, this.name)}!==undefined)`, () => this.body.emitWrite(code, scope));
  }
}

/**
 * An optional property that is present when its bytes decode. If they do not, they are left for the parts after it,
 * so one malformed packet does not fail a whole capture. A wrong checksum and a limit are still errors. Encoding
 * writes it if it is given; if not, the bytes that follow are not checked, and may decode as it.
 * @example
 * const Entry = struct(ifValid('on', bool), value('raw', bytes(rest)));
 * Entry.decode(Uint8Array.of(0x07)); // { raw: Uint8Array [7] }
 */
export function ifValid<Name extends string, S extends AnySchema<unknown, never>, Notes extends Note = never>(
  name: Name,
  schema: S & Noted<Notes>,
): IfValidOf<Name, S, NoInfer<Notes>> {
  return partOf(new IfValid(name, codecOf(schema))) as never;
}
