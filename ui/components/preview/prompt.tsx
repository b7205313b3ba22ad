import { Button } from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";
import type { PickPurpose } from "../../../plugin/messages.js";
import { commit, nextCheckpoint } from "../../state/editing.js";
import { splitGroup } from "../../state/groups.js";
import { askedTerm, skipTerm, stopPlacing } from "../../state/placing.js";
import type { Split, State } from "../../state/state.js";
import { hovering, type Panel, usePanel } from "../panel-context.js";

interface Said {
  words: ComponentChildren;
  buttons?: [text: string, transition: (state: State) => State][];
}

const PICK: Record<PickPurpose, string> = {
  "keep-clear": "Select the layer to keep clear of, on the canvas.",
  "label-like": "Select a text layer or a component to copy, on the canvas.",
  "leader-like": "Select a layer whose stroke to copy, on the canvas.",
};

/** The saving is that of a layout found afresh. */
function split({ group, parts }: Split): (state: State) => State {
  return (state) => {
    const next = nextCheckpoint(state, ({ settings }) => ({ settings: splitGroup(settings, group, parts) }));
    return commit(state, { ...next, previous: undefined });
  };
}

function Name({ text }: { text: string | undefined }): JSX.Element {
  return <strong dir="auto">{text}</strong>;
}

function saidOf({ session, state, figure, settings, names }: Panel): Said | null {
  const { picking, placing, naming, advice, dismissed } = state;
  const term = askedTerm(state);
  if (picking) return { words: PICK[picking], buttons: [["Cancel", (now) => ({ ...now, picking: null })]] };
  if (term) {
    const words = (
      <>
        Click <Name text={names.get(term.key)} /> in the picture.{" "}
        <span class="muted">{settings.waiting?.length} to go</span>
      </>
    );
    return {
      words,
      buttons: [
        ["Skip", skipTerm],
        ["Stop", stopPlacing],
      ],
    };
  }
  if (placing?.kind === "further-anchor") {
    return {
      words: (
        <>
          Click the other spot for <Name text={names.get(placing.key)} />.
        </>
      ),
      buttons: [["Cancel", stopPlacing]],
    };
  }
  if (placing) return { words: "Click the spot to label.", buttons: [["Cancel", stopPlacing]] };
  if (figure.items.length === 0 && !naming) return { words: "Click a part of the picture, and type its name." };

  const offer = advice.splits.find(({ group }) => !dismissed.includes(group));
  const group = settings.groups.find(({ id }) => id === offer?.group);
  if (!offer || !group) return null;
  const words = (
    <span {...hovering(session, group.members)}>
      Splitting <Name text={group.name} /> would shorten the leaders by {Math.round(100 * offer.saving)}%.
    </span>
  );
  return {
    words,
    buttons: [
      ["Split", split(offer)],
      ["Keep", (now) => ({ ...now, dismissed: [...now.dismissed, group.id] })],
    ],
  };
}

/** What the panel is waiting for, or has to offer. It lies over the preview, so that the picture does not move for it. */
export function Prompt(): JSX.Element {
  const panel = usePanel();
  const said = saidOf(panel);
  return (
    <div class="prompt" aria-live="polite">
      {said && <p>{said.words}</p>}
      {said?.buttons?.map(([text, transition]) => (
        <Button key={text} secondary onClick={() => panel.session.update(transition)}>
          {text}
        </Button>
      ))}
    </div>
  );
}
