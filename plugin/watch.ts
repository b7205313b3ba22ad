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
