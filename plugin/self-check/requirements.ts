// What the plugin takes for granted, and the stand-in has no switch for. A "no" here is a fault to be mended.
import { inTime } from "../canvas/look-up.js";
import { ECHO } from "../last-apply.js";
import { readEntry, writeEntry } from "../record/entries.js";
import { undoStep } from "../write/transaction.js";
import { addText, PROBE_KEY, type Probes } from "./probes.js";
import { awaitUndo } from "./undo-probes.js";

export const REQUIREMENTS: Probes = {
  async "Text has its new size at once"(scratch) {
    const text = await addText(scratch);
    const { width } = text;
    text.characters += " and pupil";
    return text.width > width;
  },
  async "A styled range is read as it was set"(scratch) {
    const text = await addText(scratch);
    text.setRangeFontSize(0, 2, 30);
    const [{ end, fontSize }] = text.getStyledTextSegments(["fontSize"]);
    return end === 2 && fontSize === 30;
  },
  async "A vector's vertices keep their order"(scratch) {
    const vector = scratch.add(figma.createVector());
    const vertices = [20, 0, 10].map((x, at) => ({ x, y: 10 * at }));
    await vector.setVectorNetworkAsync({ vertices, segments: [0, 1].map((start) => ({ start, end: start + 1 })) });
    const [first, second, third] = vector.vectorNetwork.vertices;
    return first.y < second.y && second.y < third.y;
  },
  "An absolute child leaves an auto-layout as it was"(scratch) {
    const row = Object.assign(scratch.add(figma.createFrame()), { layoutMode: "HORIZONTAL" });
    const [inFlow, absolute] = [0, 1].map(() => scratch.add(figma.createRectangle()));
    row.appendChild(inFlow);
    const before = String([row.width, inFlow.x]);
    row.insertChild(0, absolute);
    absolute.layoutPositioning = "ABSOLUTE";
    return String([row.width, inFlow.x]) === before;
  },
  async "Plugin data is undone with the layers"(scratch) {
    const layer = scratch.add(figma.createRectangle());
    writeEntry(scratch.frame, PROBE_KEY, "1");
    undoStep();
    await awaitUndo(() => layer.removed);
    return readEntry(scratch.frame, PROBE_KEY) === "";
  },
  async "A write is reported in time"(scratch) {
    const page = figma.currentPage;
    const { id } = scratch.add(figma.createRectangle());
    let listener: (event: NodeChangeEvent) => void = () => undefined;
    const reported = new Promise<boolean>((resolve) => {
      listener = ({ nodeChanges }) => nodeChanges.some((change) => change.id === id) && resolve(true);
    });
    page.on("nodechange", listener);
    const isReported = await inTime(() => reported, ECHO);
    page.off("nodechange", listener);
    return isReported === true;
  },
};
