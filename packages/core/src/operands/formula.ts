import {
  callWhileReading,
  detailOf,
  type Emitter,
  Fault,
  isObject,
  passOf,
  type Reader,
  type ReadScope,
  requireArgument,
  requireFunction,
  type WriteEmitter,
  type Writer,
} from '../engine';
import { FieldOperand } from './field-operand';
import { lessonOf, type Lookup, lookupAll, type Moment, PENDING } from './lookup';
import { Operand, type Order, ReferenceObject, type Site } from './operand';
import { isSame } from './same';

/** The operands that schemas stand for, as `computed` does. */
export const formulas = /* @__PURE__ */ new WeakMap<object, Formula>();

/** Whatever can be referred to. */
export function operandOf(given: unknown, order: Order = 'earlier'): Operand {
  if (typeof given === 'string') return FieldOperand.of(given, order);
  if (given instanceof ReferenceObject) return given.operandFor(order);
  const formula = isObject(given) ? formulas.get(given) : undefined;
  requireArgument(formula !== undefined, 'the name of a field, a reference such as index, or computed(…)', given);
  return formula;
}

export function isOperand(given: unknown): boolean {
  return given instanceof ReferenceObject || (isObject(given) && formulas.has(given));
}

/** A user's function of some operands. */
export class Formula extends Operand {
  declare children: readonly Operand[];
  readonly apply: (values: unknown) => unknown;

  constructor(
    references: unknown,
    readonly callback: (...values: unknown[]) => unknown,
    order: Order,
  ) {
    requireArgument(Array.isArray(references), 'a list of references', references);
    requireFunction(callback, 'the second argument');
    super(
      [],
      0,
      references.map((reference) => operandOf(reference, order)),
    );
    this.apply = (values) => callback(...(values as unknown[]));
  }

  read(site: Site): unknown {
    return this.apply(this.children.map((operand) => operand.read(site)));
  }

  bindValues(writer: Writer): Lookup {
    return lookupAll(this.children.map((operand) => operand.bind(writer)));
  }

  /** A value that depends on itself starts as `given`, and the passes go on until it stays the same. */
  bind(writer: Writer, given?: unknown, apply = this.apply): Lookup {
    const values = this.bindValues(writer);
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- notes need only the root and the path
    const here = { root: writer.root, path: [...writer.path] } as Writer;
    const known = new Map<Moment, unknown>();
    let isOpen = false;
    let circle: { readonly value: unknown; readonly learn: (value: unknown) => void } | undefined;
    const evaluate = (moment: Moment): unknown => {
      const found = values(moment);
      try {
        return found === PENDING ? found : apply(found);
      } catch (cause) {
        const fault =
          cause instanceof Fault ? cause : new Fault('invalid-value', detailOf(cause), here.path, { cause });
        // The references may not have their last values yet.
        if (moment !== 'guess') passOf(here).doubt ??= fault;
        return undefined;
      }
    };
    return (moment) => {
      if (known.has('now') || known.has(moment)) return known.get(known.has('now') ? 'now' : moment);
      if (isOpen) {
        if (moment === 'now') return PENDING;
        const [lesson, learn] = lessonOf(here, this.children);
        return (circle = { value: lesson ? lesson.value : (given ?? 0), learn }).value;
      }
      isOpen = true;
      const value = evaluate(moment);
      isOpen = false;
      if (value === PENDING) return value;
      if (moment === 'end' && circle && !isSame(value, circle.value)) circle.learn(value);
      known.set(moment, value);
      here.root.pass?.undo?.push(() => known.delete(moment));
      return value;
    };
  }

  emitRead(code: Emitter, scope: ReadScope | undefined, regionStart: string): string {
    return code.call(this.callback, ...this.children.map((operand) => operand.emitRead(code, scope, regionStart)));
  }

  emitWrite(code: WriteEmitter, isAtEnd: boolean): (() => string) | undefined {
    const values = this.children.map((operand) => operand.emitWrite(code, isAtEnd));
    return values.every((value) => value !== undefined)
      ? () => code.call(this.callback, ...values.map((value) => value()))
      : undefined;
  }
}

/** The value of an operand where the reader stands. */
export function readOperand(reader: Reader, operand: Operand): unknown {
  return callWhileReading(reader, reader.position, (site) => operand.read(site), reader);
}
