import { emitEndWithin } from '../compile/patches';
import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { endWithin } from '../engine/pass';
import type { Member } from '../engine/piece';
import type { Reader } from '../engine/reader';
import { partOf } from '../engine/schema';
import type { Scope } from '../engine/scope';
import { NEEDS_BYTES, SEES_END } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { SchemaError } from '../errors/errors';
import type { Checked } from '../types/checks';
import type { ConditionalOf } from '../types/combine';
import type { Parts } from '../types/part';
import { Conditional } from './conditional';
import { sequenceOf } from './sequence';

class IfRoom extends Conditional {
  constructor(body: Member) {
    if (body.size.min < 1 || body.fields.size === 0) {
      throw new SchemaError('invalid-layout', 'ifRoom() needs a field, and parts that take at least a byte');
    }
    super(body, SEES_END | NEEDS_BYTES);
  }

  read(reader: Reader, scope: Scope): void {
    if (reader.remaining >= this.body.size.min) this.body.read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    if (this.isGivenIn(scope.object)) this.body.write(writer, scope);
    else endWithin(writer, this.body.size.min - 1);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    this.emitReadIf(code, scope, `p+${this.body.size.min}<=${code.end}`);
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const given = [...this.fields.keys()].map((name) => `${code.property(scope.object, name)}!==undefined`);
    code.block(`if(${given.join('||')})`, () => this.body.emitWrite(code, scope));
    code.block('else', () => code.line(emitEndWithin(code, this.body.size.min - 1)));
  }
}

/**
 * Parts that are present when the region has room for their least size, as in a header that later versions extend.
 * On encode they are written when the object has any of their fields.
 * @example
 * struct(value('a', u8), ifRoom(value('b', u16be))).decode(Uint8Array.of(0x01)); // { a: 1 }
 */
export function ifRoom<P extends Parts>(...parts: Checked<P>): ConditionalOf<P> {
  return partOf(new IfRoom(sequenceOf(parts))) as never;
}
