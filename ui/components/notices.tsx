import { Button, IconCloseSmall24, IconInfo16, IconWarning16 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { numberClashes } from "../../figure/model/numbers.js";
import { scriptNotices } from "../../figure/text/scripts.js";
import { count } from "../../src/explain/wording.js";
import { keepOnArtboard, outgrowsArtboard } from "../state/artboard.js";
import { heldByHand } from "../state/hand-pins.js";
import { discardKept } from "../state/opening.js";
import { unpin } from "../state/pins.js";
import { choicesOf, type Paste } from "../state/state.js";
import type { Action } from "./controls/menus.js";
import { ToolButton } from "./controls/tool-button.js";
import { type Panel, usePanel } from "./panel-context.js";
import { PasteSwitch } from "./paste-switch.js";

interface Notice {
  id: string;
  lines: string[];
  action?: Action;
  isError?: boolean;
  paste?: Paste;
  /** Set for a notice that may come back later with the same words. */
  dismiss?: () => void;
}

function unpairedNotice({ figure: { unpaired } }: Panel, run: () => void): Notice | false {
  const [anchors, texts] = [unpaired.anchors.length, unpaired.texts.length];
  const message = [
    ...(anchors > 0 ? [`${count(anchors, "anchor has", "anchors have")} no text.`] : []),
    ...(texts > 0 ? [`${count(texts, "text has", "texts have")} no anchor.`] : []),
  ].join(" ");
  return message !== "" && { id: message, lines: [message], action: { text: "Show pairs", run } };
}

function handNotice({ session, figure, settings }: Panel): Notice | false {
  const pins = heldByHand(figure, settings);
  const bent = pins.filter(({ route }) => route).length;
  const message = [
    ...(pins.length > bent
      ? [
          `${count(pins.length - bent, "label stays", "labels stay")} where you dragged ${pins.length - bent > 1 ? "them" : "it"}.`,
        ]
      : []),
    ...(bent > 0 ? [`${count(bent, "leader stays", "leaders stay")} as you bent ${bent > 1 ? "them" : "it"}.`] : []),
  ].join(" ");
  const run = (): void =>
    session.edit((now) =>
      unpin(
        now,
        pins.map(({ label }) => label),
      ),
    );
  return message !== "" && { id: message, lines: [message], action: { text: "Release", run } };
}

function noticesOf(panel: Panel, onShowPairs: () => void): Notice[] {
  const { session, state, figure } = panel;
  const { report, withoutKept } = state;
  const choices = choicesOf(state).map(({ id, message, action }) => ({
    id,
    lines: [message],
    action: { text: action, run: () => session.send("choose", { id }) },
  }));
  const notices: (Notice | false | null)[] = [
    report && { id: "report", ...report, dismiss: () => session.update((now) => ({ ...now, report: null })) },
    withoutKept && {
      id: "kept",
      lines: ["Your changes from last time are kept, and not yet applied."],
      action: { text: "Discard", run: () => session.update(discardKept) },
    },
    handNotice(panel),
    outgrowsArtboard(state) && {
      id: "artboard",
      lines: ["Some labels would stand off the artboard."],
      action: { text: "Keep them on it", run: () => session.update(keepOnArtboard) },
    },
    ...choices.filter(({ id }) => id !== "wrap"),
    unpairedNotice(panel, onShowPairs),
    ...[
      ...numberClashes([...figure.terms, ...(panel.settings.waiting ?? [])]),
      ...scriptNotices(figure.terms),
      ...figure.notices,
    ].map((message) => ({ id: message, lines: [message] })),
    // The offer to group a figure with its labels stays for good, and must not hide what is wrong.
    ...choices.filter(({ id }) => id === "wrap"),
  ];
  return notices.flatMap((notice) => notice || []);
}

/** What the user should know, each with the one thing that they can do about it. Only the first shows until asked. */
export function Notices({ onShowPairs }: { onShowPairs: () => void }): JSX.Element {
  const panel = usePanel();
  const { session, state } = panel;
  // Notices are frozen during a drag, since adding or removing one would move the preview under the pointer.
  const notices = useRef<Notice[]>([]);
  if (!state.dragged) notices.current = noticesOf(panel, onShowPairs).filter(({ id }) => !state.dismissed.includes(id));
  const point = (pointedChoice: string | null) => (): void => session.update((now) => ({ ...now, pointedChoice }));
  const hide = (id: string): void => session.update((now) => ({ ...now, dismissed: [...now.dismissed, id] }));
  const all = notices.current;
  const [isOpen, setOpen] = useState(false);
  const [isCut, setCut] = useState(false);
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const line = ref.current?.querySelector("p");
    if (!isOpen) setCut(!!line && line.scrollHeight > line.clientHeight);
  });
  // An error is the answer to what the user just did, so it shows in full.
  const error = state.report?.isError && isCut ? state.report : null;
  useLayoutEffect(() => setOpen(false), [all.length === 0, state.placing === null]);
  useLayoutEffect(() => void (error && setOpen(true)), [error]);
  const more = all.length - 1 + Math.max(0, (all[0]?.lines.length ?? 0) - 1);
  return (
    <div ref={ref} class="notices" aria-live="polite" onKeyDown={({ key }) => key === "Escape" && setOpen(false)}>
      {all.length > 0 && (
        <div class="notice-list" data-open={isOpen}>
          {all.slice(0, isOpen ? undefined : 1).map(({ id, lines, action, isError, paste, dismiss }, place) => (
            // Keyed by place, so that the focus stays on Dismiss when the next notice moves up.
            <div
              key={place}
              class="notice"
              onPointerEnter={point(id)}
              onPointerLeave={point(null)}
              onFocusIn={point(id)}
            >
              {isError ? <IconWarning16 class="warning-icon" /> : <IconInfo16 />}
              <div class="notice-lines">
                {paste && <PasteSwitch paste={paste} />}
                {lines.slice(0, isOpen ? undefined : 1).map((line, index) => (
                  <p key={index}>{line}</p>
                ))}
              </div>
              {action && (
                <Button secondary onClick={action.run}>
                  {action.text}
                </Button>
              )}
              {place === 0 && (more > 0 || isCut) && (
                <button class="plain-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
                  {isOpen ? "Less" : more > 0 ? `${more} more` : "More"}
                </button>
              )}
              <ToolButton label="Dismiss" onClick={dismiss ?? (() => hide(id))}>
                <IconCloseSmall24 />
              </ToolButton>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
