import { Button, IconChevronDown16 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Pair, pairsOf, textChoices } from "../../state/pairs.js";
import { oneLine } from "../../../figure/text/wrap.js";
import { Section } from "../controls/fields.js";
import { Select } from "../controls/menus.js";
import { hovering, usePanel } from "../panel-context.js";

/** No layer has this id. */
const FROM_NAME = "name";

function TextSelect({ pair: { anchor, label }, name }: { pair: Pair; name: string }): JSX.Element {
  const { session, figure } = usePanel();
  return (
    <Select
      startsOpen
      label={name}
      choices={[[FROM_NAME, "Use the layer’s name"], ...textChoices(figure)]}
      value={label?.isMade ? FROM_NAME : (label?.layer?.id ?? null)}
      onChange={(text) => session.send("pair", { anchor: anchor.id, text: text === FROM_NAME ? null : text })}
    />
  );
}

/**
 * Only the row being changed has a menu. Each menu lists every text, so a menu in every row would take quadratic time.
 */
export function Pairs(): JSX.Element | null {
  const { session, figure } = usePanel();
  const [changing, setChanging] = useState<string | null>(null);
  const pairs = pairsOf(figure);
  const { texts } = figure.unpaired;
  if (pairs.length + texts.length === 0) return null;
  return (
    <Section title="Anchors and their text">
      <div class="pairs">
        {texts.map(({ id, name }) => (
          <div key={id} class="pair">
            <Button
              secondary
              aria-label={`Anchor in place: ${oneLine(name)}`}
              onClick={() => session.send("anchor-text", { text: id })}
            >
              Anchor in place
            </Button>
            <span class="truncated unpaired">{oneLine(name)}</span>
          </div>
        ))}
        {pairs.map((pair) => {
          const { anchor, label } = pair;
          const [name, text] = [`Text for ${oneLine(anchor.name)}`, label?.text ?? "No text"];
          return (
            <div key={anchor.id} class="pair" {...hovering(session, label ? [label.key] : [])}>
              <span class="truncated muted">{oneLine(anchor.name)}</span>
              {anchor.id === changing ? (
                <TextSelect pair={pair} name={name} />
              ) : (
                <button
                  class={`plain-button ${label ? "" : "unpaired"}`}
                  aria-label={`${name}: ${text}`}
                  title="Change"
                  onClick={() => setChanging(anchor.id)}
                >
                  <span class="truncated">{text}</span>
                  <IconChevronDown16 />
                </button>
              )}
            </div>
          );
        })}
      </div>
    </Section>
  );
}
