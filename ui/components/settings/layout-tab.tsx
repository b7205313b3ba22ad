import type { JSX } from "preact";
import type { Arrangement } from "../../../figure/model/settings.js";
import { CheckField, LengthField, Section, SegmentField, SelectField } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";
import { autoLength, useFields } from "./use-fields.js";

const SPACE = { least: 0, most: 10_000, step: 1 };

export function LayoutTab(): JSX.Element {
  const { shown } = usePanel().state;
  const field = useFields("arrangement");
  return (
    <div>
      <Section title="Labels">
        <SelectField<Arrangement["sides"]>
          label="Sides"
          choices={[
            ["left-right", "Left and right"],
            ["top-bottom", "Top and bottom"],
            ["left", "Left"],
            ["right", "Right"],
            ["top", "Top"],
            ["bottom", "Bottom"],
          ]}
          {...field("sides")}
        />
        <SegmentField<Arrangement["positions"]>
          label="Positions"
          choices={[
            ["sliding", "Sliding"],
            ["even", "Evenly spaced"],
          ]}
          {...field("positions")}
        />
        <LengthField label="Between labels" range={SPACE} {...autoLength(shown?.plan.metrics.gap)} {...field("gap")} />
        <LengthField
          label="From the figure"
          range={SPACE}
          {...autoLength(shown?.plan.metrics.margin)}
          {...field("margin")}
        />
        <LengthField
          label="Past the ends"
          range={SPACE}
          blank="As far as needed"
          automatic={shown?.layout.overhang ?? 0}
          {...field("overhang")}
        />
      </Section>
      <Section title="Leaders">
        <SelectField<Arrangement["leader"]>
          label="Shape"
          choices={[
            ["auto", "Elbows, stepped if crowded"],
            ["elbow", "Elbows only"],
            ["straight", "Straight"],
          ]}
          {...field("leader")}
        />
        <SegmentField<Arrangement["objective"]>
          label="Prefer"
          choices={[
            ["length", "Shortest"],
            ["bends", "Fewest bends"],
          ]}
          {...field("objective")}
        />
      </Section>
      <Section title="Groups and orders">
        <CheckField
          label="Keep every rule, or show no layout"
          hint="Otherwise as few as possible are broken, and those are marked."
          {...field("strict")}
        />
      </Section>
    </div>
  );
}
