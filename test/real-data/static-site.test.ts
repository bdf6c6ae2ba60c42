import { beforeAll, describe, expect, it } from "vitest";
import { dokRating, dokStatistics } from "../../src/adapters/sources/keyforge.ts";
import { fakeGames } from "../fakes/games.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";
import { buildSite, crawl, filesIn } from "../support/static-site.ts";

describe.skipIf(!hasShared)("a real DeckLock folder", () => {
  let site = null;
  let asked = null;
  beforeAll(async () => {
    const fake = await fakeGames();
    const env = { ...fake.env, DOK_API_KEY: "unused" };
    site = await buildSite(sharedPath("site"), { catalogue: await openRealCatalogue(), env, release: true });
    asked = fake.asked();
    fake.close();
  });

  it("builds for all four games with no request and no warning", () => {
    expect([site.decks, site.findings, asked]).toEqual([{ mtg: 5, keyforge: 3, gwent: 5, fab: 2 }, [], []]);
  });

  it("has no broken link, and no file that nothing links to, under a sub-path", async () => {
    expect(await crawl(site.out)).toEqual({ broken: [], reached: filesIn(site.out).slice(1) });
  });

  it.each([
    ["mtg.html", "Historic 1 Legacy 2 Standard 2 Decks 5 Formats 3"],
    ["mtg/Historic/rat-colony/index.html", "by Sebastian Proost Cards 58 Lands 22"],
    ["gwent.html", "Decks 5 Versions 2 Factions 4"],
    ["gwent/9.1.0/mill_910/index.html", "Scraps 9,050 Cards 25 Units 18 Provisions 165"],
    ["fab.html", "Decks 2 Formats 1 Classes 2"],
    ["fab/prism-blitz-precon/index.html", "Prism Illusionist Blitz Cards 40 Red 16 Yellow 7 Blue 16 No pitch 1"],
    ["keyforge.html", "Decks 3 Mean SAS 65.7 Keyraken wins 3 Conspiracy wins 0"],
    ["keyforge/29bb805b-12ce-4f29-aad7-a4d9b512e41c.html", "SAS 79 AERC 62 Percentile 96.6"],
  ])("says on %s: %s", (page, words) => {
    expect(site.text(page)).toContain(words);
  });

  it("has the percentiles that DeckLock worked out", () => {
    const rank = dokStatistics("", "").read(sharedJson("site/recorded/dok_decks.cache.json"));
    const decks = Object.values(sharedJson("site/recorded/keyforge.cache.json"));
    const ranked = decks.map(({ dok_data }) => rank(dokRating("", "", "").read(dok_data).measures));
    expect(ranked).toEqual(decks.map(({ dok_stats }) => dok_stats));
  });
});
