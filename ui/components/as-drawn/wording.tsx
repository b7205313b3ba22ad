import type { JSX } from "preact";
import { oneLine } from "../../../figure/text/wrap.js";
import { nameOutlines, rewordDrawn, wordsOf } from "../../state/as-drawn.js";
import { idOf, type Label } from "../../state/mending.js";
import { usePanel } from "../panel-context.js";
import { ShapeView } from "./drawn-preview.js";

function Row({ label }: { label: Label }): JSX.Element {
  const { session, state } = usePanel();
  const { x, y, width, height } = label.box;
  const words = wordsOf(state, label);
  return (
    <li>
      {label.words === "" ? (
        <div>
          <svg
            viewBox={`${x} ${y} ${width} ${height}`}
            preserveAspectRatio="xMinYMid"
            role="img"
            aria-label="Outlined text"
          >
            {label.glyphs.map((shape) => (
              <ShapeView key={shape.source} shape={{ ...shape, fill: "currentColor" }} />
            ))}
          </svg>
          <input
            type="text"
            aria-label="What the outlined text says"
            placeholder="What it says"
            defaultValue={words}
            onChange={({ currentTarget: { value } }) => session.update((now) => nameOutlines(now, label, value))}
          />
        </div>
      ) : (
        <span>{words}</span>
      )}
      <WordsField label={label} name={`New words for ${words || "the outlined text"}`} />
    </li>
  );
}

/** Mending takes a moment, so the words count once the field is left. */
function WordsField({ label, name }: { label: Label; name: string }): JSX.Element {
  const { session, state } = usePanel();
  const words = oneLine(state.asDrawn.wording.get(idOf(label)) ?? "");
  return (
    <input
      key={words}
      type="text"
      aria-label={name}
      placeholder="New words"
      defaultValue={words}
      onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
      onBlur={({ currentTarget: { value } }) =>
        value !== words && session.update((now) => rewordDrawn(now, label, value))
      }
    />
  );
}

/** Every text of the drawing, with a field for its new words. */
export function Wording({ labels, remarks }: { labels: readonly Label[]; remarks: string[] }): JSX.Element {
  return (
    <div class="wording">
      <h2>As drawn</h2>
      <p class="muted">
        Only what overlaps, crosses or is cut off moves. To translate, type new words or paste a table with the columns
        “label” and “translation”. To lay the labels out afresh, choose a look.
      </p>
      <div aria-live="polite">
        {remarks.map((remark) => (
          <p key={remark} class="remark">
            {remark}
          </p>
        ))}
      </div>
      <ul>
        {labels.map((label) => (
          <Row key={idOf(label)} label={label} />
        ))}
      </ul>
    </div>
  );
}
