import { expect, test } from "vitest";
import { drive, eventually, type Panel, usePlayground } from "./panel/driver.js";
import { CONFLICT } from "./panel/scenes.js";

const open = usePlayground();

/** These tests change how the panel's workers behave. */
const OWN_PANEL = { sharesPanel: false };

/** Makes solves long without a clock: the real worker reports its progress, but its answers are held back. */
async function holdAnswers({ frame }: Panel) {
  const gate = await frame.evaluateHandle(() => {
    const state = { isShut: true, held: [] as (() => void)[], ended: 0 };
    const gated = new WeakSet<Worker>();
    const { postMessage, terminate } = Worker.prototype;
    Worker.prototype.postMessage = function (this: Worker, request: { pace?: string }) {
      const deliver = this.onmessage!.bind(this);
      // The thumbnails have workers of their own, which are left alone.
      if (request.pace === "watched" && !gated.has(this)) {
        gated.add(this);
        this.onmessage = (event) => {
          if (state.isShut && event.data.kind === "answer") state.held.push(() => this.onmessage && deliver(event));
          else deliver(event);
        };
      }
      postMessage.call(this, request);
    };
    Worker.prototype.terminate = function (this: Worker) {
      if (gated.has(this)) state.ended++;
      terminate.call(this);
    };
    return state;
  });
  return {
    held: () => gate.evaluate(({ held }) => held.length),
    ended: () => gate.evaluate(({ ended }) => ended),
    open: () =>
      gate.evaluate((state) => {
        state.isShut = false;
        for (const deliver of state.held.splice(0)) deliver();
      }),
  };
}

async function pin({ row, button, frame }: Panel, name: string, side: string) {
  await row(name).click();
  await button(/^Pin:/).click();
  await frame.getByRole("radio", { name: `Pin to the ${side} side` }).click();
}

test("a long solve shows its progress and its best layout, and Cancel ends it and keeps that layout", async () => {
  const panel = await open(OWN_PANEL);
  const gate = await holdAnswers(panel);
  await pin(panel, "Lens", "right");
  await panel.frame.getByRole("progressbar").waitFor();
  await eventually(() => panel.rows("Right")).toContain("Lens");
  await eventually(panel.status).toBe("Looking for a better layout…");

  await panel.button("Cancel").click();
  await eventually(gate.ended).toBe(1);
  expect(await panel.status()).toMatch(/^Stopped early\. 7 labels placed/);
  expect((await panel.apply()).side("right")).toContain("Lens");

  await gate.open();
  await panel.button("Search again").click();
  await eventually(panel.status).toBe("7 labels placed. No leaders cross.");
});

test("a newer edit supersedes a solve, and Apply waits for the newer layout", async () => {
  const panel = await open(OWN_PANEL);
  const before = await panel.tab.snapshot();
  const gate = await holdAnswers(panel);
  await pin(panel, "Lens", "right");
  await eventually(gate.held).toBe(1);
  await pin(panel, "Sclera", "left");
  await panel.button("Apply").click();
  await eventually(gate.held).toBe(2);
  expect([await gate.ended(), await panel.tab.snapshot()]).toEqual([1, before]);

  await gate.open();
  const figure = await panel.written();
  expect([figure.side("left")[0], figure.side("right").includes("Lens")]).toEqual(["Sclera", true]);
});

test("with no worker to be had, it still labels a figure and finds fixes", async () => {
  const panel = await open({ ...OWN_PANEL, problem: CONFLICT, workers: false });
  await panel.frame.getByText(/^This layout does not keep “(Ends|Sclera → Choroid → Retina)”\.$/).waitFor();
  await panel.button("Look for fixes").click();
  await panel.button(/Ends/, panel.frame.getByRole("region", { name: "Conflict" })).click();
  (await panel.apply()).expectSound(7);
  expect(panel.tab.page.workers()).toEqual([]);
});

test("a worker that a content policy refuses, after it was made, is done without", async () => {
  const { tab } = await open({ ownPage: true });
  // The panel's frame inherits the page's policy.
  await tab.page.evaluate(() => {
    const meta = Object.assign(document.createElement("meta"), { httpEquiv: "Content-Security-Policy" });
    meta.content = "worker-src 'none'";
    document.head.append(meta);
  });
  await tab.launch();
  (await (await drive(tab)).apply()).expectSound(7);
  expect(tab.page.workers()).toEqual([]);
});
