// Works the panel as a user does. Every wait is for a state of the page, and none is for a length of time.
import type { Frame, Locator } from "playwright-core";
import { afterEach, expect } from "vitest";
import { PATIENCE, type Tab, type TabOptions } from "../harness/index.js";
import { sharedPlayground } from "../harness/shared.js";
import { middleOf, readFigure } from "./document.js";
import { ANCHORS, framed, pairs } from "./scenes.js";
import { withoutThumbnails } from "./workers.js";

export function eventually<Value>(read: () => Promise<Value>) {
  return expect.poll(read, PATIENCE);
}

export async function middle(locator: Locator): Promise<[number, number]> {
  return middleOf((await locator.boundingBox())!);
}

export async function drive(tab: Tab) {
  const frame: Frame = await tab.panel();
  const { mouse, keyboard } = tab.page;
  const button = (name: string | RegExp, scope: Frame | Locator = frame) =>
    scope.getByRole("button", { name, exact: true });
  const row = (name: string) => frame.getByRole("option", { name, exact: true });
  const idle = () => tab.deliver(frame, 'main[aria-busy="false"]');
  const part = async (kind: string, name: string) =>
    frame.locator(`.preview [data-part="${kind}"][data-key="${await row(name).getAttribute("data-key")}"]`);
  await idle();

  const panel = {
    tab,
    frame,
    mouse,
    keyboard,
    button,
    row,
    part,
    idle,
    status: () => frame.getByRole("status").innerText(),
    rule: (name: string) => frame.getByRole("group", { name, exact: true }),
    rows: (column: string) => panel.rule(column).getByRole("option").allInnerTexts(),
    selected: () => frame.getByRole("option", { selected: true }).allInnerTexts(),
    figure: async (name?: string) => readFigure(await tab.layers(), name),
    look: () => frame.locator('.look[aria-pressed="true"]').getAttribute("aria-label"),

    /** Opens the notices, of which only the first shows by itself. */
    async allNotices() {
      const more = frame.locator('.notice [aria-expanded="false"]');
      if (await more.count()) await more.click();
    },
    async openTab(name: string) {
      const isSetting = name === "Layout" || name === "Style";
      await frame
        .locator(".sidebar > :first-child")
        .getByText(isSetting ? "Settings" : name, { exact: true })
        .click();
      if (isSetting) await frame.getByRole("radiogroup", { name: "Settings" }).getByText(name).click();
    },
    async chooseLook(name: string) {
      await button(name, panel.rule("Looks")).click();
      await idle();
    },
    /** Pastes as the browser would, into whatever has the focus. */
    async paste(text: string) {
      await frame.evaluate((pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", pasted);
        document.activeElement!.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      }, text);
      await idle();
    },
    async select(...names: string[]) {
      for (const name of names) await row(name).click({ modifiers: name === names[0] ? [] : ["ControlOrMeta"] });
      await tab.deliver(frame);
    },
    /** Picks from a menu, which is named by its title or by its field's label. */
    async choose(menu: string, term: string, scope: Frame | Locator = frame) {
      await button(new RegExp(`^${menu}(:|$)`), scope).click();
      await frame.getByRole("radio", { name: term, exact: true }).click();
      await idle();
    },
    async segment(field: string, name: string) {
      await frame.getByRole("radiogroup", { name: field }).getByText(name, { exact: true }).click();
      await idle();
    },
    async check(name: string) {
      await frame.getByRole("checkbox", { name }).click();
      await idle();
    },
    async type(field: string, text: string) {
      await frame.getByRole("textbox", { name: field, exact: true }).click({ clickCount: 3 });
      await keyboard.type(`${text}\n`);
      await idle();
    },
    async group(name: string, ...members: string[]) {
      await panel.select(...members);
      await button("Group").click();
      await keyboard.type(`${name}\n`);
      await idle();
    },
    async order(...names: string[]) {
      await panel.select(...names);
      await panel.choose("Order", "In the order picked");
    },
    async oneSide() {
      await panel.openTab("Layout");
      await panel.choose("Sides", "Right");
      await panel.openTab("Labels");
    },
    /** Presses on something and moves to a point of the page, without letting go. */
    async hold(locator: Locator, [x, y]: [number, number]) {
      await mouse.move(...(await middle(locator)));
      await mouse.down();
      await mouse.move(x, y, { steps: 5 });
    },
    /** Where a point of the figure is on the page. */
    async inPreview(x: number, y: number): Promise<[number, number]> {
      const boundary = frame.locator(".preview .boundary");
      const [left, top] = await middle(boundary);
      const [dx, dy] = await boundary.evaluate(
        (rect: SVGRectElement, [x, y]) =>
          [x - rect.width.baseVal.value / 2, y - rect.height.baseVal.value / 2].map(
            (offset) => offset * rect.getScreenCTM()!.a,
          ),
        [x, y],
      );
      return [left + dx, top + dy];
    },
    async written(name?: string) {
      await tab.deliver(frame, '.status[data-written="true"]');
      await idle();
      return panel.figure(name);
    },
    async apply(name?: string) {
      // An edit that has yet to reach the panel would make this Apply stale.
      await tab.deliver(frame);
      await button("Apply").click();
      return panel.written(name);
    },
  };
  return panel;
}

export type Panel = Awaited<ReturnType<typeof drive>>;

/**
 * Opens panels for a file of tests, in Columns unless the test is about `looks`. Each test fails if anything was thrown
 * in the page, the panel or the plugin.
 */
export function usePlayground() {
  const playground = sharedPlayground();
  const tabs: Tab[] = [];
  afterEach(async () => {
    const errors = [];
    for (const tab of tabs.splice(0)) {
      errors.push(...(await tab.errors()));
      await tab.close();
    }
    expect(errors).toEqual([]);
  });
  return async ({ looks = false, ...options }: TabOptions & { looks?: boolean } = {}) => {
    const tab = await playground.open({
      ...(options.sample || options.problem || options.artwork ? {} : { scene: framed(pairs(ANCHORS)) }),
      ...(looks ? {} : { initScript: withoutThumbnails }),
      sharesPanel: true,
      ...options,
    });
    tabs.push(tab);
    return drive(tab);
  };
}
