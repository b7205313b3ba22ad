import type { Figure, Picture } from "../../figure/model/figure.js";
import type { Backdrop } from "../../figure/draw/backdrop.js";
import { figureOf } from "../state/state.js";
import type { Store } from "./store.js";

export type PaintBackdrop = (figure: Figure, pictures: Picture[]) => Promise<Backdrop>;

/** Turns the open figure's pictures into the backdrop that the state awaits. */
export function followArtwork(store: Store, paintBackdrop: PaintBackdrop): void {
  let started: Picture[] | null = null;
  store.subscribe((current) => {
    const { artwork, backdrop } = current;
    const figure = figureOf(current);
    const pictures = backdrop === "awaited" && artwork?.figure === figure?.id ? (artwork?.pictures ?? null) : null;
    if (pictures === started) return;
    started = pictures;
    if (!figure || !pictures) return;
    const finish = (painted: Backdrop | null): void =>
      store.update((state) => (started === pictures ? { ...state, backdrop: painted } : state));
    // Without a backdrop the halo stays as it is, for the user to switch on.
    paintBackdrop(figure, pictures).then(finish, () => finish(null));
  });
}
