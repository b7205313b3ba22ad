import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import manifest from "../../manifest.json";
import type { Editor } from "../stand-in/index.js";
import type { WindowState } from "../stand-in/session/plugin-window.js";
import { PANEL_URL, panelPage } from "./panel-page.js";
import { themeClass, type Theme } from "./theme.js";

interface Props {
  editor: Editor;
  state: WindowState;
  theme: Theme;
  workers: boolean;
  onSend: (message: unknown) => void;
}

/** The plugin's window. It relays messages between the panel in its iframe and the main thread. */
export function PluginFrame({ editor, state, theme, workers, onSend }: Props): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const [isLoaded, setLoaded] = useState(false);
  // Figma holds messages back until the panel has loaded.
  const early = useRef<unknown[] | null>([]);
  const isWritten = useRef(false);
  const post = (message: object | string): void => frame.current?.contentWindow?.postMessage(message, "*");
  const relay = (pluginMessage: unknown): void => post({ pluginMessage, pluginId: manifest.id });

  useLayoutEffect(() => {
    const onMessage = ({ source, data }: MessageEvent<{ pluginMessage?: unknown } | null>): void => {
      if (source !== frame.current?.contentWindow || data?.pluginMessage === undefined) return;
      onSend(data.pluginMessage);
    };
    addEventListener("message", onMessage);
    const stop = editor.ui.listen((message) => (early.current ? early.current.push(message) : relay(message)));
    return () => {
      removeEventListener("message", onMessage);
      stop();
    };
  }, [editor]);

  useEffect(() => {
    if (isLoaded && state.themeColors) post({ themeClass: themeClass(theme) });
  }, [isLoaded, theme]);

  // The frame loads twice: first empty, and again once it has written the page.
  const onLoad = (): void => {
    if (!isWritten.current) {
      isWritten.current = true;
      return post(panelPage(state, theme, workers));
    }
    early.current?.forEach(relay);
    early.current = null;
    setLoaded(true);
  };

  const title = state.title ?? manifest.name;
  return (
    <section class="card plugin-window" aria-label="Plugin window" hidden={!state.visible}>
      <header>
        <h2>{title}</h2>
        <button aria-label="Close plugin" onClick={() => editor.close()}>
          ✕
        </button>
      </header>
      <iframe
        ref={frame}
        title={title}
        src={PANEL_URL}
        width={state.width}
        height={state.height}
        data-loaded={isLoaded ? state.serial : undefined}
        onLoad={onLoad}
      />
    </section>
  );
}
