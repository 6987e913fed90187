import {
  ADDRESSES,
  type AnySchema,
  Codec,
  codecOf,
  compareScalars,
  DEFERS,
  describeLike,
  type Hole,
  type Infer,
  type Input,
  isClosed,
  later,
  passOf,
  type Path,
  type ReadEmitter,
  type Reader,
  requireArgument,
  type Schema,
  schemaOf,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { declareProducer, publish } from '../formulas/producing';
import { leaveToPlain } from '../islands/islands';
import { assume, leniently, type Lookup, PENDING } from '../operands/lookup';
import { Moves } from '../positions/moves';
import { canPatch, moveBack } from '../references/slot';

/** The addresses of one pass that wait for all bytes to have their place. */
class Waiting {
  last:
    | {
        readonly hole: Hole;
        readonly codec: Codec;
        readonly value: number | bigint;
        readonly path: Path;
        readonly previous: Waiting['last'];
      }
    | undefined;
}

function movedBy(moves: Moves, value: number | bigint): number | bigint {
  // Formats use 0 for "none".
  const shift = Number(value) === 0 ? 0 : moves.shiftOf(Number(value));
  return typeof value === 'bigint' ? value + BigInt(shift) : value + shift;
}

class AddressCodec extends Codec {
  constructor(private readonly inner: Codec) {
    const isInteger = inner.kind === 'integer' || inner.kind === 'bigint';
    requireArgument(isInteger && isClosed(inner), 'an integer schema as an address', inner.kind);
    super(inner.size, [inner], DEFERS | ADDRESSES);
    describeLike(this, inner);
    declareProducer(this);
  }

  read(reader: Reader): unknown {
    return this.inner.read(reader);
  }

  write(writer: Writer, given: unknown): void {
    const { inner } = this;
    const { index, root } = writer;
    const value = (given === undefined ? inner.implied : given) as number | bigint;
    const moves = root.state(Moves);
    const lookup: Lookup = (moment) =>
      moment === 'now' ? PENDING : moment === 'guess' ? value : movedBy(moves, value);
    // This also refuses what is no such integer.
    inner.write(writer, given);
    if (canPatch(inner) && writer.whole === root) {
      const hole = { at: index, whole: root, isOpen: true };
      const waiting = root.state(Waiting);
      if (waiting.last === undefined) later(writer, 'values', (last) => fillIn(last, waiting, moves));
      const previous = waiting.last;
      waiting.last = { hole, codec: inner, value, path: [...writer.path], previous };
      passOf(writer).holes.push(hole);
      passOf(writer).undo?.push(() => (waiting.last = previous));
    } else {
      const final = assume(writer, this, lookup);
      writer.seek(writer.hasIndexes ? index : writer.position - inner.size.min);
      leniently(writer, () => inner.write(writer, final));
    }
    publish(writer, lookup);
  }

  compare(x: unknown, y: unknown): number {
    return compareScalars(x, y);
  }

  emitRead(code: ReadEmitter): string {
    return code.read(this.inner);
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

function fillIn(writer: Writer, { last }: Waiting, moves: Moves): void {
  const { index, path } = writer;
  for (let each = last; each; each = each.previous) {
    const { hole, codec, value } = each;
    const moved = movedBy(moves, value);
    hole.isOpen = false;
    if (moved === value) continue;
    writer.path = each.path as Writer['path'];
    writer.subject = 'what it leads to has moved: ';
    codec.write(writer, moved);
    moveBack(writer, index, hole, codec.size.min);
  }
  Object.assign(writer, { path, subject: '' });
}

/**
 * An integer that is the offset of some bytes in the input, for a format that has too many to read each through a
 * `pointer`. `patch` moves it along with those bytes. Other encoding knows only where deferred regions
 * have gone, and moves it with the one that it lies in or before.
 * @example
 * const Indexed = struct(value('at', address(u8)), value('name', cstring), value('data', deferred(rest, bytes(rest))));
 * Indexed.encode({ ...Indexed.decode(Uint8Array.of(2, 0, 7)), name: 'a' }); // 03 61 00 07
 */
export function address<S extends AnySchema<number | bigint, never>>(integer: S): Schema<Infer<S>, Input<S>> {
  return schemaOf(new AddressCodec(codecOf(integer)));
}
