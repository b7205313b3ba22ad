interface DragHandlers {
  onMove: (event: PointerEvent) => void;
  onDrop: () => void;
  /** Escape was pressed, or the browser took the pointer away. */
  onCancel: () => void;
  /** The pointer was let go without having moved. `isRepeat` marks the second click of a double-click. */
  onClick: (isRepeat: boolean) => void;
}

/** How far a press may stray, in screen pixels, and still be a click. */
const SLACK = 4;

/** Follows a press of the main button on `element` to its end, which is exactly one of a drop, a cancel and a click. */
export function trackDrag(element: Element, press: PointerEvent, handlers: DragHandlers): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const { signal } = listening;
  let hasMoved = false;
  let isRepeat = false;

  function end(handler: () => void): void {
    listening.abort();
    handler();
  }

  function onMove(event: PointerEvent): void {
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= SLACK;
    if (hasMoved) handlers.onMove(event);
  }

  element.setPointerCapture(press.pointerId);
  // Only mouse events count clicks, and this one follows the press.
  window.addEventListener("mousedown", ({ detail }) => (isRepeat = detail > 1), { signal });
  window.addEventListener("pointermove", onMove, { signal });
  window.addEventListener("pointerup", () => end(hasMoved ? handlers.onDrop : () => handlers.onClick(isRepeat)), {
    signal,
  });
  window.addEventListener("pointercancel", () => end(handlers.onCancel), { signal });
  window.addEventListener("keydown", ({ key }) => key === "Escape" && end(handlers.onCancel), { signal });
}
