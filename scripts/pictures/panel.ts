// Works the plugin's panel as a user does.
import type { Frame } from "playwright-core";
import type { Tab } from "../../test/browser/harness/index.js";

export class Panel {
  private constructor(
    readonly tab: Tab,
    readonly frame: Frame,
  ) {}

  static async of(tab: Tab): Promise<Panel> {
    const panel = new Panel(tab, await tab.panel());
    await panel.idle();
    return panel;
  }

  async idle(): Promise<void> {
    await this.tab.deliver(this.frame);
    await this.frame.locator('main[aria-busy="false"]').waitFor();
  }

  async press(name: string): Promise<void> {
    await this.frame.getByRole("button", { name, exact: true }).click();
    await this.idle();
  }

  async style(...choices: string[]): Promise<void> {
    await this.frame.locator(".sidebar > :first-child").getByText("Settings", { exact: true }).click();
    await this.frame.getByRole("radiogroup", { name: "Settings" }).getByText("Style").click();
    for (const choice of choices) await this.frame.locator("label", { hasText: choice }).click();
    await this.idle();
  }

  async paste(text: string): Promise<void> {
    await this.frame.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
    await this.idle();
  }

  /** Clicks the preview, at shares of the figure's width and height. */
  async clickAt(across: number, down: number): Promise<void> {
    const box = await this.frame.locator(".preview .boundary").boundingBox();
    if (box === null) throw new Error("The panel shows no figure.");
    await this.tab.page.mouse.click(box.x + across * box.width, box.y + down * box.height);
    await this.idle();
  }

  async apply(): Promise<void> {
    await this.press("Apply");
    await this.frame.locator('.status[data-written="true"]').waitFor();
  }

  async screenshot(path: string): Promise<void> {
    await this.frame.locator(".preview image").first().waitFor();
    // Thumbnails wait until all the terms are placed.
    const stale = this.frame.locator('main:not(:has([data-placing="true"])) .look[data-stale="true"]');
    await stale.first().waitFor({ state: "detached" });
    await this.tab.page.mouse.move(0, 0);
    await this.tab.screenshotPanel(path);
  }
}
