import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { kindOfList } from "../../src/apps/web/home/kind-of-list.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { commanderReport, readDeck } from "../../src/core/decks/index.ts";
import { textOf } from "../../src/core/text/input.ts";
import { reportOnList } from "../../src/services/decks/list-report.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

describe.skipIf(!hasShared)("real Commander decks", () => {
  let catalogue: Awaited<ReturnType<typeof openRealCatalogue>>;
  beforeAll(async () => {
    catalogue = await openRealCatalogue();
  });

  const corpus = Object.entries(sharedJson("decks/expected.json", {})).filter(
    ([file]) => !/collection|cube/.test(file),
  );
  const isCommander = ([, { main, commander }]) => [99, 100].includes(main + commander);
  const textIn = (file) => textOf(readFileSync(sharedPath(`decks/corpus/${file}`)));
  const report = (list) => reportOnList({ list, rules: PAPER_DREADFUL, recognise: true }, catalogue);

  it.each(corpus.filter(isCommander))(
    "%s opens as a named Commander deck, with no budget",
    (file, { main, commander }) => {
      const { name, format, budget, cards } = report(textIn(file));
      expect([kindOfList(textIn(file)), format, budget, name]).toEqual(["deck", "commander", null, expect.any(String)]);
      expect(cards.some(({ zone }) => zone === "commander")).toBe(main + commander === 100);
    },
  );

  it("takes no deck of under 75 cards for Commander", () => {
    const small = corpus.filter(([, { main, commander }]) => main + commander < 75);
    expect(small.filter(([file]) => report(textIn(file)).format === "commander")).toEqual([]);
  });

  it.each([
    ["gameChangers", 3],
    ["massLandDenial", 4],
    ["extraTurns", 2],
  ])("finds every card of the list %s", (rule, lowest) => {
    const names = sharedJson("commander/bracket-lists.json")[rule].filter((name) => catalogue.find(name));
    const missed = names.filter((name) => {
      const { bracket } = commanderReport(readDeck(`1 ${name}`, catalogue).value, catalogue);
      return bracket.lowest !== lowest || !bracket.reasons.some((reason) => reason.rule === rule);
    });
    expect([names.length > 40, missed]).toEqual([true, []]);
  });
});
