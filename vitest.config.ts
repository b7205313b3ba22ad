import { defineConfig } from "vitest/config";

const folders = ["figma", "browser", "package"].map((name) => `test/${name}/**`);

export default defineConfig({
  test: {
    // Generous, because no test is about speed: a limit only ends one that hangs.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // Files share a process, so that each need not load and warm the same modules again.
    isolate: false,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    unstubGlobals: true,
    unstubEnvs: true,
    projects: [
      { extends: true, test: { name: "unit", include: ["test/**/*.test.ts"], exclude: folders } },
      { extends: true, test: { name: "figma", include: ["test/figma/**/*.test.ts"] } },
      { extends: true, test: { name: "browser", include: ["test/browser/**/*.test.ts"] } },
      { extends: true, test: { name: "package", include: ["test/package/**/*.test.ts"] } },
    ],
  },
});
