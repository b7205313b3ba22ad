import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Canvas } from "./canvas.js";
import { LayerList } from "./layer-list.js";
import { sourceOfFiles } from "./open-files.js";
import { PluginFrame } from "./plugin-frame.js";
import { themeClass } from "./theme.js";
import { Toast } from "./toast.js";
import { Toolbar } from "./toolbar.js";
import type { Workspace } from "./workspace.js";

/** In pixels. The style sheet gets them as variables. */
const SIZES = { toolbar: 48, footer: 64, gutter: 12, list: 220 };
const LEAST_AREA = 200;

/** The part of the window in which the canvas shows. */
function freeArea(panelWidth: number | undefined, showsLayers: boolean): Rect {
  const right = innerWidth - (showsLayers ? SIZES.list + SIZES.gutter : 0);
  const x = Math.min(panelWidth === undefined ? 0 : SIZES.gutter + panelWidth, right - LEAST_AREA);
  const height = Math.max(LEAST_AREA, innerHeight - SIZES.toolbar - SIZES.footer);
  return { x, y: SIZES.toolbar, width: right - x, height };
}

export function App({ workspace }: { workspace: Workspace }): JSX.Element {
  const { editor, serial, panelSerial, source, sample, theme } = workspace;
  const [, refresh] = useState({});
  const [showsLayers, setShowsLayers] = useState(false);
  const panel = editor.ui.window;
  const area = freeArea(panel?.visible ? panel.width : undefined, showsLayers);

  useLayoutEffect(() => {
    workspace.onChange = () => refresh({});
    addEventListener("resize", workspace.onChange);
    return () => removeEventListener("resize", workspace.onChange);
  }, [workspace]);
  useLayoutEffect(() => {
    const askFirst = (event: BeforeUnloadEvent): void => {
      if (workspace.hasWork) event.preventDefault();
    };
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [workspace]);
  useLayoutEffect(() => {
    document.documentElement.className = themeClass(theme);
  }, [theme]);

  const openFiles = (files: File[]): void => {
    sourceOfFiles(files)
      .then((chosen) => workspace.openAsked(chosen))
      .catch((error: unknown) => workspace.complain(error));
  };

  return (
    <main
      style={Object.fromEntries(Object.entries(SIZES).map(([name, size]) => [`--${name}`, `${size}px`]))}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        openFiles([...(event.dataTransfer?.files ?? [])]);
      }}
    >
      <Toolbar
        {...{ workspace, showsLayers }}
        onToggleLayers={() => setShowsLayers(!showsLayers)}
        onFiles={openFiles}
      />
      <Canvas key={serial} editor={editor} area={area} />
      <footer style={{ marginLeft: `${area.x}px` }}>
        <p>A stand-in for Figma. Drag layers, double-click text, scroll to pan, Ctrl+scroll to zoom.</p>
        <p>{sample?.credit}</p>
      </footer>
      {panel && (
        <PluginFrame
          key={`${panelSerial} ${panel.serial}`}
          {...{ editor, theme }}
          state={panel}
          workers={source.workers ?? true}
          onSend={(message) => workspace.fromPanel(message)}
        />
      )}
      {showsLayers && <LayerList editor={editor} />}
      <Toast key={`toast ${serial}`} notices={editor.notifications} />
    </main>
  );
}
