import {
  type BaseNeed,
  defaultLimits,
  type Emitter,
  type Field,
  Reader,
  type ReadScope,
  Scope,
  setField,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { type Mark, Marks } from '../positions/marks';
import { Places } from '../positions/places';
import { FieldReference } from '../references/reference';
import { FieldOperand } from './field-operand';
import { operandOf } from './formula';
import { ItemNeed, ItemOperand, ItemScope } from './item-operands';
import { assume, type Lookup, lookupAll } from './lookup';
import { Operand, type Site } from './operand';
import { endOf, PlaceNeed, startOf } from './place-operand';
import { position } from './region-operands';
import { isSame } from './same';
import { BytesNeed, BytesOperand } from './stored-bytes';

/** What a schema asks of the structs around it, noted so that it can be read at another time. */
export class Surroundings extends Operand {
  declare children: readonly Operand[];

  constructor(
    private readonly asked: readonly BaseNeed[],
    boundary: string,
  ) {
    const operands = asked.flatMap((need) => operandsFor(need, boundary));
    // A place counts from the start of a region, which is added again.
    super([], 0, asked.some(isPlace) ? [...operands, operandOf(position)] : operands);
  }

  read(site: Site): unknown[] {
    return this.children.map((operand) => operand.read(site));
  }

  bind(writer: Writer): Lookup {
    return lookupAll(this.children.map((operand) => operand.bind(writer)));
  }

  emitRead(code: Emitter, scope: ReadScope | undefined, regionStart: string): string {
    return `[${this.children.map((operand) => operand.emitRead(code, scope, regionStart)).join()}]`;
  }

  emitWrite(code: WriteEmitter): (() => string) | undefined {
    const values = this.children.map((operand) => operand.emitWrite(code, false));
    return values.every((value) => value !== undefined)
      ? () => `[${values.map((value) => value()).join()}]`
      : undefined;
  }

  /** Calls `visit` with each need and its values. */
  private each(values: readonly unknown[], visit: (need: BaseNeed, first: unknown, second: unknown) => void): void {
    let i = 0;
    for (const need of this.asked) visit(need, values[i++], isPlace(need) ? values[i++] : undefined);
  }

  /** Scopes that give those values again, to a region at the position `start`. */
  scopeOf(values: readonly unknown[], start: number): Scope {
    const [fields, object, marks] = [new Map<string, Field>(), {}, new Map<string, Mark>()];
    const item = new Map<string | undefined, unknown>();
    const stored: [string, Mark][] = [];
    let bytes: number[] = [];
    const base = start - (values.at(-1) as number);
    this.each(values, (need, first, second) => {
      if (need instanceof ItemNeed) item.set(need.path, first);
      if (need instanceof FieldReference) {
        fields.set(need.path, { codecs: [] });
        setField(object, need.path, first);
      } else if (need instanceof BytesNeed) {
        fields.set(need.name, { codecs: [] });
        stored.push([need.name, { start: bytes.length, end: bytes.length + (first as Uint8Array).length }]);
        bytes = bytes.concat([...(first as Uint8Array)]);
      } else if (need instanceof PlaceNeed) {
        fields.set(need.name, { codecs: [] });
        marks.set(need.name, { start: base + (first as number), end: base + (second as number) });
      }
    });
    const scope = new Scope(
      fields,
      object,
      new ItemScope(undefined, item.get(undefined) as number, (path) => item.get(path)),
      start,
    );
    scope.add(new Places(undefined, marks));
    if (stored.length > 0) scope.add(new Marks(new Reader(Uint8Array.from(bytes), defaultLimits), stored));
    return scope;
  }

  /** For bytes that are copied as they are: the lengths in them stay what they were. */
  keepLengths(writer: Writer, values: readonly unknown[]): void {
    this.each(values, (need, value) => {
      const slot = need instanceof FieldReference && need.role === 'length' ? need.slotIn(writer.scope) : undefined;
      if (slot?.codec && value !== undefined) slot.derive(writer, Number(value));
    });
  }

  /** Whether bytes that were read with these values mean the same here. The lengths in them count as kept. */
  holdsFor(writer: Writer, values: readonly unknown[]): boolean {
    const lookups = this.children.map((operand, i): Lookup => {
      const isLength =
        operand instanceof FieldOperand &&
        this.asked.some(
          (need) => need instanceof FieldReference && need.role === 'length' && need.path === operand.reference.path,
        );
      return isLength ? () => values[i] : operand.bind(writer);
    });
    return isSame(assume(writer, this, lookupAll(lookups)), values);
  }
}

function isPlace(need: BaseNeed): boolean {
  return need instanceof PlaceNeed && !(need instanceof BytesNeed);
}

function operandsFor(need: BaseNeed, boundary: string): Operand[] {
  if (need instanceof FieldReference) return [operandOf(need.path)];
  if (need instanceof ItemNeed) return [new ItemOperand(need)];
  if (need instanceof BytesNeed) return [new BytesOperand(need)];
  if (need instanceof PlaceNeed) return [operandOf(startOf(need.name)), operandOf(endOf(need.name))];
  throw need.unmet(boundary);
}
