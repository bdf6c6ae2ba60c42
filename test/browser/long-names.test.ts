import { beforeAll, describe, expect, it } from "vitest";
import { CHROMIUM, PASSWORD, useApp } from "../support/browser.ts";
import { BURN, budgetRecords } from "../support/budget.ts";
import { jsonLines } from "../support/cards.ts";
import { runCli } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";
import { NO_LIMITS } from "../support/instance.ts";
import { openTable, pickToTheEnd } from "../support/tables.ts";

// The widest that each may be, with nowhere to break.
const [USER, PLAYER, NAME] = [32, 40, 200].map((length) => "W".repeat(length));
const PHONE = { viewport: { width: 390, height: 844 } };
const CUBE = `[${NAME}(2)]\n8 Spark\n8 Rubble`;

describe.skipIf(!CHROMIUM)("the longest names", () => {
  const home = newFolder();
  beforeAll(() => runCli(["cards", "import", newFile("cards.jsonl", jsonLines(budgetRecords()))], { home }));
  const app = useApp({ home, env: NO_LIMITS });

  it("make no page wider than a phone", async () => {
    const { page, faults } = await app.visit("/", PHONE);
    async function make(path, data) {
      const reply = await page.request.post(`/api/v1${path}`, { data, headers: { origin: app.url } });
      expect(reply.ok(), await reply.text()).toBe(true);
      return `${path}/${(await reply.json()).data.id}`;
    }
    await make("/account", { name: USER, password: PASSWORD });
    await make("/keys", { name: NAME, scopes: ["decks:read"] });
    const shown = { name: NAME, description: NAME, visibility: "public" };
    const deck = await make("/decks", { ...shown, list: BURN });
    const cube = await make("/cubes", { ...shown, list: CUBE });
    const stamp = await make("/stamps", { name: NAME, list: BURN, rules: { name: NAME.slice(0, 60) } });
    const league = await make("/leagues", shown);
    await make(`${league}/entries`, { name: NAME, list: BURN });

    const tables = [];
    for (const stage of ["lobby", "drafting", "finished"]) {
      const settings = { name: NAME, list: CUBE, seats: 2, packs: 1, start: stage !== "lobby" };
      const { path, tokens, players } = await openTable(app.url, [PLAYER], settings);
      if (stage === "finished") await pickToTheEnd(path, players);
      tables.push(`${path}#seat=${tokens[0]}`, ...(stage === "finished" ? [`${path}?tab=picks`] : []));
    }

    const tooWide = [];
    for (const path of [
      ...tables,
      ...[deck, `${deck}?tab=history`, stamp, league, cube],
      ...["list", "history", "stats", "odds", "packs"].map((tab) => `${cube}?tab=${tab}`),
      ...["/", "/decks", "/stamps", "/leagues", "/cubes", "/drafts", "/drafts/new", "/account"],
    ]) {
      await page.goto(path, { waitUntil: "networkidle" });
      await page.locator("h1").waitFor();
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      if (width > PHONE.viewport.width) tooWide.push([path, width]);
    }
    expect([tooWide, faults]).toEqual([[], []]);
  }, 120_000);
});
