import { DecodeError, quote } from '../engine';

interface Source {
  read(): unknown;
}

interface Pending {
  /** Absent once there is a value. */
  source: Source | undefined;
  value: unknown;
  isOpen: boolean;
}

/** A subclass of this puts its private fields on the object that it is given. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the constructor is the point
class Adopter {
  constructor(object: object) {
    return object;
  }
}

/** Like a `WeakMap`, at the cost of a property. */
function privateField(): { add(object: object, pending: Pending): void; get(object: object): Pending | undefined } {
  return class Holder extends Adopter {
    #pending: Pending | undefined;

    static add(object: object, pending: Pending): void {
      new Holder(object).#pending = pending;
    }

    static get(object: object): Pending | undefined {
      return #pending in object ? object.#pending : undefined;
    }
  };
}

/** A property that is read on first access. All objects share one getter, which keeps them fast. */
export class Postponement {
  private readonly field = privateField();
  private readonly descriptor: PropertyDescriptor;

  /** `isEditable` says that a change to its value is one to the bytes. */
  constructor(
    private readonly name: string,
    isEditable: boolean,
  ) {
    const { field } = this;
    this.descriptor = {
      configurable: true,
      get(this: object): unknown {
        const pending = field.get(this);
        if (pending?.source === undefined) return pending?.value;
        if (pending.isOpen) throw new Error(`${quote(name)} depends on itself`);
        pending.isOpen = true;
        try {
          pending.value = pending.source.read();
          pending.source = undefined;
        } finally {
          pending.isOpen = false;
        }
        return pending.value;
      },
      set(this: object, value: unknown): void {
        Object.assign(field.get(this) ?? {}, { value, source: undefined });
      },
    };
    if (isEditable) (editable ??= new WeakMap()).set(Reflect.get(this.descriptor, 'get') as object, this);
  }

  define(object: object, source: Source): void {
    this.field.add(object, { source, value: undefined, isOpen: false });
    Object.defineProperty(object, this.name, this.descriptor);
  }

  /** The value of the property, if that takes no reading. */
  knownIn(object: object): unknown {
    const property = Object.getOwnPropertyDescriptor(object, this.name);
    return property?.get ? this.field.get(object)?.value : property?.value;
  }
}

/** By their getters. Most programs have none. */
let editable: WeakMap<object, Postponement> | undefined;

/** Whether what has been read or set of a value's postponed properties is what those of a decoded one come to. */
export function agreeInPostponed(
  value: object,
  decoded: object,
  areAlike: (x: unknown, y: unknown) => boolean,
): boolean {
  if (editable === undefined) return true;
  return Object.entries(Object.getOwnPropertyDescriptors(decoded)).every(([name, property]) => {
    const known = editable?.get(Reflect.get(property, 'get') as object)?.knownIn(value);
    try {
      return known === undefined || areAlike(known, Reflect.get(decoded, name));
    } catch (error) {
      if (error instanceof DecodeError) return false;
      throw error;
    }
  });
}
