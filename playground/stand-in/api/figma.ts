import * as v from "valibot";
import { absoluteBox } from "../model/geometry.js";
import { union } from "../model/matrix.js";
import { NotModelled } from "../not-modelled.js";
import { base64Of } from "../render/draw-image.js";
import type { Host } from "../session/host.js";
import type { PluginWindow } from "../session/plugin-window.js";
import { createClientStorage } from "./client-storage.js";
import { creation } from "./creation.js";
import { availableFonts, loadFont } from "./fonts.js";
import { libraries } from "./library-members.js";
import { MIXED, parse, refuseUnderDynamicPage } from "./member.js";
import { fontName, point } from "./schemas.js";
import { strict } from "./strict.js";

const MAX_NOTIFICATION = 100;
const EVENTS = ["selectionchange", "currentpagechange", "close"];

export interface Notice {
  message: string;
  error: boolean;
}

export interface Shell {
  window: PluginWindow;
  notifications: Notice[];
  close(): void;
}

/** The global `figma`. */
export function createFigma(host: Host, shell: Shell): PluginAPI {
  const { store, tasks } = host;
  const notify = (message: string, { error = false }: NotificationOptions = {}): object => {
    shell.notifications.push({ message: parse(v.string(), message).slice(0, MAX_NOTIFICATION), error });
    host.changed();
    return strict(host, "NotificationHandler", {});
  };

  const members = {
    ...creation(host),
    ...libraries(host),
    base64Encode: base64Of,
    apiVersion: "1.0.0",
    editorType: host.options.editorType,
    mixed: MIXED,
    get command(): string {
      return host.command;
    },

    root: host.nodeOf(store.root),
    get currentPage(): BaseNode {
      return host.nodeOf(host.page);
    },
    set currentPage(_page: BaseNode) {
      refuseUnderDynamicPage("figma.setCurrentPageAsync");
    },
    setCurrentPageAsync: (page: unknown) => tasks.later(() => host.openPage(host.layerOf(page))),
    getNodeById: () => refuseUnderDynamicPage("figma.getNodeByIdAsync"),
    getNodeByIdAsync(id: unknown): Promise<BaseNode | null> {
      const wanted = parse(v.string(), id);
      const { absentIdsAreNull, absentIdsThrow } = host.options.facts;
      const found = tasks.later(() => {
        const layer = store.find(wanted);
        return layer ? host.nodesOf([layer])[0] : null;
      });
      return found.then((node) => {
        if (node !== null || absentIdsAreNull) return node;
        if (absentIdsThrow) throw new Error("Unable to establish connection to Figma after 10 seconds");
        return new Promise<never>(() => {});
      });
    },
    listAvailableFontsAsync: (): Promise<Font[]> => tasks.later(() => availableFonts(host)),
    loadFontAsync(font: unknown): Promise<void> {
      const wanted = parse(fontName, font);
      const loading = tasks.later(() => loadFont(host, wanted));
      return host.options.facts.missingFontsThrow ? loading : loading.catch(() => new Promise<never>(() => {}));
    },

    commitUndo: () => store.commit(),
    triggerUndo: () => host.triggerUndo(),
    ...host.events.methods((event) => {
      if (event === "documentchange") throw new Error("Cannot register documentchange before every page is loaded");
      if (!EVENTS.includes(event)) throw new NotModelled(`the event "${event}"`);
      return event;
    }),

    ui: shell.window.api,
    showUI: (html: string, options: ShowUIOptions = {}) => shell.window.open(html, options),
    notify,
    closePlugin(message?: string): void {
      if (message !== undefined) notify(message);
      shell.close();
    },
    clientStorage: strict(host, "figma.clientStorage", createClientStorage(tasks)),
    viewport: strict(host, "figma.viewport", createViewport(host), ["center"]),
  };
  // The proxy answers for the rest of the API, by throwing.
  return strict(host, "figma", members, ["currentPage"]) as unknown as PluginAPI;
}

function createViewport(host: Host): object {
  return {
    get center(): Vector {
      return { ...host.center };
    },
    set center(center: Vector) {
      host.center = parse(point, center);
    },
    scrollAndZoomIntoView(nodes: unknown[]): void {
      const box = union(nodes.map((node) => absoluteBox(host.layerOf(node))));
      host.center = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      host.revealed = box;
      host.changed();
    },
  };
}
