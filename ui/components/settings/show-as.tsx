import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { asPatent, type Show, showing, showOf } from "../../../figure/model/uses.js";
import { CheckField, Section, Segments } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";
import { useFields } from "./use-fields.js";

export function ShowAs(): JSX.Element {
  const { session, settings } = usePanel();
  const { optional } = useFields("style");
  const show = showOf(settings.style);
  return (
    <Section title="Show as">
      <Segments<Show>
        label="Show as"
        choices={[
          ["names", "Names"],
          ["numbers", "Numbers"],
          ["balloons", "Balloons"],
          ["blanks", "Blanks"],
        ]}
        value={show}
        onChange={(next) => session.edit((now) => ({ ...now, style: showing(now.style, next) }))}
      />
      {show === "names" && <CheckField label="Outline each name" {...optional("balloons", false)} />}
      {show === "blanks" && <p class="muted">The names are kept, hidden. The Figure tab makes the answer key.</p>}
      {show === "numbers" && (
        <div class="buttons">
          <Button secondary onClick={() => session.edit(asPatent)}>
            Use patent style
          </Button>
        </div>
      )}
    </Section>
  );
}
