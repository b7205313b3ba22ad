import { Button, TextboxMultiline } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { passThrough } from "../controls/pass-through.js";

interface Props {
  label: string;
  hint: string;
  file: { name: string; text: string };
}

function download({ name, text }: Props["file"]): void {
  // Never revoked: the browser may read it only once the user has chosen where to save.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

/** Offers the text as well as the download, since a plugin's window may not be allowed to save files. */
export function Export({ label, hint, file }: Props): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => ref.current?.scrollIntoView({ block: "nearest" }), [label]);
  return (
    <div class="stack" ref={ref}>
      <p class="muted">{hint}</p>
      <TextboxMultiline aria-label={label} {...passThrough({ readOnly: true })} rows={5} value={file.text} />
      <div class="buttons">
        <Button secondary onClick={() => download(file)}>
          Download
        </Button>
      </div>
    </div>
  );
}
