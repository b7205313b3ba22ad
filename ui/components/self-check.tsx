import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ToPanel } from "../../plugin/messages.js";
import { count } from "../../src/explain/wording.js";
import "./self-check.css";

export function SelfCheck({ failures, report }: ToPanel["self-check"]): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  const [status, setStatus] = useState("");
  // A plugin's window has no `navigator.clipboard`.
  const copy = (): void => {
    field.current?.select();
    setStatus(document.execCommand("copy") ? "Copied." : "The report is selected. Copy it with the keyboard.");
  };
  return (
    <main class="panel" aria-label="Boundary Labels">
      <div class="self-check">
        <div>
          <h1>{failures === 0 ? "The self-check passed." : `${count(failures, "check")} failed.`}</h1>
          <p class="muted">Paste this into a bug report. It holds nothing from your file.</p>
        </div>
        <textarea ref={field} aria-label="Report" readOnly value={report} />
        <div class="self-check-actions">
          <Button onClick={copy}>Copy report</Button>
          <p role="status">{status}</p>
        </div>
      </div>
    </main>
  );
}
