import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { DEFAULT_SETTINGS, type Style } from "../../../figure/model/settings.js";
import { withLook } from "../../../figure/plan/looks.js";
import { isSpan } from "../../../figure/plan/spans.js";
import { isEqual } from "../../state/history.js";
import { liveSearch } from "../../state/searching.js";
import { CheckField, ColorField, LengthField, Section, SegmentField } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";
import { LegendFields } from "./legend-fields.js";
import { PickField } from "./pick-field.js";
import { ShowAs } from "./show-as.js";
import { TypeFields } from "./type-fields.js";
import { autoLength, useFields } from "./use-fields.js";

const WEIGHT = { least: 0.1, most: 100, step: 0.25 };
const SPACE = { least: 0, most: 1000, step: 1 };
const WIDTH = { least: 8, most: 10_000, step: 1 };

export function StyleSettings(): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  const metrics = liveSearch(state)?.plan.metrics;
  const { field, optional } = useFields("style");
  // Resetting the style keeps numbers in balloons, because they define the Numbered look.
  const style =
    settings.look === "numbered" ? withLook(figure, DEFAULT_SETTINGS, "numbered").style : DEFAULT_SETTINGS.style;
  return (
    <div>
      <ShowAs />
      <LegendFields />
      <Section title="Type">
        <TypeFields />
      </Section>
      <Section title="Leaders">
        {state.editor === "figjam" && (
          <CheckField
            label="Use FigJam connectors"
            hint="Connectors follow when you move things, but take FigJam’s own route, which may differ from the preview and may cross."
            {...field("connectors")}
          />
        )}
        <LengthField label="Weight" range={WEIGHT} {...autoLength(metrics?.weight)} {...field("weight")} />
        <ColorField label="Colour" automatic={metrics?.color ?? "#000000"} {...field("color")} />
        <SegmentField<Style["dash"]>
          label="Line"
          choices={[
            ["solid", "Solid"],
            ["dashed", "Dashed"],
            ["dotted", "Dotted"],
          ]}
          {...field("dash")}
        />
        <LengthField
          label="Corner radius"
          range={SPACE}
          {...autoLength(metrics?.cornerRadius)}
          {...field("cornerRadius")}
        />
        <SegmentField<Style["tip"]>
          label="At the anchor"
          choices={[
            ["auto", "Auto"],
            ["dot", "Dot"],
            ["arrow", "Arrow"],
            ["none", "None"],
          ]}
          {...field("tip")}
        />
        {figure.terms.some((term) => isSpan(term, settings)) && (
          <SegmentField<NonNullable<Style["spans"]>>
            label="Spans"
            choices={[
              ["bracket", "Bracket"],
              ["brace", "Brace"],
            ]}
            {...optional("spans", "bracket")}
          />
        )}
        <LengthField label="Space to text" range={SPACE} {...autoLength(metrics?.air)} {...field("air")} />
        <PickField label="Copy from" purpose="leader-like" />
        <CheckField label="Halo along every leader" {...field("halo")} />
        <CheckField label="Keep their colour on dark artwork" {...optional("plainLeaders", false)} />
      </Section>
      <Section title="Groups">
        <SegmentField<Style["groupMarks"]>
          label="Mark with"
          choices={[
            ["none", "None"],
            ["headings", "Headings"],
            ["brackets", "Brackets"],
          ]}
          {...field("groupMarks")}
        />
        <CheckField label="Colour by group" {...field("colorByGroup")} />
      </Section>
      <Section title="Text">
        <LengthField
          label="Wrap width"
          range={WIDTH}
          blank="Auto"
          automatic={Math.round(10 * (metrics?.em ?? 12))}
          {...field("wrapWidth")}
        />
        <PickField label="New labels copy" purpose="label-like" />
        <CheckField label="Names on their parts where they fit" {...optional("onParts", false)} />
      </Section>
      <div class="section">
        <div class="buttons">
          <Button
            secondary
            disabled={isEqual(settings.style, style)}
            onClick={() => session.edit((now) => ({ ...now, style }))}
          >
            Reset style
          </Button>
        </div>
      </div>
    </div>
  );
}
