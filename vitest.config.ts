import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/support/import-real-catalogue.ts",
    setupFiles: "test/support/seed-properties.ts",
    reporters: ["default", "./test/support/skips-reporter.ts"],
    env: { DECKWRIGHT_OFFLINE: "1" },
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
