import type { Figure, Picture } from "../../figure/model/figure.js";
import type { Seen } from "../../figure/picture/see.js";
import { storedFigure } from "../state/state.js";
import type { Store } from "./store.js";

export type TracePictures = (figure: Figure, pictures: Picture[]) => Promise<Seen>;

/** Traces the open figure's pictures whenever they change. */
export function followArtwork(store: Store, tracePictures: TracePictures): void {
  let started: Picture[] | null = null;
  store.subscribe((current) => {
    const { artwork } = current;
    const figure = storedFigure(current);
    const pictures = artwork && artwork.figure === figure?.id ? artwork.pictures : null;
    if (pictures === started) return;
    started = pictures;
    if (!figure || !pictures) return;
    const finish = (traced?: Seen): void =>
      store.update((state) => (started === pictures ? { ...state, traced: { pictures, ...traced } } : state));
    // Without an outline the labels follow the frame, and nothing adapts to the colours beneath it.
    tracePictures(figure, pictures).then(finish, () => finish());
  });
}
