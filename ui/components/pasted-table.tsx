import type { JSX } from "preact";
import { type Role, ROLES } from "../../figure/table/roles.js";
import { canReadAgain, giveRole, rolesOf } from "../state/pasting.js";
import { Select } from "./controls/menus.js";
import { usePanel } from "./panel-context.js";
import { TOO_LATE } from "./paste-switch.js";
import "./pasted-table.css";

const NAMES: Record<Role, string> = {
  label: "Name",
  detail: "Detail",
  number: "Number",
  group: "Group",
  order: "Order",
  translation: "Translation",
  keep: "Keep",
  ignore: "Ignore",
};
const CHOICES = ROLES.map((role) => [role, NAMES[role]] as const);
/** Enough to tell what a column holds. */
const [ROWS_SHOWN, COLUMNS_SHOWN] = [2, 100];

/** The top of the last table, with the role of each column. It needs no answer, and goes once its terms are placed. */
export function PastedTable(): JSX.Element | null {
  const { session, state } = usePanel();
  const paste = state.report?.paste;
  const table = paste?.readings[paste.chosen].table;
  const disabled = !canReadAgain(state);
  if (!paste || !table || (disabled && state.placing?.kind !== "term")) return null;
  const roles = rolesOf(paste).slice(0, COLUMNS_SHOWN);
  const { headings, rows } = table;
  const shown = [...(headings.length > 0 ? [headings] : []), ...rows.slice(0, ROWS_SHOWN)];
  return (
    <div class="pasted-table" title={disabled ? TOO_LATE : undefined}>
      <table aria-label="Roles of the columns">
        <tr>
          {roles.map((role, place) => (
            <th key={place} scope="col">
              <Select
                label={headings[place] || `Column ${place + 1}`}
                choices={CHOICES}
                value={role}
                disabled={disabled}
                onChange={(next) => session.update((now) => giveRole(now, place, next))}
              />
            </th>
          ))}
        </tr>
        {shown.map((cells, row) => (
          <tr key={row} data-heading={cells === headings}>
            {roles.map((role, place) => (
              <td key={place} dir="auto" data-role={role}>
                {cells[place]}
              </td>
            ))}
          </tr>
        ))}
      </table>
    </div>
  );
}
