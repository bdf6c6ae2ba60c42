import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, signUp, textOf, useApp } from "../support/browser.ts";
import { BURN, BURN_SWAPPED, budgetRecords, COSTLY_BURN } from "../support/budget.ts";
import { jsonLines, record } from "../support/cards.ts";
import { runCli } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";

const press = (place, name) => place.getByRole("button", { name, exact: true }).click();

describe.skipIf(!CHROMIUM)("the stamp and league pages", () => {
  const home = newFolder();
  const oldSpark = record("Spark", {
    set: "old",
    set_name: "Old Set",
    collector_number: "7",
    released_at: "1999-01-01",
    prices: { usd: "50.00" },
  });
  function importPrices(times) {
    const records = [...budgetRecords(times), oldSpark];
    const withOracleIds = records.map((each) => ({
      ...each,
      oracle_id: records.find(({ name }) => name === each.name).id.replace("0", "a"),
    }));
    return runCli(["cards", "import", newFile("cards.jsonl", jsonLines(withOracleIds))], { home });
  }
  beforeAll(() => importPrices(1));
  const app = useApp({ home });

  it("run a league from its rules to its start, with a hidden entry that can be checked", async () => {
    const { page: organiser, faults } = await app.visit("/leagues");
    await press(organiser, "New league");
    await signUp(organiser, "organiser");
    await organiser.getByLabel("Name", { exact: true }).fill("Winter <b>league</b>");
    await organiser.getByLabel("Main deck, $").fill("12.5");
    await organiser.getByLabel("Banned cards").fill("Blaze of Gold");
    await expectNoPageFaults(organiser);
    await press(organiser, "Create the league");
    await textOf(organiser.locator("main")).toMatch(/^Winter <b>league<\/b>.*\$12\.50.*Blaze of Gold/s);

    const { page: player } = await app.visit(organiser.url());
    await press(player, "Enter a deck");
    await signUp(player, "player");
    await player.getByLabel("List or link").fill(COSTLY_BURN);
    await press(player, "Stamp and enter");
    await textOf(player.getByRole("alert")).toMatch(/Line 1: Blaze of Gold is banned.*\$35\.50 over/s);
    await player.getByLabel("List or link").fill(`// NAME: Sparks\n${BURN}`);
    await press(player, "Stamp and enter");
    await textOf(player.getByRole("table")).toMatch(/player.*Sparks.*\$12\.00/s);

    await organiser.reload();
    await textOf(organiser.getByRole("table")).toMatch(/player.*Hidden until the start/s);
    await expectNoPageFaults(organiser);
    await press(organiser, "Check");
    await organiser.getByLabel("List or link").fill(BURN_SWAPPED);
    await press(organiser, "Compare");
    await textOf(organiser.getByRole("alert")).toMatch(/not the list.*stay hidden/);
    await organiser.keyboard.press("Escape");
    await press(organiser, "Start the league");
    await press(organiser, "Start");
    await organiser.getByRole("link", { name: "Sparks" }).click();
    await textOf(organiser.locator("main")).toMatch(/Stamped by player.*for Winter <b>.*Approved/s);

    await player.goto("/leagues");
    await player.getByRole("link", { name: /Winter.*Sparks/ }).waitFor();
    await expectNoPageFaults(player);
    expect(faults).toEqual([]);
  });

  it("stamp a deck of chosen printings, show it then and now, and check a list and the file", async () => {
    const { page, faults } = await app.visit("/decks/new");
    await page.getByLabel("Deck list").fill(BURN);
    await page.getByLabel("Format").selectOption("budget");
    await press(page, "Create the deck");
    await signUp(page, "stamper");
    await press(page, "Spark");
    await page.getByRole("searchbox", { name: "Printing" }).fill("old 1999");
    await page.getByRole("button", { name: "Old Set #7, $50.00" }).click();
    await expectNoPageFaults(page);
    await page.keyboard.press("Escape");
    await press(page, "Rubble");
    await press(page, "Use as the cover");
    await textOf(page.locator(".cover")).toContain("Rubble");
    await page.keyboard.press("Escape");
    await press(page, "Stamp");
    await press(page, "Make the stamp");
    await page.waitForURL(/stamps/);
    const saved = async () => (await (await page.request.get("/api/v1/decks/export")).json()).data[0].content;
    await expect.poll(saved).toContain("4 Spark (OLD) 7");

    await importPrices(2);
    const prices = async () => {
      await page.reload();
      return page.getByRole("table", { name: "Main deck" }).innerText();
    };
    await expect.poll(prices, { interval: 500 }).toMatch(/60 cards\s+\$12\.00\s+\$24\.00\s+\+\$12\.00/);
    await page.getByLabel("List or link").fill(BURN_SWAPPED);
    await press(page, "Compare");
    await textOf(page.getByRole("table", { name: "Cards that differ" })).toMatch(/−1 Rubble.*\+1 Scrap/s);
    await expectNoPageFaults(page);

    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "File")]);
    const file = readFileSync(await download.path(), "utf8");
    await page.goto("/stamps");
    const open = (text) => page.getByLabel("Open a file").first().setInputFiles(newFile("stamp.json", text));
    await open(file.replace('"mainCents": 1200', '"mainCents": 1100'));
    await textOf(page.getByRole("alert")).toContain("changed after it was signed");
    await open(file);
    await page.getByLabel("Your decks").selectOption({ index: 1 });
    await press(page, "Compare");
    await textOf(page.getByRole("alert").last()).toBe("This is the list that was stamped.");
    await expectNoPageFaults(page);
    expect(faults).toEqual([]);
  });
});
