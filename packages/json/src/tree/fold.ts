import { descend, type Trail } from '../error.js';
import { checkDepth, tooDeep } from '../limits.js';
import { isContainer, type Scalar, type Value } from './value.js';

/** A step of a fold that needs the results of its children first. */
export class Branch<In, Out> {
  constructor(
    /** The names of the children in paths; none where they are numbered. */
    readonly keys: readonly string[] | undefined,
    readonly children: ArrayLike<In>,
    readonly finish: (results: Out[]) => Out,
  ) {}
}

interface Frame<In, Out> {
  readonly branch: Branch<In, Out>;
  readonly trail: Trail;
  readonly results: Out[];
}

/** Reduces a tree from its leaves up. It keeps its own stack, so no depth overflows the platform's. */
export function fold<In, Out>(
  root: In,
  start: Trail,
  maxDepth: number,
  visit: (item: In, trail: Trail) => Out | Branch<In, Out>,
): Out {
  const frames: Frame<In, Out>[] = [];
  let trail = start;
  let step = visit(root, trail);
  for (;;) {
    if (step instanceof Branch) {
      checkDepth(trail, maxDepth);
      frames.push({ branch: step, trail, results: [] });
    } else if (frames.length === 0) {
      return step;
    } else {
      frames[frames.length - 1].results.push(step);
    }
    const { branch, results, trail: parent } = frames[frames.length - 1];
    const position = results.length;
    if (position < branch.children.length) {
      trail = descend(parent, branch.keys ? branch.keys[position] : position);
      step = visit(branch.children[position], trail);
    } else {
      frames.pop();
      step = branch.finish(results);
    }
  }
}

export interface Reducer<Out> {
  readonly scalar: (value: Scalar) => Out;
  readonly container: (keys: readonly string[] | undefined, results: Out[]) => Out;
}

/** `maxLevels` counts from `root`, however deep that is. */
export function foldValue<Out>(root: Value, start: Trail, reducer: Reducer<Out>, maxLevels = Infinity): Out {
  if (!isContainer(root)) return reducer.scalar(root);
  return fold<Value, Out>(root, start, Infinity, (value, trail) => {
    if (!isContainer(value)) return reducer.scalar(value);
    if (trail.depth - start.depth >= maxLevels) throw tooDeep(maxLevels, trail);
    const keys = value.keys();
    return new Branch(keys, value.values(), (results: Out[]) => reducer.container(keys, results));
  });
}
