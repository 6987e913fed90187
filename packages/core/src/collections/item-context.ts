// Gives the items of an array their index and the item before, where they ask for those.
import {
  type Codec,
  type Emitter,
  type Fields,
  getNested,
  quote,
  type ReadEmitter,
  type Reader,
  SchemaError,
  type WriteEmitter,
  type Writer,
  WriteScope,
} from '../engine';
import { allowIslands } from '../islands/islands';
import { emitFinalOf } from '../operands/field-operand';
import { ItemNeed, ItemScope, ItemVariables, NO_FIELDS } from '../operands/item-operands';
import { lookUpSlot } from '../operands/lookup';
import { FieldReference } from '../references/reference';
import { type Slot, Slots } from '../references/slot';
import { type SlotInVariables, SlotVariables } from '../references/slot-variables';

/** The name under which an item passes for the one field of a struct, so that its own fields can have slots. */
const ITEM = 'item';

class ItemSlots extends Slots {
  /** False for the slots that it hands on, which are those of real fields. */
  isOfItem = false;

  protected override writeGiven(writer: Writer, name: string, codec: Codec, value: unknown): void {
    if (!this.isOfItem) {
      super.writeGiven(writer, name, codec, value);
      return;
    }
    const { standIns } = writer;
    // A stand-in knows nothing of slots that are handed in from outside.
    if (this.inner) writer.standIns = standIns?.guide;
    writer.write(codec, value);
    writer.standIns = standIns;
  }
}

/** The local fields of the items that the plain form has read. */
const localsOf = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<string, unknown>>();

export class ItemContext {
  private readonly fields: Fields;
  /** The paths that are asked for in the item before. */
  private readonly paths: readonly string[];

  private constructor(
    private readonly item: Codec,
    needs: readonly ItemNeed[],
  ) {
    this.fields = new Map([[ITEM, { codecs: [item] }]]);
    this.paths = [...new Set(needs.flatMap(({ path }) => path ?? []))];
    for (const path of this.paths) {
      if (path === '' || (item.kind === 'unknown' && !item.fields)) continue;
      const reference = new FieldReference(path, 'condition');
      if (!item.fields || !reference.isMetBy(item.fields))
        throw new SchemaError('invalid-reference', `the items have no field named ${quote(path)}`);
    }
  }

  static of(item: Codec): ItemContext | undefined {
    const needs = item.needs.filter((need) => need instanceof ItemNeed);
    return needs.length > 0 ? new ItemContext(item, needs) : undefined;
  }

  private stepsOf(path: string): readonly string[] {
    return path === '' ? [] : this.item.fields?.has(path) ? [path] : path.split('.');
  }

  private slotOf(path: string): string {
    return path === '' ? ITEM : `${ITEM}.${path}`;
  }

  private isLocal(path: string): boolean {
    return path !== '' && this.item.fields?.get(this.stepsOf(path)[0])?.isLocal === true;
  }

  read(reader: Reader, index: number, before: unknown): unknown {
    const { scope: outer } = reader;
    const previous = (path: string): unknown => {
      const steps = this.stepsOf(path);
      return this.isLocal(path)
        ? getNested(localsOf.get(before as object)?.get(steps[0]), steps.slice(1))
        : getNested(before, steps);
    };
    const scope = (reader.scope = new ItemScope(outer, index, previous));
    const item = reader.field(index, this.item);
    if (this.paths.some((path) => this.isLocal(path))) localsOf.set(item as object, scope.locals);
    reader.scope = outer;
    return item;
  }

  /** Returns what writes the items, one after another. */
  writerOn(writer: Writer): (index: number, value: unknown) => void {
    let last: ItemSlots | undefined;
    return (index, value) => {
      const [{ scope: outer }, before] = [writer, last?.slots];
      const scope = new ItemScope(
        outer,
        index,
        (path, moment) => before && lookUpSlot(before.get(this.slotOf(path)) as Slot, moment),
      );
      writer.scope = scope;
      scope.fieldWriter = last = Object.assign(new ItemSlots(this.fields), { isOfItem: true });
      for (const path of this.paths) last.add(this.slotOf(path), false, scope);
      writer.path.push(index);
      last.write(writer, ITEM, this.item, value);
      writer.path.pop();
      writer.scope = outer;
    };
  }

  private within<Result>(code: Emitter, variables: Partial<ItemVariables>, emit: () => Result): Result {
    const current = code.source.state(ItemVariables);
    // eslint-disable-next-line @typescript-eslint/no-misused-spread -- only the fields are put back
    const outer = { ...current, around: current.around };
    Object.assign(current, variables);
    try {
      return emit();
    } finally {
      Object.assign(current, outer);
    }
  }

  emitRead(code: ReadEmitter, index: string, before: string): string {
    // Each lives on from one item to the next, and is copied before the item can change it.
    const names = new Set(this.paths.filter((path) => this.isLocal(path)).map((path) => this.stepsOf(path)[0]));
    const kept = new Map([...names].map((name) => [name, code.source.declare('undefined', 0)]));
    const copies = new Map([...kept].map(([name, last]) => [name, code.variable(`${index}>0?${last}:undefined`)]));
    const previous = (path: string): string => {
      const steps = this.stepsOf(path);
      const [object, ...rest] = this.isLocal(path)
        ? [copies.get(steps[0]) as string, ...steps.slice(1)]
        : [before, ...steps];
      return rest.reduce((outer, name) => code.property(outer, name, true), object);
    };
    return this.within(code, { index, previous, around: code.scope, local: (name) => kept.get(name) }, () =>
      code.read(this.item),
    );
  }

  /** Comes before the loop, and returns what emits the writing of one item. */
  emitterOn(code: WriteEmitter): (index: string, value: string) => void {
    const kept = new Map(this.paths.map((path) => [path, code.variable()]));
    return (index, value) => {
      const scope = new WriteScope(code, NO_FIELDS, code.scope, value);
      const slots = scope.add((scope.fieldWriter = new SlotVariables(this.fields)));
      for (const path of this.paths) slots.add(this.slotOf(path), false, scope);
      allowIslands(code);
      this.within(code, { index, previous: (path) => kept.get(path) as string }, () =>
        code.within({ scope }, () => {
          slots.write(code, ITEM, this.item, value);
          scope.finishStates(code);
        }),
      );
      for (const [path, name] of kept)
        code.line(`${name}=${emitFinalOf(code, slots.slots.get(this.slotOf(path)) as SlotInVariables)}`);
    };
  }
}
