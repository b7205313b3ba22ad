import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { count } from "../../../src/explain/wording.js";
import { oneLine } from "../../../figure/text/wrap.js";
import { membersOf } from "../../state/set.js";
import { chooseOptions, renumberSet } from "../../state/sharing.js";
import { editedFigure, type Member } from "../../state/state.js";
import { Section, SelectField } from "../controls/fields.js";
import { Select } from "../controls/menus.js";
import { usePanel } from "../panel-context.js";
import "./set.css";

function titleOf({ state }: Member): string {
  const figure = editedFigure(state);
  return `${oneLine(figure?.boundary.name ?? "")} (${count(figure?.terms.length ?? 0, "label")})`;
}

/** Turns from one figure of the set to another. */
export function SetBar(): JSX.Element | null {
  const { session, state, figure } = usePanel();
  const members = membersOf(state);
  if (members.length === 0) return null;
  const at = members.findIndex(({ id }) => id === figure.id);
  const turnTo = (id: string): void => session.send("member", { figure: id });
  return (
    <div class="set-bar" role="group" aria-label="Figures of the set">
      <span class="muted">
        {at + 1} of {members.length}
      </span>
      <Select
        label="Shown figure"
        choices={members.map((member) => [member.id, titleOf(member)] as const)}
        value={figure.id}
        onChange={turnTo}
      />
      <Button secondary onClick={() => turnTo(members[(at + 1) % members.length].id)}>
        Next
      </Button>
    </div>
  );
}

export function SetSettings(): JSX.Element | null {
  const { session, state, settings } = usePanel();
  if (!state.set) return null;
  const { options } = state.set;
  return (
    <Section title="Set">
      {settings.style.numbered && (
        <>
          <SelectField
            label="Numbers"
            choices={[
              ["run-on", "Run on through the set"],
              ["by-name", "Same name, same number"],
            ]}
            value={options.numbers}
            onChange={(numbers) => session.update((now) => chooseOptions(now, { ...options, numbers }))}
          />
          <SelectField
            label="Lists"
            choices={[
              ["each", "One for each figure"],
              ["one", "One for the set"],
            ]}
            value={options.list}
            onChange={(list) => session.update((now) => chooseOptions(now, { ...options, list }))}
          />
        </>
      )}
      <div class="buttons">
        {settings.style.numbered && (
          <Button secondary onClick={() => session.update(renumberSet)}>
            Renumber the set
          </Button>
        )}
        <Button secondary onClick={() => session.send("member", { figure: null })}>
          Work on this one alone
        </Button>
      </div>
    </Section>
  );
}
