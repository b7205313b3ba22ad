import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { GroupSetting, Key } from "../../../figure/model/settings.js";
import { colorOfGroup } from "../../../figure/model/group-colors.js";
import { renameGroup, setMembers } from "../../state/groups.js";
import { addOrder } from "../../state/orders.js";
import { selectionOf } from "../../state/selection.js";
import { TextInput } from "../controls/fields.js";
import { Menu } from "../controls/menus.js";
import { usePanel } from "../panel-context.js";
import { RuleRow } from "./rule-row.js";

function GroupDetails({ group: { id, members } }: { group: GroupSetting }): JSX.Element {
  const { session, state, settings, names } = usePanel();
  const selected = state.selection.keys;
  const change = (keys: Key[]): void => session.edit((now) => setMembers(now, id, keys));
  const putBefore = (other: GroupSetting): void =>
    session.edit((now) => addOrder(now, [{ group: id }, { group: other.id }]));

  return (
    <>
      <p class="muted">{members.map((key) => names.get(key)).join(", ")}</p>
      <div class="buttons">
        <Button
          secondary
          disabled={selected.every((key) => members.includes(key))}
          onClick={() => change([...members, ...selected])}
        >
          Add selected
        </Button>
        <Button
          secondary
          disabled={!selected.some((key) => members.includes(key))}
          onClick={() => change(members.filter((key) => !selected.includes(key)))}
        >
          Remove selected
        </Button>
        <Menu
          label="Put before"
          actions={settings.groups
            // No label can come before itself.
            .filter((other) => !other.members.some((key) => members.includes(key)))
            .map((other) => ({ text: other.name, run: () => putBefore(other) }))}
        />
      </div>
    </>
  );
}

interface Props {
  group: GroupSetting;
  isNaming: boolean;
  onNamed: () => void;
}

export function GroupRow({ group, isNaming, onNamed }: Props): JSX.Element {
  const { session, settings } = usePanel();
  const { id, name, members } = group;
  const nameRef = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!isNaming) return;
    nameRef.current?.querySelector("input")?.focus();
    onNamed();
  }, [isNaming]);

  const summary = (
    <>
      <div class="swatch" style={{ "--group": colorOfGroup(settings.groups, group) }} />
      <div class="group-name" ref={nameRef}>
        <TextInput
          label="Group name"
          value={name}
          onChange={(text) => session.edit((now) => renameGroup(now, id, text))}
        />
      </div>
    </>
  );
  const tool = (
    <button
      class="plain-button muted member-count"
      aria-label={`Select its ${members.length} labels`}
      title="Select its labels"
      onClick={() => session.select(selectionOf(members))}
    >
      {members.length}
    </button>
  );
  return (
    <RuleRow rule={group} name={name} summary={summary} tool={tool}>
      <GroupDetails group={group} />
    </RuleRow>
  );
}
