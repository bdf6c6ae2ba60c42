import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { judgeList, PAPER_DREADFUL } from "../src/budget/index.ts";
import { readDeck, zoneCounts } from "../src/decks/index.ts";
import type { Catalogue } from "../src/index.ts";
import { openRealCatalogue, starter } from "./support/cards.ts";
import { runJson } from "./support/cli.ts";
import { hasShared, sharedJson, sharedPath } from "./support/shared.ts";

const EXPECTED = Object.entries(sharedJson("decks/expected.json", { "plain/none": {} }));
const corpusFile = (file) => readFileSync(sharedPath(`decks/corpus/${file}`));

describe.skipIf(!hasShared)("real deck files", () => {
  let real: Catalogue;
  beforeAll(async () => {
    real = await openRealCatalogue();
  });

  it.each(EXPECTED)("%s has its counts on either catalogue, and gets a verdict", (file, expected) => {
    const { main, sideboard, commander, companion, maybeboard } = expected;
    for (const catalogue of [real, starter]) {
      const { value, diagnostics } = readDeck(corpusFile(file), catalogue);
      expect(zoneCounts(value)).toEqual({ main, sideboard, commander, companion, maybeboard });
      expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    }
    const verdict = judgeList(corpusFile(file), PAPER_DREADFUL, real);
    expect(verdict.mainCount).toBe(main + commander);
    expect(verdict.mainCents).toBeGreaterThan(0);
    expect(verdict.hash).toBe(judgeList(corpusFile(file), PAPER_DREADFUL, starter).hash);
  });

  it("are shown by the command line", async () => {
    const { code, json } = await runJson(["deck", "show", sharedPath("decks/corpus/arena/doom-companion.txt")], {
      home: inject("realHome"),
    });
    expect([code, json.counts]).toEqual([0, { main: 80, sideboard: 15, commander: 0, companion: 1, maybeboard: 0 }]);
    expect(json.entries[0]).toMatchObject({
      zone: "companion",
      count: 1,
      name: "Yorion, Sky Nomad",
      set: "iko",
      number: "232",
    });
  });
});
