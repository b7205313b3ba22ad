import { Button, FileUploadButton, TextboxMultiline } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Decoded, decodeText } from "../../../figure/table/decode-text.js";
import { isWorkbook, workbookText } from "../../../figure/table/workbook.js";
import type { Run } from "../../../figure/text/runs.js";
import { styledCells } from "../../clipboard-html.js";
import { refuseList, takeList } from "../../state/pasting.js";
import { usePanel } from "../panel-context.js";

/** Far more than the longest list that a figure can hold, and little enough to read at once. */
const MOST_BYTES = 2 ** 20;

/** Takes a list or a table, typed, pasted or from a file. */
export function TermList({ placeholder, rows }: { placeholder: string; rows: number }): JSX.Element {
  const { session } = usePanel();
  const [text, setText] = useState("");
  // The box holds plain text, so the styles of what is pasted into it wait here.
  const styled = useRef<Run[][][]>();

  async function open(file: File): Promise<void> {
    try {
      if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than 1 MB, so it is no list of terms.`);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const decoded: Decoded = isWorkbook(bytes) ? { text: await workbookText(bytes) } : decodeText(bytes);
      styled.current = undefined;
      setText(decoded.text);
      session.update((state) => takeList(state, decoded.text, { notice: decoded.notice }));
    } catch (error) {
      session.update((state) => refuseList(state, error));
    }
  }

  return (
    <>
      <div onPaste={(event) => (styled.current = styledCells(event))}>
        <TextboxMultiline
          aria-label="Terms"
          placeholder={placeholder}
          rows={rows}
          value={text}
          onValueInput={setText}
        />
      </div>
      <div class="buttons">
        <Button
          secondary
          disabled={text.trim() === ""}
          onClick={() => session.update((now) => takeList(now, text, { styled: styled.current }))}
        >
          Use terms
        </Button>
        <FileUploadButton
          secondary
          aria-label="Open a file…"
          acceptedFileTypes={[".csv", ".tsv", ".txt", ".xlsx"]}
          // Choosing the same file again, once it has been corrected, would otherwise raise no change.
          onClick={({ currentTarget }) => (currentTarget.value = "")}
          onSelectedFiles={([file]) => void open(file)}
        >
          Open a file…
        </FileUploadButton>
      </div>
    </>
  );
}
