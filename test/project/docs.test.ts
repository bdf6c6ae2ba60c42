// Runs the examples in the manual against the built package. A line "// → x" is what the code above it prints.

import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { search } from "../../src/core/search/index.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { newFolder } from "../support/files.ts";
import { useInstance } from "../support/instance.ts";
import { hasShared } from "../support/shared.ts";
import { withSharedSideFiles } from "../support/side-files.ts";

const page = (name) => readFileSync(`docs/reference/${name}.md`, "utf8");
const instance = useInstance("SQLite");

const EXAMPLES = ["library", "collections", "search", "sdk", "deckform", "drafts"].flatMap((name) =>
  [...page(name).matchAll(/```js\n(.*?)```/gs)].map(([, code], at) => [name, at + 1, code]),
);

it.each(EXAMPLES)("%s.md: example %i prints what it says", async (_, __, code) => {
  // Whatever host an example names, its requests go to the test's own server.
  const toTestServer = `const realFetch = fetch; globalThis.fetch = (url, init) => realFetch(url.replace(/^https?:..[^/]+/, "${instance.url}"), init);`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--input-type=module", "--eval", toTestServer + code],
    {
      env: { ...process.env, DECKWRIGHT_HOME: newFolder() },
    },
  );
  expect(stdout.trim().split("\n")).toEqual([...code.matchAll(/\/\/ → (.*)$/gm)].map(([, printed]) => printed));
});

describe.skipIf(!hasShared)("search.md", () => {
  it("has only queries that find cards", async () => {
    const real = await withSharedSideFiles(await openRealCatalogue(), "sets", "tags", "names");
    const syntax = page("search").split("## Grammar")[1];
    const queries = [...syntax.matchAll(/`([^`]+)`/g)].map(([, query]) => query).filter((query) => /[a-z]/.test(query));
    expect(queries.length).toBeGreaterThan(130);
    // The test data has no printing that is marked as a variation, and no art tags.
    expect(queries.filter((query) => search(real, query).total === 0)).toEqual(["is:variation", "art:dragon"]);
  });
});
