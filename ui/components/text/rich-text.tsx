import { type ComponentChild, h, type JSX } from "preact";
import type { Run } from "../../../figure/text/runs.js";
import { tagsOf } from "./editable.js";
import "./text.css";

export function RichText({ runs }: { runs: readonly Run[] }): JSX.Element {
  return (
    <span class="rich-text" dir="auto">
      {runs.map((run) => tagsOf(run).reduce<ComponentChild>((inner, tag) => h(tag, null, inner), run.text))}
    </span>
  );
}
