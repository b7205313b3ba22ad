import type { Editor } from "../stand-in/index.js";
import { GROUPS, is, lineageOf, type Layer } from "../stand-in/model/layer.js";
import { boundsOf } from "../stand-in/model/matrix.js";
import { isBackdrop, layersIn } from "./picking.js";

/** What a press of the pointer turns into. Points are on the page. */
export interface Gesture {
  /** Returns the marquee, if there is one to draw. */
  drag(to: Vector): Rect | undefined;
  release(wasDragged: boolean): void;
}

export function press({ host, user }: Editor, hit: Layer | undefined, start: Vector, extend: boolean): Gesture {
  const before = host.selectionOn(host.page);
  const kept = extend ? before : [];
  const click = (): void => {
    if (hit && extend && before.includes(hit)) user.select(before.filter((layer) => layer !== hit));
    else user.select(hit ? [...kept, hit] : kept);
  };
  const holds = (layer: Layer): boolean => before.includes(layer) && (layer === hit || is(layer, GROUPS));
  const isSelected = hit !== undefined && lineageOf(hit).some(holds);

  if (!hit || (isBackdrop(hit) && !isSelected)) {
    return {
      drag(to): Rect {
        const marquee = boundsOf([start, to]);
        user.select([...kept, ...layersIn(host.page, marquee)]);
        return marquee;
      },
      release: (wasDragged) => void (wasDragged || click()),
    };
  }

  if (!isSelected) click();
  let moved = { x: 0, y: 0 };
  user.gesture(true);
  return {
    drag(to): undefined {
      // By whole pixels, as with Figma's snapping.
      const total = { x: Math.round(to.x - start.x), y: Math.round(to.y - start.y) };
      user.drag(host.selectionOn(host.page), total.x - moved.x, total.y - moved.y);
      moved = total;
    },
    release(wasDragged): void {
      user.gesture(false);
      if (isSelected && !wasDragged) click();
    },
  };
}
