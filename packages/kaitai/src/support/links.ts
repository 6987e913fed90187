// `_parent`, `_root` and `_io`. They are kept beside the values and not in them, so that values have no cycles.
import * as b from '@bitloom/core';

/** What a struct tells the structs inside it. */
export interface LinkOptions {
  /** The name of the type, if it is the root of its description. */
  readonly root?: string;
  /** Its stream and its parent can be asked for by its object. */
  readonly stream?: boolean;
  /** Its lazy properties that become ordinary ones when the outermost struct ends. */
  readonly late?: readonly string[];
  /** It ends with `settled`. */
  readonly settles?: boolean;
}

/** What all links of one decode or encode share. */
interface Family {
  byObject?: Map<unknown, Link>;
  /** What is left to do when the outermost struct ends. Absent where that will not come, or is over. */
  chores?: (() => void)[] | undefined;
  isOutput?: boolean;
}

/** One struct while it is read or written, and the way to those around it. */
export class Link {
  /** The link of the nearest root. */
  private readonly top: Link | undefined;
  private readonly family: Family;

  constructor(
    private readonly options: LinkOptions,
    private readonly outer: Link | undefined,
    /** Its object. */
    readonly object: object,
    private readonly region?: b.Region,
  ) {
    const { root, late, settles } = options;
    // A root type inside itself is no new root.
    this.top = root === undefined || root === outer?.top?.options.root ? outer?.top : this;
    this.family = outer?.family ?? {
      isOutput: region?.isOutput === true,
      chores: settles && !region?.isOutput ? [] : undefined,
    };
    if (region) (this.family.byObject ??= new Map()).set(object, this);
    if (late) this.family.chores?.push(() => late.forEach((name) => reveal(object, name)));
  }

  /** Its `_io`. */
  get stream(): b.Region {
    if (!this.region) throw new Error('the stream of this struct is not known');
    return this.region;
  }

  /** The object of its parent, for a depth of 1, or of one further out. */
  above(depth: number): object {
    if (depth === 0) return this.object;
    if (!this.outer) throw new Error('there is no _parent');
    return this.outer.above(depth - 1);
  }

  /** The object of the nearest root of this name. */
  rootNamed(name: string): object {
    for (let { top } = this as Link; top; top = top.outer?.top) if (top.options.root === name) return top.object;
    throw new Error(`there is no _root, since this is not inside ${name}`);
  }

  /** The link of another object. */
  of(object: unknown): Link {
    const link = this.family.byObject?.get(object);
    if (!link) throw new Error('the stream and the parent of this value are not known');
    return link;
  }

  /** Gives the object a property whose value can be worked out only when the outermost struct ends. */
  postpone(name: string, compute: () => unknown): void {
    const [{ chores, isOutput }, object] = [this.family, this.object as Record<string, unknown>];
    if (isOutput) return;
    if (!chores) defineGetter(object, name, compute);
    chores?.push(() => {
      try {
        object[name] = compute();
      } catch {
        defineGetter(object, name, compute);
      }
    });
  }

  /** Works out the late properties, if this is the outermost struct. One that fails is a getter, which tells why. */
  settle(): void {
    if (this.outer) return;
    for (const chore of this.family.chores ?? []) chore();
    this.family.chores = undefined;
  }
}

function reveal(object: object, name: string): void {
  try {
    const value: unknown = Reflect.get(object, name);
    Object.defineProperty(object, name, { value, enumerable: true, writable: true });
  } catch (error) {
    if (!(error instanceof b.DecodeError)) throw error;
  }
}

function defineGetter(object: object, name: string, compute: () => unknown): void {
  const get = (): unknown => {
    try {
      return compute();
    } catch (cause) {
      if (cause instanceof b.DecodeError) throw cause;
      throw new b.DecodeError('invalid-value', cause instanceof Error ? cause.message : String(cause), [name], 0, {
        cause,
      });
    }
  };
  Object.defineProperty(object, name, { get, configurable: true });
}

const outerLink = /* @__PURE__ */ b.parameter<Link | undefined>('_link', undefined);

/** A reference to the link of the nearest struct that has one. */
export const link: b.Computed<Link> = /* @__PURE__ */ b.parameter<Link>('_link');

/** A reference to the stream of an instance's own struct, where the instance is read from another. */
export const ownStream: b.Computed<b.Region> = /* @__PURE__ */ b.parameter<b.Region>('_io');

/** A reference to `_io.eof`. */
export const atEnd: b.Computed<boolean> = /* @__PURE__ */ (() =>
  b.computed([b.position, b.regionSize], (position, size) => position >= size))();

/** The first part of a struct that others can reach through `self`, `parent` or `root`. */
export function linked(options: LinkOptions = {}): b.Part<object> {
  const own = options.stream
    ? b.computed(
        [outerLink, b.enclosing, b.region],
        (outer, object, region) => new Link(options, outer, object, region),
      )
    : b.computed([outerLink, b.enclosing], (outer, object) => new Link(options, outer, object));
  return b.provide('_link', own);
}

/** The last part of an outermost struct that has late properties in it. */
export const settled: b.Part<object> = /* @__PURE__ */ (() =>
  b.when(b.computed([link], (own) => (own.settle(), false))))();

/** A value instance that nothing else uses, and that needs what the structs around it read later. */
export function late<Name extends string, T>(
  name: Name,
  compute: b.AnySchema<() => T, never>,
): b.Part<Record<Name, T>, object> {
  return b.when(
    b.computed([link, compute as b.Computed<() => T>], (own, get) => (own.postpone(name, get), false)),
  ) as never;
}

/** A reference to the struct's own object, for its lazy members. */
export function self<T>(): b.Computed<T> {
  return b.computed([link], (own) => own.object as T);
}

/** A reference to `_parent`, or with a depth of 2 to `_parent._parent`. */
export function parent<T>(depth = 1): b.Computed<T> {
  return b.computed([link], (own) => own.above(depth) as T);
}

/** A reference to `_root`. */
export function root<T>(name: string): b.Computed<T> {
  return b.computed([link], (own) => own.rootNamed(name) as T);
}

/** An item of the array `name`. While it is read, the struct has the items before it under that name. */
export function growing<S extends b.AnySchema>(name: string, item: S): b.Schema<b.Infer<S>, b.Input<S>, b.NeedsOf<S>> {
  const grow = b.computed([link, b.index, b.previous()], ({ object, stream }: Link, index: number, before: unknown) => {
    if (stream.isOutput) return;
    const holder = object as Record<string, unknown[]>;
    if (index === 0) holder[name] = [];
    else holder[name][index - 1] = before;
  });
  return b.bind({ _grown: grow }, item) as never;
}

/** `pos` of another stream. While a part of it is read it stands at the end of that part, and afterwards at its own. */
export function positionIn(stream: b.Region, here: b.Region): number {
  const position = stream.positionOf(here);
  if (position === undefined) return stream.size;
  return position === here.position && stream.size === here.size ? position : position - here.position + here.size;
}

/** `eof` of another stream. */
export function isAtEnd(stream: b.Region, here: b.Region): boolean {
  return positionIn(stream, here) >= stream.size;
}
