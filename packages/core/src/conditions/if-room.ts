import {
  type BasePart,
  type Checked,
  type ConditionalOf,
  GREEDY,
  NEEDS_BYTES,
  partOf,
  type Parts,
  plural,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  SchemaError,
  type Scope,
  SEES_END,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { emitEndWithin, endWithin } from '../lengths/region-end';
import { sequenceOf } from '../struct/sequence';
import { Conditional } from './conditional';

class IfRoom extends Conditional {
  /** What takes the rest is there if any byte is. */
  private readonly least = Math.max(1, this.body.size.min);

  constructor(body: BasePart) {
    if ((body.size.min < 1 && !(body.traits & GREEDY)) || body.fields.size === 0) {
      throw new SchemaError('invalid-layout', 'ifRoom() needs a field, and parts that take at least a byte');
    }
    super(body, SEES_END | NEEDS_BYTES);
  }

  read(reader: Reader, scope: Scope): void {
    if (reader.remaining >= this.least) this.body.read(reader, scope);
  }

  write(writer: Writer, scope: Scope): void {
    if (this.isGivenIn(scope.object)) this.body.write(writer, scope);
    else {
      const [name] = this.fields.keys();
      const detail = (count: number): string =>
        `it is absent, but the ${plural(count, 'byte')} after it would be read back as it`;
      endWithin(writer, this.least - 1, { path: [...writer.path, name], detail });
    }
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    this.emitReadIf(code, scope, `${code.sync()}+${this.least}<=${code.end}`);
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    this.emitWriteIf(code, scope, this.emitIsGiven(scope));
    code.block('else', () => emitEndWithin(code, this.least - 1));
  }
}

/**
 * Parts that are present when the region has room for their least size, and for a byte at least, as in a header that later versions extend.
 * On encode they are written when the object has any of their fields.
 * @example
 * struct(value('a', u8), ifRoom(value('b', u16be))).decode(Uint8Array.of(0x01)); // { a: 1 }
 */
export function ifRoom<P extends Parts>(...parts: Checked<P>): ConditionalOf<P> {
  return partOf(new IfRoom(sequenceOf(parts))) as never;
}
