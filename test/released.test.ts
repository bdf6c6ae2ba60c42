// Files as a release wrote them. They are never made anew: every later release must open them as they are.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { judgeList, PAPER_DREADFUL } from "../src/budget/index.ts";
import { catalogueFrom } from "../src/cards/catalogue.ts";
import { search } from "../src/search/index.ts";

it("a catalogue of version 1 can be priced from and searched", () => {
  const catalogue = catalogueFrom(readFileSync("test/released/catalogue-1.bin"));
  expect(judgeList("2 Spark\n1 test golem", PAPER_DREADFUL, catalogue).mainCents).toBe(211);
  expect(search(catalogue, "o:flame t:sorcery e:tst f:vintage").cards).toMatchObject([{ name: "Spark // Ember" }]);
});
