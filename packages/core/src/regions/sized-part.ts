import {
  BasePart,
  compareScalars,
  expected,
  getField,
  GREEDY,
  quote,
  type ReadEmitter,
  type Reader,
  type ReadScope,
  requireArgument,
  requireWholeBytes,
  SchemaError,
  type Scope,
  SEES_END,
  setField,
  sum,
  type WriteEmitter,
  type Writer,
  type WriteScope,
} from '../engine';
import { cutters } from '../islands/cuts';
import { FixedCount, StoredCount } from '../lengths/counts';
import type { Extent } from '../lengths/extent';
import { emitEndRegion, emitEndWithin, endRegion } from '../lengths/region-end';
import { emitNoteCut, noteCut, OpenCut, withOpenCut } from './cut';
import {
  boundsOfRegion,
  emitReadRegion,
  emitWriteRegion,
  enterRegion,
  MET_BY_REGION,
  regionRepeats,
  writeRegion,
} from './region';

/** A region around some fields of a struct. */
export class SizedPart extends BasePart {
  constructor(
    private readonly extent: Extent,
    private readonly body: BasePart,
    /** The field that counts the bytes by which the region is cut short. */
    private readonly shortfall: string | undefined,
    private readonly isEnforced: boolean,
  ) {
    const leniency = !isEnforced ? GREEDY : shortfall === undefined ? 0 : SEES_END;
    const size = leniency === 0 ? boundsOfRegion(extent, body) : sum([extent.size, body.size]);
    super(size, [extent, body], (extent.traits & MET_BY_REGION) | leniency, MET_BY_REGION);
    this.fields = body.fields;
    if (leniency !== 0 && !(extent instanceof StoredCount)) {
      const found = extent instanceof FixedCount ? 'is fixed' : 'is found in the data';
      const option = isEnforced ? 'shortfall' : 'enforce: false';
      throw new SchemaError(
        'invalid-argument',
        `${option} needs a prefix or a field as the length, but this one ${found}`,
      );
    }
    for (const need of extent.needs) need.leaves?.(body.fields);
    if (body.needs.some(({ isLocal }) => isLocal) && extent.isSearched) {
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
      cutters.add(this);
    }
    this.validate();
  }

  override validate(): void {
    requireWholeBytes(this.body);
  }

  override repeats(): boolean {
    return regionRepeats(this.extent, this.body);
  }

  read(reader: Reader, scope: Scope): void {
    const { extent, shortfall } = this;
    const stored = extent.read(reader);
    const available = Math.floor(reader.remaining);
    const length = !this.isEnforced || (shortfall !== undefined && stored > available) ? available : stored;
    const region = enterRegion(reader, extent, length);
    if (shortfall !== undefined && length < stored) noteCut(scope, region.end);
    if (shortfall === undefined && !scope.find(OpenCut)) this.body.read(region, scope);
    else withOpenCut(scope, shortfall !== undefined && length < stored, () => this.body.read(region, scope));
    region.observer?.region?.(region, extent, this.isEnforced ? undefined : stored);
    region.requireEnd('region');
    if (shortfall !== undefined) setField(scope.object, shortfall, stored - length);
  }

  write(writer: Writer, scope: Scope): void {
    const missing = this.missingBytes(writer, scope);
    writeRegion(writer, this.extent, this.body, missing, (region) => {
      if (missing > 0 || scope.find(OpenCut)) withOpenCut(scope, missing > 0, () => this.body.write(region, scope));
      else this.body.write(region, scope);
    });
    if (missing > 0) noteCut(scope, writer.index);
    if (missing > 0 || !this.isEnforced) endRegion(writer, 1);
  }

  private missingBytes(writer: Writer, { object }: Scope): number {
    if (this.shortfall === undefined) return 0;
    const missing = getField(object, this.shortfall) ?? 0;
    if (Number.isInteger(missing) && (missing as number) >= 0) return missing as number;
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
      code.block(`if(${length}<${stored})`, () => emitNoteCut(code, scope, code.end));
    }
    emitReadRegion(code, extent, body, length, () =>
      withOpenCut(scope, shortfall !== undefined && `${length}<${stored}`, () => code.readPart(body, scope)),
    );
    if (shortfall !== undefined) scope.set(shortfall, code.variable(`${stored}-${length}`));
  }

  emitWrite(code: WriteEmitter, scope: WriteScope): void {
    const { extent, body, shortfall } = this;
    const missing = shortfall === undefined ? '0' : code.variable(`${scope.given(shortfall)}??0`);
    if (shortfall !== undefined) code.failIf(`!Number.isInteger(${missing})||${missing}<0`);
    emitWriteRegion(code, extent, body, missing, () =>
      withOpenCut(scope, shortfall !== undefined && `${missing}>0`, () => code.writePart(body, scope)),
    );
    if (!this.isEnforced) emitEndRegion(code);
    if (shortfall === undefined) return;
    code.block(`if(${missing}>0)`, () => {
      emitNoteCut(code, scope, code.index());
      emitEndWithin(code, 0);
    });
  }
}
