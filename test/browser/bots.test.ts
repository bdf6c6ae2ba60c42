import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, textOf, useApp } from "../support/browser.ts";
import { openTable, pickToTheEnd } from "../support/tables.ts";

const rated = (name, rating) => ({ name, rating, mana_cost: "{W}", type: "Creature" });
const LIST = `[CustomCards]
${JSON.stringify([rated("Squire", 1), rated("Paladin", 4)])}
[Poor(2)]
8 Squire
[Good(1)]
4 Paladin`;

describe.skipIf(!CHROMIUM)("the bots", () => {
  const app = useApp();

  it("advise a player once the host allows it, and show in the replay where they differ", async () => {
    const { path, tokens, players } = await openTable(app.url, ["Host"], { list: LIST, seats: 2, packs: 1 });
    const { page, faults } = await app.visit(`${path}#seat=${tokens[0]}`);
    await page.getByLabel("Players can ask a bot for advice").click();
    await expect.poll(() => page.getByLabel("Players can ask a bot for advice").isChecked()).toBe(true);
    const { prompts, cards } = (await players[0].post(`${path}/start`)).data;
    await page.getByRole("button", { name: "Ask a bot" }).click();
    await page.getByText("A bot would take Paladin.").waitFor();
    await expectNoPageFaults(page);

    const squire = prompts[0].pack.find(({ card }) => cards[card].name === "Squire");
    await players[0].post(`${path}/actions`, { type: "pick", prompt: prompts[0].id, picks: [squire.id] });
    await pickToTheEnd(path, players);
    await page.getByRole("tab", { name: "Picks" }).click();
    await page.getByText("A bot would have taken Paladin.").waitFor();
    await textOf(page.locator('[data-mark="Bot"]')).toContain("Paladin");
    await expectNoPageFaults(page);
    expect(faults).toEqual([]);
  });

  it("draft a cube on its page, and give the pick order and the colours", async () => {
    const { page, faults } = await app.visit("/cubes/new");
    await page
      .getByRole("textbox", { name: "Cube list" })
      .fill(readFileSync("examples/cubes/starter-cube.txt", "utf8"));
    await page.getByRole("tab", { name: "Bots" }).click();
    await page.getByText("8 bots drafted this list 100 times, and built 800 decks.").waitFor();
    await page.getByLabel("Filter by name").fill("Lightning Bolt");
    await textOf(page.getByRole("table", { name: "Pick order" }).locator("tbody")).toMatch(/^Lightning Bolt\s+\d/);
    await expectNoPageFaults(page);
    expect(faults).toEqual([]);
  });
});
