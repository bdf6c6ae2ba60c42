import { defineConfig } from "vitest/config";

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
    // What is polled for is often the work of another process, which a busy machine may not get to in the usual second.
    expect: { poll: { timeout: 10_000 } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
