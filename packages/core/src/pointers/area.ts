import {
  ALIGNED,
  type AreaPart,
  exactly,
  type Hole,
  later,
  type Length,
  NEEDS_BYTES,
  type NeedsOf,
  passOf,
  POINTS,
  quote,
  type ReadEmitter,
  type Reader,
  requireArgument,
  SchemaError,
  type Scope,
  WAITS,
  writeApart,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { Filler } from '../fillers/filler';
import { lengthFor, wantedBy } from '../formulas/producing';
import { leaveToPlain } from '../islands/islands';
import { StoredCount } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import { extentOf } from '../lengths/length';
import { emitReadSpan } from '../lengths/span';
import { lessonOf } from '../operands/lookup';
import { Gaps } from '../positions/gaps';
import { homeOf, Misplaced, positionAt, positionOf, writerAt } from '../positions/layout';
import { AREA, isArea } from './area-field';
import { TargetKeeper } from './target-keeper';
import type { Waiting } from './targets';

/** One name of an area, during one pass. */
class Place {
  /** Newest first, so that a failed attempt can take its own back. */
  waiting: Waiting | undefined;
  /** Set once the writer has come to it. Targets that are met after that go into the room that was left for them. */
  room:
    | {
        readonly hole: Hole | undefined;
        readonly size: number;
        readonly learn: (size: number) => void;
        readonly complete: (() => void) | undefined;
      }
    | undefined;
  apart: Writer | undefined;
  region: Writer | undefined;

  /** Writes what waits, and what that points to in this same place. */
  drain(writer: Writer): void {
    for (const stack: Waiting[] = []; ;) {
      for (let each = this.waiting; each; each = each.previous) stack.push(each);
      this.waiting = undefined;
      const next = stack.pop();
      if (next === undefined) return;
      next.write(writer);
    }
  }
}

/** The areas of a struct that is being written. */
export class Areas {
  private readonly places = new Map<string, Place>();

  /** Has `write` called where the area of this name is, in the nearest struct that has one. */
  static add(writer: Writer, name: string, isRooted: boolean, write: Waiting['write']): void {
    let { scope } = writer;
    while (scope && !isArea(scope.fields.get(name))) scope = scope.parent;
    if (!scope)
      throw new SchemaError('invalid-reference', `no struct around the pointer has an area named ${quote(name)}`);
    const place = scope.state(Areas).placeOf(name);
    const { waiting } = place;
    const { region } = writer;
    const checked = (there: Writer): void => {
      if (!isRooted && place.region !== region)
        throw new SchemaError(
          'invalid-layout',
          `the area ${quote(name)} is not in the pointer's region; use the base "input"`,
        );
      write(there);
    };
    place.waiting = { write: checked, previous: waiting };
    passOf(writer).undo?.push(() => (place.waiting = waiting));
  }

  private placeOf(name: string): Place {
    const place = this.places.get(name) ?? new Place();
    this.places.set(name, place);
    return place;
  }

  /** Writes the targets that are known by now, and leaves room for those that an earlier pass met later. */
  place(
    writer: Writer,
    name: string,
    asker: object,
    fillOld: ((apart: Writer) => (() => void) | undefined) | undefined,
  ): void {
    const place = this.placeOf(name);
    // eslint-disable-next-line @typescript-eslint/no-misused-spread -- only the fields are put back
    const before = { ...place };
    passOf(writer).undo?.push(() => Object.assign(place, before));
    place.region = writer.region;
    // An edit starts with the bytes of the original, and puts its targets among those.
    if (!fillOld) place.drain(writer);
    const apart = (place.apart = writerAt(writer, positionOf(writer)));
    const complete = fillOld?.(apart);
    const [lesson, learn] = lessonOf(writer, asker);
    const size = (lesson?.value ?? apart.index) as number;
    const gaps = Gaps.of(writer);
    const hole = gaps || size === 0 ? undefined : { at: writer.index, whole: writer.whole, isOpen: true };
    place.room = { hole, size, learn, complete };
    if (hole) passOf(writer).holes.push(hole);
    if (gaps) apart.add(new Gaps());
    const read = (start: number, end: number): Uint8Array | undefined =>
      Gaps.read(apart, positionAt(apart, 0) + start, positionAt(apart, 0) + end);
    if (gaps && size > 0) gaps.leave(writer, size, { pieces: (signal) => Gaps.piecesOf(apart, signal), read });
    else writer.fill(size);
  }

  finish(writer: Writer): void {
    for (let isBusy = true; isBusy;) {
      isBusy = false;
      for (const [name, place] of this.places) {
        if (place.waiting === undefined) continue;
        if (!place.apart)
          writer.fail('missing-field', `the area ${quote(name)} is absent, but a pointer leads into it`);
        isBusy = true;
        writeApart(Object.assign(place.apart, { standIns: writer.standIns }), (apart) => place.drain(apart));
      }
    }
    for (const { room, apart } of this.places.values()) {
      if (!room || !apart) continue;
      const size = positionOf(apart) - positionAt(apart, 0);
      const { hole, complete } = room;
      if (size !== room.size) {
        room.learn(size);
        homeOf(writer).state(Misplaced);
      }
      if (hole === undefined) continue;
      const copy = (): void => {
        if (size === room.size) hole.whole.bytes.set(apart.bytes.subarray(0, size), hole.at);
      };
      copy();
      hole.isOpen &&= complete !== undefined;
      // Some of its bytes may be filled in only when the pass ends.
      later(writer, 'bytes', () => {
        complete?.();
        copy();
        hole.isOpen = false;
      });
    }
  }
}

class AreaPiece extends Filler {
  private readonly askers: readonly (readonly [forRoom: object, forOld: object])[];

  constructor(
    private readonly names: readonly string[],
    private readonly extent: Extent,
  ) {
    super(extent.sizeWith(exactly(1)), [extent], POINTS | WAITS | NEEDS_BYTES | ALIGNED);
    this.fields = new Map(names.map((name) => [name, AREA]));
    if (this.fields.size < names.length) throw new SchemaError('duplicate-name', 'the names of an area must differ');
    this.askers = names.map(() => [{}, {}]);
  }

  read(reader: Reader): void {
    const length = this.extent.read(reader);
    const { position } = reader;
    const taken = this.extent.taken(reader, length);
    reader.require(taken);
    reader.seek(position + taken);
    reader.observer?.area(reader, this, position, position + length);
  }

  write(writer: Writer, scope: Scope): void {
    const { extent } = this;
    const setLength = extent.open(writer);
    const wanted = wantedBy(extent, writer)?.('now');
    const [{ index }, start] = [writer, positionOf(writer)];
    const areas = scope.state(Areas);
    const keeper = writer.root.find(TargetKeeper);
    this.names.forEach((name, i) => {
      const [forRoom, forOld] = this.askers[i];
      areas.place(writer, name, forRoom, keeper && ((apart) => keeper.fillArea(apart, this, this.names, i, forOld)));
    });
    const size = positionOf(writer) - start;
    const least =
      extent instanceof StoredCount
        ? extent.roundedUp(Math.max(size, lengthFor(extent, wanted) ?? 0))
        : extent.range.min;
    if (least > size) writer.fill(least - size);
    const length = positionOf(writer) - start;
    extent.close?.(writer, index);
    setLength(writer, length);
  }

  emitRead(code: ReadEmitter): void {
    emitReadSpan(code, this.extent);
  }

  emitWrite(code: WriteEmitter): void {
    leaveToPlain(code);
  }
}

/**
 * Bytes that decoding passes over, and that encoding fills with the targets of the pointers which name this area. Those
 * may come before or after it, in the same struct or inside it. With several names, their targets lie in that order.
 * @example
 * const Name = pointer(u8, cstring, { base: 'input', area: 'heap' });
 * struct(area('heap', from(rest, { offset: -1 })), value('name', Name)).encode({ name: 'a' }); // 61 00 00
 */
export function area<const Names extends string, const L extends Length>(
  name: Names | readonly Names[],
  length: L,
): AreaPart<Names, NeedsOf<L>> {
  const names: unknown = typeof name === 'string' ? [name] : name;
  const isValid = Array.isArray(names) && names.length > 0 && names.every((each) => typeof each === 'string');
  requireArgument(isValid, 'a name for the area, or a list of names', name);
  return new AreaPiece([...names], extentOf(length)) as never;
}
