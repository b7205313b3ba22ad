import { forgetAbsent } from "./canvas/look-up.js";

/** Follows the selection and the edits on whichever page is current. */
export function watchCanvas(
  onSelection: () => void,
  onEdit: (changes: readonly NodeChange[]) => void,
  onPage: () => void,
): void {
  const listener = ({ nodeChanges }: NodeChangeEvent): void => {
    if (nodeChanges.some(({ type }) => type === "CREATE")) forgetAbsent();
    onEdit(nodeChanges);
  };
  let page = figma.currentPage;
  page.on("nodechange", listener);
  figma.on("selectionchange", onSelection);
  figma.on("currentpagechange", () => {
    if (!page.removed) page.off("nodechange", listener);
    page = figma.currentPage;
    page.on("nodechange", listener);
    forgetAbsent();
    onPage();
    onSelection();
  });
}
