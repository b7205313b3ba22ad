import { test } from "vitest";
import { type Playground, startPlayground } from "./index.js";

const withPlayground = test.extend<{ playground: Playground }>({
  playground: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const playground = await startPlayground();
      await use(playground);
      await playground.close();
    },
    { scope: "worker" },
  ],
});

/** Gives a file of tests the playground. All the files that one process runs share a browser. */
export function sharedPlayground(): Pick<Playground, "open"> {
  let shared: Playground;
  withPlayground.beforeAll(({ playground }) => void (shared = playground));
  return { open: (options) => shared.open(options) };
}
