import { emitEndWithin } from '../compile/patches';
import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope, WriteScope } from '../compile/scopes';
import type { WriteEmitter } from '../compile/write-emitter';
import { requireWholeBytes } from '../engine/link';
import { compareScalars } from '../engine/ordering';
import { adopt, Member } from '../engine/piece';
import { getField, setField } from '../engine/properties';
import type { Reader } from '../engine/reader';
import type { Scope } from '../engine/scope';
import { sum } from '../engine/size';
import { GREEDY, REGION_BOUND, SEES_END } from '../engine/traits';
import type { Writer } from '../engine/writer';
import { requireArgument } from '../errors/arguments';
import { SchemaError } from '../errors/errors';
import { expected, quote } from '../errors/wording';
import { StoredCount } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import { endRegion } from '../lengths/rest';
import { emitWriteSpan } from '../lengths/span';
import {
  emitReadRegion,
  emitWriteRegion,
  enterReadRegion,
  enterWriteRegion,
  leaveReadRegion,
  leaveWriteRegion,
  MET_BY_REGION,
  regionSize,
} from './region';

/** A region around some fields of a struct. */
export class SizedMember extends Member {
  constructor(
    private readonly extent: Extent,
    private readonly body: Member,
    /** The field that counts the bytes by which the region is cut short. */
    private readonly shortfall: string | undefined,
    private readonly isEnforced: boolean,
  ) {
    const leniency = !isEnforced ? GREEDY : shortfall === undefined ? 0 : SEES_END;
    const size = leniency === 0 ? regionSize(extent, body) : sum([extent.size, body.size]);
    super(size, [extent, body], (extent.traits & REGION_BOUND) | leniency, MET_BY_REGION);
    adopt(this, body);
    requireArgument(
      leniency === 0 || extent instanceof StoredCount,
      'a prefix or a field as the length, with these options',
      'another kind',
    );
    for (const need of extent.needs) if (need.startsIn(body.fields)) throw need.invalid('must come before its use');
    if (body.hasTasks && extent.trailer > 0) {
      // The sum is filled in when its struct is complete, too late for the search for the terminator.
      throw new SchemaError(
        'invalid-layout',
        'a checksum in a region that ends at a terminator needs a struct() there',
      );
    }
    if (shortfall !== undefined) {
      requireArgument(
        typeof shortfall === 'string' && isEnforced,
        'a name as shortfall, and no other option',
        shortfall,
      );
      if (body.fields.has(shortfall))
        throw new SchemaError('duplicate-name', `the name ${quote(shortfall)} is used twice`);
      this.fields = new Map(body.fields).set(shortfall, { codecs: [], unusable: 'is not stored' });
    }
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.body);
  }

  read(reader: Reader, scope: Scope): void {
    const { extent, shortfall } = this;
    const stored = extent.read(reader);
    const available = Math.floor(reader.remaining);
    const length = !this.isEnforced || (shortfall !== undefined && stored > available) ? available : stored;
    const outer = enterReadRegion(reader, length);
    if (shortfall !== undefined && length < stored) scope.cutAt = reader.end;
    this.body.read(reader, scope);
    leaveReadRegion(reader, outer);
    if (extent.trailer > 0) reader.take(extent.trailer);
    if (shortfall !== undefined) setField(scope.object, shortfall, stored - length);
  }

  write(writer: Writer, scope: Scope): void {
    const missing = this.missingBytes(writer, scope);
    const setLength = this.extent.open(writer);
    const start = writer.index;
    const outer = enterWriteRegion(writer);
    this.body.write(writer, scope);
    leaveWriteRegion(writer, outer);
    const end = writer.index;
    this.extent.close?.(writer, start);
    setLength(end - start + missing);
    if (missing > 0) scope.cutAt = end;
    if (missing > 0 || !this.isEnforced) endRegion(writer, 1);
  }

  private missingBytes(writer: Writer, { object }: Scope): number {
    if (this.shortfall === undefined) return 0;
    const missing = getField(object, this.shortfall) ?? 0;
    if (Number.isSafeInteger(missing) && (missing as number) >= 0) return missing as number;
    writer.path.push(this.shortfall);
    writer.fail(typeof missing === 'number' ? 'out-of-range' : 'wrong-type', expected('a count of bytes', missing));
  }

  compare(scope: Scope, other: object): number {
    const { shortfall } = this;
    const order = this.body.compare(scope, other);
    if (order !== 0 || shortfall === undefined) return order;
    return compareScalars(getField(scope.object, shortfall) ?? 0, getField(other, shortfall) ?? 0);
  }

  emitRead(code: ReadEmitter, scope: ReadScope): void {
    const { extent, body, shortfall } = this;
    const stored = extent.emitRead(code);
    const available = (): string => `${code.end}-(${code.index()})`;
    let length = this.isEnforced ? stored : code.variable(available());
    if (shortfall !== undefined) {
      length = code.variable(`Math.min(${stored},${available()})`);
      code.line(`if(${length}<${stored})${(scope.cutAt ??= scope.indexVariable())}=${code.end}`);
    }
    emitReadRegion(code, body, length, () => body.emitRead(code, scope));
    code.take(extent.trailer);
    if (shortfall !== undefined) scope.set(shortfall, code.variable(`${stored}-${length}`));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const { extent, body, shortfall } = this;
    const missing = shortfall === undefined ? '0' : code.variable(`${code.property(scope.object, shortfall)}??0`);
    if (shortfall !== undefined) code.failIf(`${missing}>>>0!==${missing}`);
    emitWriteSpan(
      code,
      extent,
      (start) => emitWriteRegion(code, body, start, () => body.emitWrite(code, scope)),
      missing,
    );
    if (shortfall !== undefined)
      code.block(`if(${missing}>0)`, () =>
        code.line(`${(scope.cutAt ??= scope.indexVariable())}=p;${emitEndWithin(code, 0)}`),
      );
  }
}
