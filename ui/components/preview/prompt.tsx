import { Button } from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";
import type { PickPurpose } from "../../../plugin/messages.js";
import { askedTerm, skipTerm, stopPlacing } from "../../state/placing.js";
import type { State } from "../../state/state.js";
import { type Panel, usePanel } from "../panel-context.js";

interface Said {
  words: ComponentChildren;
  buttons?: [text: string, transition: (state: State) => State][];
}

const PICK: Record<PickPurpose, string> = {
  "keep-clear": "Select the layer to keep clear of, on the canvas.",
  "label-like": "Select a text layer or a component to copy, on the canvas.",
  "leader-like": "Select a layer whose stroke to copy, on the canvas.",
};

function Name({ text }: { text: string | undefined }): JSX.Element {
  return <strong dir="auto">{text}</strong>;
}

function saidOf({ state, figure, settings, names }: Panel): Said | null {
  const { picking, placing, naming } = state;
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
          Click the other {placing.endsSpan ? "end of" : "spot for"} <Name text={names.get(placing.key)} />.
        </>
      ),
      buttons: [["Cancel", stopPlacing]],
    };
  }
  if (placing) return { words: "Click the spot to label.", buttons: [["Cancel", stopPlacing]] };
  return figure.terms.length === 0 && !naming ? { words: "Click a part of the picture, and type its name." } : null;
}

/** Tells the user what the panel is waiting for. It overlays the preview, so that the picture does not shift. */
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
