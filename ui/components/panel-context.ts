import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Figure } from "../../figure/model/figure.js";
import type { Key, Settings } from "../../figure/model/settings.js";
import type { Session } from "../session/session.js";
import type { State } from "../state/state.js";
import type { Trouble } from "../state/trouble.js";

/** The data shared by the components of an open figure. */
export interface Panel {
  session: Session;
  state: State;
  /** Includes the user's edits, and the drag in progress. */
  figure: Figure;
  settings: Settings;
  /** Of the labels and the waiting terms. */
  names: Map<Key, string>;
  trouble: Trouble | null;
}

export const PanelContext = createContext<Panel | null>(null);

export function usePanel(): Panel {
  const panel = useContext(PanelContext);
  if (!panel) throw new Error("This component needs an open figure.");
  return panel;
}

/** Props that light up these labels everywhere while the pointer is over an element. */
export function hovering(session: Session, keys: Key[]): { onPointerEnter: () => void; onPointerLeave: () => void } {
  return {
    onPointerEnter: () => session.update((state) => ({ ...state, hovered: keys })),
    onPointerLeave: () => session.update((state) => ({ ...state, hovered: [] })),
  };
}
