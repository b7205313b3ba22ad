import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { termList } from "../../state/term-list.js";
import { usePanel } from "../panel-context.js";

/** A plugin's window is refused `navigator.clipboard`, but may answer a copy command of its own. */
function copy(text: string): boolean {
  const answer = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  };
  document.addEventListener("copy", answer);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", answer);
  return isCopied;
}

export function CopyTable(): JSX.Element {
  const { session, figure, settings } = usePanel();
  function run(): void {
    const note = copy(termList(figure, settings, "\t").text)
      ? ({ tone: "done", message: "Copied. Paste it into a spreadsheet." } as const)
      : ({ tone: "error", message: "The clipboard was refused. Use Export terms." } as const);
    session.update((state) => ({ ...state, note }));
  }
  return (
    <Button secondary onClick={run}>
      Copy as table
    </Button>
  );
}
