// Runs before each test file.
import fc from "fast-check";
import { afterAll } from "vitest";
import { dropDatabases } from "./databases.ts";

fc.configureGlobal({ seed: Number(process.env.DECKWRIGHT_TEST_SEED ?? 1993) });

afterAll(dropDatabases);
