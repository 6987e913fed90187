/**
 * What one feature remembers about a struct or a region. `Side` is the cursor or emitter that its owner works with.
 * Replace a property and do not change what it holds, so that a copy is all that a failed attempt needs to go back.
 */
export interface State<Side = never> {
  /** Runs as its owner ends, and may still read or write. */
  finish?(side: Side): void;
  /** Runs once all states of the owner have finished. */
  check?(side: Side): void;
}

/** Keeps one state for each feature that asks, by its class. */
export class StateOwner {
  states: State[] | undefined = undefined;

  find<S extends object>(Feature: abstract new (...args: never[]) => S): S | undefined {
    if (this.states !== undefined) for (const state of this.states) if (state instanceof Feature) return state;
    return undefined;
  }

  state<S extends object>(Feature: new () => S): S {
    return this.find(Feature) ?? this.add(new Feature());
  }

  add<S extends object>(state: S): S {
    (this.states ??= []).push(state);
    return state;
  }

  finishStates(side: unknown): void {
    if (this.states === undefined) return;
    for (const state of this.states) state.finish?.(side as never);
    for (const state of this.states) state.check?.(side as never);
  }
}

/** Returns what puts the owner's states back as they are now. */
export function saveStates(owner: StateOwner): () => void {
  const saved = owner.states?.map((state) => [state, { ...state }]);
  return () => (owner.states = saved?.map(([state, copy]) => Object.assign(state, copy)));
}
