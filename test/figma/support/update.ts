import { expect } from "vitest";
import type { Studio } from "./studio.js";

/** Presses "Update labels", and does what the hidden panel does. Returns all that the user was told. */
export async function update(s: Studio, selected = "Eye") {
  const earlier = s.editor.notifications.length;
  const panel = await s.open(s.find(selected), "update");
  expect([panel.last("start").command, s.editor.ui.window?.visible]).toEqual(["update", false]);
  await panel.apply();
  await panel.send("close", null);
  expect(s.editor.running).toBe(false);
  return s.editor.notifications
    .slice(earlier)
    .map(({ message }) => message)
    .join(" ");
}
