import type { JSX } from "preact";
import type { Editor } from "../stand-in/index.js";
import type { Layer } from "../stand-in/model/layer.js";
import { runShortcut } from "./shortcuts.js";

const INDENT = 14;
const MARKS: Partial<Record<Layer["type"], string>> = { FRAME: "#", GROUP: "⬚", TEXT: "T", ELLIPSE: "○", VECTOR: "╱" };

/** The page's layers, topmost first. */
export function LayerList({ editor }: { editor: Editor }): JSX.Element {
  const { host, user } = editor;
  const selection = host.selectionOn(host.page);
  const toggled = (layer: Layer): Layer[] =>
    selection.includes(layer) ? selection.filter((other) => other !== layer) : [...selection, layer];
  const rowsOf = (parent: Layer, depth: number): JSX.Element[] =>
    [...parent.children].reverse().flatMap((layer) => [
      <button
        key={layer.id}
        aria-pressed={selection.includes(layer)}
        style={{ paddingLeft: `${8 + depth * INDENT}px` }}
        onClick={(event) => user.select(event.shiftKey || event.ctrlKey || event.metaKey ? toggled(layer) : [layer])}
      >
        <span aria-hidden>{MARKS[layer.type] ?? "□"}</span>
        {layer.name}
      </button>,
      ...rowsOf(layer, depth + 1),
    ]);
  return (
    <nav
      class="card layer-list"
      aria-label="Layers"
      onKeyDown={(event) => runShortcut(editor, event) && event.preventDefault()}
    >
      {rowsOf(host.page, 0)}
    </nav>
  );
}
