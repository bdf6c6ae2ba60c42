import { defineConfig } from "vitest/config";

// Apart from `npm test`, since it needs git and a package registry.
export default defineConfig({
  test: { include: ["test/install/*.check.ts"], reporters: "verbose", testTimeout: 240_000, hookTimeout: 480_000 },
});
