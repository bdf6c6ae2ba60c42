// Runs before each test file.
import fc from "fast-check";
import { afterAll, vi } from "vitest";
import { dropDatabases } from "./databases.ts";

fc.configureGlobal({ seed: Number(process.env.DECKWRIGHT_TEST_SEED ?? 1993) });

afterAll(dropDatabases);
// Files share a process, so a clock that a failed test left stopped would fail the next file too.
afterAll(() => void vi.useRealTimers());
