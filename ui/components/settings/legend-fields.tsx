import type { JSX } from "preact";
import { columnNamed, fieldNames } from "../../../figure/plan/presentations/legend-rows.js";
import { isQuiz } from "../../../figure/model/uses.js";
import { isEqual } from "../../state/history.js";
import { withLegend } from "../../state/legend.js";
import { CheckField, Section, SelectField } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";

const PLACES = [
  ["auto", "Where there is room"],
  ["below", "Below"],
  ["right", "To the right"],
  ["none", "Nowhere"],
] as const;

/** Only for a figure that has a legend, and with only the columns that its terms can fill. */
export function LegendFields(): JSX.Element | null {
  const { session, figure, settings } = usePanel();
  if (!settings.style.numbered || isQuiz(settings.style)) return null;
  const { place = "auto", columns = [] } = settings.style.legend ?? {};
  const rows = [...figure.terms, ...(settings.moreRows ?? [])];
  const fields = fieldNames(rows);
  const offered = new Set([...(rows.some(({ detail }) => detail) ? ["Detail"] : []), ...fields]);
  const without = (name: string): string[] =>
    columns.filter((each) => !isEqual(columnNamed(each, fields)?.shows, columnNamed(name, fields)?.shows));
  const choose = (name: string, isOn: boolean): void =>
    session.edit((now) => withLegend(now, { columns: [...without(name), ...(isOn ? [name] : [])] }));
  return (
    <Section title="Legend">
      <SelectField<(typeof PLACES)[number][0] | "dragged">
        label="Stands"
        choices={Array.isArray(place) ? [...PLACES, ["dragged", "Where you dragged it"]] : [...PLACES]}
        value={Array.isArray(place) ? "dragged" : place}
        onChange={(next) => next !== "dragged" && session.edit((now) => withLegend(now, { place: next }))}
      />
      {place !== "none" &&
        [...offered].map((name) => (
          <CheckField
            key={name}
            label={`Column: ${name}`}
            value={without(name).length < columns.length}
            onChange={(isOn) => choose(name, isOn)}
          />
        ))}
    </Section>
  );
}
