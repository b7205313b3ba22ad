import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import manifest from "../../manifest.json";
import { DESIGNS, SAMPLES } from "../samples/index.js";
import { lineageOf } from "../stand-in/model/layer.js";
import { ACCEPTED } from "./open-files.js";
import type { Workspace } from "./workspace.js";

interface Props {
  workspace: Workspace;
  showsLayers: boolean;
  onToggleLayers: () => void;
  onFiles: (files: File[]) => void;
}

export function Toolbar({ workspace, showsLayers, onToggleLayers, onFiles }: Props): JSX.Element {
  const { editor, source, sample, theme } = workspace;
  const { host, user } = editor;
  const chooser = useRef<HTMLInputElement>(null);
  const offered = host.selectionOn(host.page).flatMap(lineageOf);
  const relaunches = manifest.relaunchButtons.filter(({ command }) => offered.some((l) => command in l.relaunchData));
  return (
    <header class="toolbar">
      <h1>
        {manifest.name} <span>playground</span>
      </h1>
      <select
        aria-label="Sample"
        value={source.sample ?? ""}
        onChange={(event) => void workspace.openAsked({ sample: event.currentTarget.value })}
      >
        {source.sample === undefined && <option value="">{sample?.name ?? "Untitled"}</option>}
        {[...SAMPLES, ...DESIGNS].map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <button title="A problem file (JSON), a drawing (SVG), or both" onClick={() => chooser.current?.click()}>
        Open…
      </button>
      <input
        ref={chooser}
        type="file"
        accept={ACCEPTED}
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
      <button disabled={editor.undoSteps === 0} onClick={() => user.undo()}>
        Undo
      </button>
      <span class="spacer" />
      {relaunches.map(({ command, name }) => (
        <button key={command} class="outlined" onClick={() => workspace.launch(command)}>
          {name}
        </button>
      ))}
      <button class={editor.running ? "outlined" : "primary"} onClick={() => workspace.launch()}>
        Run plugin
      </button>
      <button onClick={() => workspace.launch("self-check")}>Run self-check</button>
      <button aria-pressed={showsLayers} onClick={onToggleLayers}>
        Layers
      </button>
      <button aria-pressed={theme === "dark"} onClick={() => workspace.setTheme(theme === "dark" ? "light" : "dark")}>
        Dark theme
      </button>
    </header>
  );
}
