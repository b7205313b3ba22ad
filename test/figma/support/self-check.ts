import type { ToPanel } from "../../../plugin/messages.js";
import { Panel } from "./panel.js";

/** Plays the hidden panel, which acts unasked. Returns what it does with each message from the main thread. */
export function hiddenPanel(send: (message: unknown) => void, received: unknown[]) {
  const panel = new Panel({ send, received, settle: async () => {} });
  let isDue = false;
  return (message: unknown) => {
    const [name] = message as [keyof ToPanel];
    if (name === "start") isDue = true;
    if (name === "reading" && isDue) {
      isDue = false;
      send(["apply", panel.request()]);
    }
    if (name !== "outcome") return;
    const outcome = panel.last("outcome");
    if (outcome.state === "remeasured") send(["apply", panel.request({}, outcome.sizes)]);
    else send([outcome.state === "done" ? "close" : "show", null]);
  };
}

/** The report, with what it says of each fact, and its checks that failed. */
export function reportIn(received: unknown[]) {
  const [, result] = (received as [string, ToPanel["self-check"]][]).find(([name]) => name === "self-check")!;
  const lines = result.report.split("\n");
  const facts = lines.map((line) => line.split(": ")).filter(([name]) => /^[a-z]+[A-Z]\w+$/.test(name));
  return {
    ...result,
    facts: Object.fromEntries(facts.map(([name, said]) => [name, { true: true, false: false }[said] ?? "open"])),
    failed: lines.filter((line) => line.startsWith("FAILED")),
  };
}
