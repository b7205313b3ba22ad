import { Button, FileUploadButton, TextboxMultiline } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { decodeText, matchTerms, readTerms } from "../../../figure/table/index.js";
import { messageOf } from "../../message-of.js";
import { applyTerms, describeMatch } from "../../state/terms.js";
import { Section } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";

export function TermTable(): JSX.Element {
  const { session, figure } = usePanel();
  const [text, setText] = useState("");
  const [report, setReport] = useState<{ lines: string[]; isError: boolean } | null>(null);

  async function use(source: string | File): Promise<void> {
    try {
      const table: ReturnType<typeof decodeText> =
        typeof source === "string" ? { text: source } : decodeText(new Uint8Array(await source.arrayBuffer()));
      setText(table.text);
      const match = matchTerms(readTerms(table.text), figure.items);
      session.edit((settings) => applyTerms(settings, match));
      setReport({ lines: [...describeMatch(match), ...(table.notice ? [table.notice] : [])], isError: false });
    } catch (error) {
      setReport({ lines: [messageOf(error)], isError: true });
    }
  }

  return (
    <Section title="Groups and orders from a table">
      <TextboxMultiline
        aria-label="Table"
        placeholder="Paste rows of: label, group, order"
        rows={3}
        value={text}
        onValueInput={setText}
      />
      <div class="buttons">
        <Button secondary disabled={text.trim() === ""} onClick={() => void use(text)}>
          Use table
        </Button>
        <FileUploadButton
          secondary
          aria-label="Open a file…"
          acceptedFileTypes={[".csv", ".tsv", ".txt"]}
          // Choosing the same file again, once it has been corrected, would otherwise raise no change.
          onClick={({ currentTarget }) => (currentTarget.value = "")}
          onSelectedFiles={([file]) => void use(file)}
        >
          Open a file…
        </FileUploadButton>
      </div>
      <div class="table-report" aria-live="polite" data-error={report?.isError}>
        {report?.lines.map((line, index) => (
          <p key={index}>{line}</p>
        ))}
      </div>
    </Section>
  );
}
