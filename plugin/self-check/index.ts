// "Run self-check": tries the plugin in the editor that it finds itself in. It reports only on layers of its own
// making, so the report holds nothing of the user's.
import { version } from "../../package.json";
import { send } from "../channel.js";
import type { ToPanel } from "../messages.js";
import { causeOf } from "../wording.js";
import { PROBES, type Probes } from "./probes.js";
import { REQUIREMENTS } from "./requirements.js";
import { Scratch } from "./scratch.js";
import { beginTrial, connectPanel } from "./trial.js";
import { UNDO_PROBES } from "./undo-probes.js";

/** A question with its answer, or with the reason why it has none. */
type Finding = [question: string, answer: boolean | string];

async function ask(probes: Probes, scratch: Scratch): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [question, probe] of Object.entries(probes)) {
    try {
      if (figma.currentPage.id !== scratch.page.id) throw new Error("The page was left.");
      findings.push([question, await probe(scratch)]);
    } catch (error) {
      findings.push([question, causeOf(error)]);
    }
    scratch.clear();
  }
  return findings;
}

function checkLine([question, answer]: Finding): string {
  return answer === true ? `ok: ${question}` : `FAILED: ${question}${answer === false ? "" : `. ${answer}`}`;
}

function factLine([question, answer]: Finding): string {
  return `${question}: ${typeof answer === "string" ? `not settled. ${answer}` : answer}`;
}

/** `openPanel` opens it hidden. It lays the sample out, and is shown with the report. */
export async function runSelfCheck(editor: ToPanel["start"]["editor"], openPanel: () => void): Promise<void> {
  figma.notify("Running the self-check. Leave the canvas alone until the report appears.");
  const scratch = new Scratch();
  figma.on("close", () => scratch.remove());
  const update = connectPanel(editor);
  openPanel();
  const facts = await ask({ ...PROBES, ...UNDO_PROBES }, scratch);
  const checks = await ask(REQUIREMENTS, scratch);
  const trial = await beginTrial(scratch, update).catch((error: unknown) => {
    checks.push(["The sample is inserted", causeOf(error)]);
    return {};
  });
  checks.push(...(await ask(trial, scratch)));
  scratch.remove();

  const report = [
    `Boundary Labels ${version}, editor ${editor}, API ${figma.apiVersion}`,
    "",
    ...checks.map(checkLine),
    "",
    ...facts.map(factLine),
  ];
  send("self-check", { failures: checks.filter(([, answer]) => answer !== true).length, report: report.join("\n") });
  figma.ui.show();
}
