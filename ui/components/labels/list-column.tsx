import { IconWarning16 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Key } from "../../../figure/model/settings.js";
import { colorOfGroup } from "../../../figure/model/group-colors.js";
import { groupRunsOf, type SideRows } from "../../state/list.js";
import { numberedTerms } from "../../state/numbering.js";
import { activePins } from "../../state/pins.js";
import { askedTerm } from "../../state/placing.js";
import { selectionOf } from "../../state/selection.js";
import { hovering, usePanel } from "../panel-context.js";
import { RichText } from "../text/rich-text.js";

/** Where dragged rows would land: above a row, or with null at the end of the column. */
export interface Gap {
  column: number;
  before: Key | null;
}

const TITLES = {
  waiting: "Waiting for an anchor",
  part: "On their parts",
  left: "Left",
  right: "Right",
  top: "Top",
  bottom: "Bottom",
};

export function rowId(key: Key): string {
  return `row-${encodeURIComponent(key)}`;
}

function PinIcon(): JSX.Element {
  return (
    <svg class="pin-icon" width="12" height="16" viewBox="0 0 12 16">
      <path d="M3.5 3.5h5M4.5 3.5v3l-2 3h7l-2-3v-3M6 9.5V13" />
    </svg>
  );
}

export function ListColumn({
  column,
  active,
  gap,
}: {
  column: SideRows;
  active: Key | null;
  gap: Gap | null;
}): JSX.Element {
  const { session, state, figure, settings, names, trouble } = usePanel();
  const { side, keys } = column;
  const title = side ? TITLES[side] : "Not placed";
  const brackets = useMemo(() => groupRunsOf(keys, settings.groups), [keys, settings.groups]);
  const lanes = Math.max(0, ...brackets.map(({ lane }) => lane + 1));
  const pins = new Map(
    activePins(settings).map((pin) => [pin.label, pin.route ? "Pinned, with a bent leader" : "Pinned"]),
  );
  const asked = side === "waiting" ? askedTerm(state)?.key : undefined;
  const styled = new Map([...figure.terms, ...(settings.waiting ?? [])].map(({ key, runs }) => [key, runs]));
  const numbers = new Map(
    [...numberedTerms(state), ...(settings.waiting ?? [])].map(({ key, number }) => [key, number]),
  );
  const { naming } = state;
  const selected = new Set(state.selection.keys);

  return (
    <div class="column" data-side={side} role="group" aria-label={title} style={{ "--lanes": lanes }}>
      <div class="column-title muted" aria-hidden>
        {title}
      </div>
      <div class="rows">
        {keys.map((key) => (
          <div
            key={key}
            id={rowId(key)}
            class="row"
            role="option"
            aria-selected={selected.has(key)}
            aria-description={[pins.get(key), trouble?.labels.has(key) && "In conflict"].filter(Boolean).join(". ")}
            aria-current={key === asked}
            data-naming={naming?.in === "list" && naming.key === key ? "" : undefined}
            title={pins.get(key)}
            data-key={key}
            data-hovered={state.hovered.includes(key)}
            data-active={key === active}
            {...hovering(session, [key])}
          >
            {numbers.get(key) && <div class="row-number muted" aria-hidden data-number={numbers.get(key)} />}
            <RichText runs={styled.get(key) ?? [{ text: names.get(key) ?? "" }]} />
            {pins.has(key) && <PinIcon />}
            {trouble?.labels.has(key) && <IconWarning16 class="warning-icon" />}
          </div>
        ))}
        {brackets.map(({ group, first, last, lane }) => (
          <div
            key={`${group.id} ${first}`}
            class="bracket"
            aria-hidden
            title={group.name}
            data-broken={trouble?.broken.has(group.id)}
            style={{
              "--group": colorOfGroup(settings.groups, group),
              "--lane": lane,
              gridRow: `${first + 1} / ${last + 2}`,
            }}
            onClick={() => session.select(selectionOf(group.members))}
            {...hovering(session, group.members)}
          />
        ))}
        {gap && side && side !== "waiting" && (
          <div
            class="gap"
            style={{ gridRow: `${1 + (gap.before === null ? keys.length : keys.indexOf(gap.before))} / auto` }}
          />
        )}
      </div>
    </div>
  );
}
