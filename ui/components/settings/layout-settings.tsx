import type { JSX } from "preact";
import { isUpright } from "../../../src/problem/sides.js";
import type { Arrangement } from "../../../figure/model/settings.js";
import { sidesOf } from "../../../figure/plan/sides.js";
import { CheckField, LengthField, Section, SegmentField, SelectField } from "../controls/fields.js";
import type { Choices } from "../controls/menus.js";
import { usePanel } from "../panel-context.js";
import { PickField } from "./pick-field.js";
import { autoLength, useFields } from "./use-fields.js";

const SIDES: Choices<Arrangement["sides"]> = [
  ["left-right", "Left and right"],
  ["top-bottom", "Top and bottom"],
  ["left-right-top-bottom", "All four"],
  ["left", "Left"],
  ["right", "Right"],
  ["top", "Top"],
  ["bottom", "Bottom"],
  ["right-top-bottom", "All but the left"],
  ["left-top-bottom", "All but the right"],
  ["left-right-bottom", "All but the top"],
  ["left-right-top", "All but the bottom"],
  ["left-top", "Left and top"],
  ["left-bottom", "Left and bottom"],
  ["right-top", "Right and top"],
  ["right-bottom", "Right and bottom"],
];

const SPACE = { least: 0, most: 10_000, step: 1 };

export function LayoutSettings(): JSX.Element {
  const { state, figure, settings } = usePanel();
  const { shown } = state;
  const { field, optional } = useFields("arrangement");
  const rows = optional("rows", 1);
  const hasRows = !sidesOf(settings.arrangement).every(isUpright);
  return (
    <div>
      <Section title="Labels">
        <SelectField label="Sides" choices={SIDES} {...field("sides")} />
        <SegmentField<"frame" | "outline">
          label="Follow"
          choices={[
            ["frame", "The frame"],
            ["outline", "The outline"],
          ]}
          {...optional("boundary", "frame")}
        />
        {hasRows && settings.arrangement.boundary !== "outline" && (
          <SegmentField
            label="Rows at most"
            choices={["1", "2", "3", "4"].map((number) => [number, number] as const)}
            value={`${rows.value}`}
            onChange={(number) => rows.onChange(Number(number))}
          />
        )}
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
        {hasRows && <CheckField label="Turn those on top and bottom" {...optional("rotate", false)} />}
      </Section>
      <Section title="Leaders">
        <SelectField<Arrangement["leader"]>
          label="Shape"
          choices={[
            ["auto", "Elbows, stepped if crowded"],
            ["elbow", "Elbows only"],
            ["straight", "Straight"],
            ["angled", "Angled"],
            ["curved", "Curved"],
            ["wavy", "Wavy, as in patents"],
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
      <Section title="Surroundings">
        <PickField label="Keep clear of" purpose="keep-clear" />
        {figure.artboard && <CheckField label="Keep labels on the artboard" {...optional("onArtboard", false)} />}
      </Section>
      <Section title="Groups and orders">
        <LengthField
          label="Longest detour"
          range={SPACE}
          blank="Long, to keep a rule"
          automatic={Math.round(10 * (shown?.plan.metrics.em ?? 12))}
          {...optional("breakPrice", null)}
        />
        <CheckField
          label="Keep every rule, or show no layout"
          hint="Otherwise as few as possible are broken, and those are marked."
          {...field("strict")}
        />
      </Section>
    </div>
  );
}
