import type { State } from "../state/state.js";

export interface Store {
  get(): State;
  update(transition: (state: State) => State): void;
  /** Listeners run in the order in which they were added, and may update the store. */
  subscribe(listener: (state: State) => void): () => void;
}

/** `settle` follows every transition, so no listener sees a layout that lags behind its inputs. */
export function createStore(initial: State, settle: (state: State) => State): Store {
  let state = initial;
  const listeners = new Set<(state: State) => void>();
  return {
    get: () => state,
    update(transition) {
      const next = settle(transition(state));
      if (next === state) return;
      state = next;
      for (const listener of listeners) listener(state);
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
