/** Calls `run` a little after the first of a burst of requests, and once for the whole burst. */
export function throttle(milliseconds: number, run: () => void): () => void {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    setTimeout(() => {
      waiting = false;
      run();
    }, milliseconds);
  };
}

/** Follows the selection and the edits on whichever page is current. */
export function watchCanvas(onSelection: () => void, onEdit: (changes: readonly NodeChange[]) => void): void {
  const listener = ({ nodeChanges }: NodeChangeEvent): void => onEdit(nodeChanges);
  let page = figma.currentPage;
  page.on("nodechange", listener);
  figma.on("selectionchange", onSelection);
  figma.on("currentpagechange", () => {
    if (!page.removed) page.off("nodechange", listener);
    page = figma.currentPage;
    page.on("nodechange", listener);
    onSelection();
  });
}
