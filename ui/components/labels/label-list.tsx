import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Key } from "../../../figure/model/settings.js";
import { type SideRows, dropOf, nudgeRows, rowToward } from "../../state/list.js";
import { deleteLabels } from "../../state/labeling.js";
import { type Drop, dropRows } from "../../state/orders.js";
import { askedTerm, askForTerms, startNaming, stopPlacing } from "../../state/placing.js";
import { afterClick, selectMode, selectionOf } from "../../state/selection.js";
import { usePanel } from "../panel-context.js";
import { trackDrag } from "../track-drag.js";
import { type Gap, ListColumn, rowId } from "./list-column.js";

/** How near an end of the list a dragged row scrolls it, and by how much each move. */
const SCROLL_EDGE = 16;

/** The gap between rows that the pointer is nearest to. None outside the list, where letting go does nothing. */
function gapAt(list: HTMLElement, { clientX, clientY }: PointerEvent): Gap | null {
  // Columns stand two abreast, so of those under the pointer's x it is the last that starts above it, or else the first.
  const boxes = [...list.children].map((element) => element.getBoundingClientRect());
  const inLine = boxes.filter(({ left, right }) => left <= clientX && clientX <= right);
  const column = boxes.indexOf(inLine.filter(({ top }) => top <= clientY).at(-1) ?? inLine[0]);
  if (column < 0) return null;
  const next = [...list.children[column].querySelectorAll<HTMLElement>("[data-key]")].find((row) => {
    const { top, height } = row.getBoundingClientRect();
    return clientY < top + height / 2;
  });
  return { column, before: next?.dataset.key ?? null };
}

/** `filtered` is `columns` less the rows that the filter hides. */
export function LabelList({ columns, filtered }: { columns: SideRows[]; filtered: SideRows[] }): JSX.Element {
  const { session, state, settings } = usePanel();
  const { selection } = state;
  const ref = useRef<HTMLDivElement>(null);
  const [gap, setGap] = useState<Gap | null>(null);
  const [focused, setFocused] = useState<Key | null>(null);
  const rows = filtered.flatMap(({ keys }) => keys);
  const active = focused !== null && rows.includes(focused) ? focused : null;
  const selectedRows = rows.filter((key) => selection.keys.includes(key));

  // A label that is selected elsewhere comes into view, and the arrow keys go on from it.
  useLayoutEffect(() => {
    if (ref.current !== document.activeElement) setFocused(selection.keys.at(-1) ?? null);
  }, [selection]);
  const inView = askedTerm(state)?.key ?? active;
  useLayoutEffect(() => {
    if (inView !== null) document.getElementById(rowId(inView))?.scrollIntoView({ block: "nearest" });
  }, [inView]);

  const isWaiting = (key: Key): boolean => settings.waiting?.some((term) => term.key === key) ?? false;
  const rename = (): void => session.update((now) => startNaming(now, "list"));

  function drop(rowsDropped: Drop | null): void {
    if (rowsDropped) session.edit((settings) => dropRows(settings, rowsDropped));
  }

  function onPointerDown(event: JSX.TargetedPointerEvent<HTMLDivElement>): void {
    const list = event.currentTarget;
    const key = event.target instanceof Element && event.target.closest<HTMLElement>("[data-key]")?.dataset.key;
    if (!key) return;
    let target: Gap | null = null;
    trackDrag(list, event, {
      onMove(move) {
        const { top, bottom } = list.getBoundingClientRect();
        list.scrollTop +=
          Math.min(0, move.clientY - top - SCROLL_EDGE) + Math.max(0, move.clientY - bottom + SCROLL_EDGE);
        setGap((target = gapAt(list, move)));
      },
      onDrop() {
        setGap(null);
        const moved = selectedRows.includes(key) ? selectedRows : [key];
        if (target) drop(dropOf(columns[target.column], moved, target.before));
      },
      onCancel: () => setGap(null),
      onClick() {
        setFocused(key);
        session.select(afterClick(selection, key, selectMode(event), rows));
        if (selectMode(event) === "only")
          session.update((now) => (isWaiting(key) ? askForTerms(now, key) : stopPlacing(now)));
      },
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const mode = selectMode(event);
    const next = rowToward(filtered, active, key);
    if (altKey && (key === "ArrowUp" || key === "ArrowDown")) {
      drop(nudgeRows(columns, selectedRows, key === "ArrowUp" ? -1 : 1));
    } else if (next !== undefined) {
      setFocused(next);
      // With Command held, only the focus moves, and the space bar selects.
      if (mode !== "toggle") session.select(afterClick(selection, next, mode, rows));
    } else if (key === " " && active !== null) session.select(afterClick(selection, active, "toggle", rows));
    else if (key === "a" && mode === "toggle") session.select(selectionOf(rows));
    else if (key === "Enter" && active !== null && isWaiting(active)) session.update((now) => askForTerms(now, active));
    else if (key === "Enter" || key === "F2") rename();
    else if (key === "Delete" || key === "Backspace") session.update((now) => deleteLabels(now, selectedRows));
    else if (key === "Escape" && !gap) session.select(selectionOf([]));
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={ref}
      class="list"
      role="listbox"
      aria-label="Labels"
      aria-multiselectable
      aria-activedescendant={active === null ? undefined : rowId(active)}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onDblClick={rename}
      onKeyDown={onKeyDown}
    >
      {filtered.map((column, index) => (
        <ListColumn key={column.side} column={column} active={active} gap={gap?.column === index ? gap : null} />
      ))}
    </div>
  );
}
