import { Button, TextboxMultiline } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { problemFile } from "../../state/problem-file.js";
import { passThrough } from "../controls/pass-through.js";
import { usePanel } from "../panel-context.js";

function download({ name, text }: { name: string; text: string }): void {
  // Never revoked: the browser may read it only once the user has chosen where to save.
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

/** Offers the text as well as the download, since a plugin's window may not be allowed to save files. */
export function ExportProblem(): JSX.Element {
  const { search } = usePanel().state;
  const plan = search?.plan;
  const file = useMemo(() => plan && problemFile(plan), [plan]);
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => ref.current?.scrollIntoView({ block: "nearest" }), []);
  if (!file) return <p class="muted">There is nothing to export.</p>;
  return (
    <div class="stack" ref={ref}>
      <p class="muted">
        For the command line, or to report a bad result. It holds the labels’ text and positions, but no artwork.
      </p>
      <TextboxMultiline aria-label="Problem file" {...passThrough({ readOnly: true })} rows={5} value={file.text} />
      <div class="buttons">
        <Button secondary onClick={() => download(file)}>
          Download
        </Button>
      </div>
    </div>
  );
}
