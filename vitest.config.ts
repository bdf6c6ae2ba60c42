import { defineConfig } from "vitest/config";
import { WAIT_MS } from "./test/support/patience.ts";

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/support/import-real-catalogue.ts",
    setupFiles: "test/support/each-file.ts",
    reporters: ["default", "./test/support/skips-reporter.ts"],
    env: { DECKWRIGHT_OFFLINE: "1" },
    // Loading the server anew for each file would be a third of the run.
    isolate: false,
    unstubEnvs: true,
    restoreMocks: true,
    maxWorkers: "100%",
    expect: { poll: { timeout: WAIT_MS } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
