import { beforeAll, describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, signUp, textOf, useApp } from "../support/browser.ts";
import { jsonLines, record } from "../support/cards.ts";
import { runCli } from "../support/cli.ts";
import { commanderList, commanderRecords } from "../support/commander.ts";
import { newFile, newFolder } from "../support/files.ts";

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const FILLERS = Array.from({ length: 84 }, (_, at) => `Filler ${at + 1}`);

const press = (place, name) => place.getByRole("button", { name, exact: true }).click();
const region = (page, name) => page.getByRole("region", { name, exact: true });
const tab = (page, name) => page.getByRole("tab", { name }).click();

describe.skipIf(!CHROMIUM)("building a Commander deck", () => {
  const home = newFolder();
  beforeAll(async () => {
    const types = ["Creature", "Instant", "Sorcery", "Artifact", "Enchantment", "Land"];
    const fillers = FILLERS.map((name, at) =>
      record(name, { type_line: types[at % 6], legalities: { commander: "legal" } }),
    );
    const records = [...commanderRecords(), ...fillers].map((each, _, all) => ({
      ...each,
      oracle_id: all.find(({ name }) => name === each.name).id.replace("0", "a"),
    }));
    await runCli(["cards", "import", newFile("cards.jsonl", jsonLines(records))], { home });
  });
  const app = useApp({ home });

  it.each([
    ["laptop", LAPTOP],
    ["phone", PHONE],
  ])("on a %s goes from a search to an entry in a budget league", async (device, options) => {
    const { page, faults } = await app.visit("/leagues", options);
    await press(page, "New league");
    await signUp(page, device);
    await page.getByLabel("Name", { exact: true }).fill("Fifty");
    await page.getByRole("combobox", { name: "Format" }).selectOption("commander");
    expect(await page.getByLabel("Fewest cards").inputValue()).toBe("100");
    await page.getByLabel("Highest Commander bracket").selectOption("2");
    await page.getByLabel("Main deck, $").fill("50");
    await press(page, "Create the league");
    await page.getByRole("link", { name: "Build a deck" }).click();
    await press(page, "Create the deck");

    await tab(page, "Search");
    await press(page, "Add Grub, the Boss");
    await page.getByRole("searchbox").fill("o:damage");
    const results = page.getByRole("list", { name: "Search results" });
    await textOf(results).toMatch(/^(?!.*(Blue|Banned) Blast).*Dear Blast/s);
    await press(page, "Add Dear Blast");
    await textOf(results).toContain("1 in the main deck");
    await page.getByLabel("Add a card").fill("98 mountain");
    await page.keyboard.press("Enter");

    if (device === "phone") await page.getByRole("button", { name: /^1 problem 100 cards \$56\.00/ }).tap();
    const report = device === "phone" ? page.getByRole("dialog") : page;
    await textOf(region(report, "Verdict")).toMatch(/^Not legal.*Budget Commander.*\$6\.00 over/s);
    await expectNoPageFaults(page);
    await press(report, "Take the first choices");
    await textOf(region(report, "Verdict")).toMatch(/^Legal/);
    await page.keyboard.press("Escape");
    await press(page, "Enter");
    await press(page, "Stamp and enter");
    await page.getByRole("button", { name: "Change your deck" }).waitFor();
    expect(faults).toEqual([]);
  });

  it("opens a pasted list by its name, shows 50 lines, changes many at once, and undoes after a reload", async () => {
    const { page, faults } = await app.visit("/", LAPTOP);
    const notes = "--- Description\n**Attack** <script>alert(1)</script>";
    await page.getByLabel("A deck, a cube or a link").fill(commanderList("Dear Blast", ...FILLERS) + notes);
    await press(page, "Check this deck");
    await page.getByRole("heading", { name: "Grub, the Boss", level: 1 }).waitFor();
    await textOf(region(page, "Verdict")).toMatch(/^Legal\s+Commander/);
    await press(page, "Create the deck");
    await signUp(page, "paster");
    await textOf(region(page, "Notes").locator("strong")).toBe("Attack");
    await textOf(region(page, "Bracket")).toContain("Bracket 2");
    await page.getByRole("button", { name: "Filler 1", exact: true }).hover();
    await page.locator(".card-preview").waitFor();
    const inSight = (rows) => rows.filter((row) => row.getBoundingClientRect().bottom <= innerHeight).length;
    expect(await page.locator(".card-rows > li").evaluateAll(inSight)).toBeGreaterThanOrEqual(50);

    await press(page, "Select");
    await page.getByLabel("Select Filler 1", { exact: true }).check();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Space");
    await press(page, "Move");
    await press(page, "Maybeboard");
    await textOf(region(page, "Maybeboard")).toMatch(/Filler 1\b.*Filler 13/s);
    await press(page, "Select all");
    await expectNoPageFaults(page);
    await press(page, "Cheapest printings");
    await press(page, "Done");
    await press(page, "Dear Blast");
    await page.getByRole("button", { name: /^Old Set/, pressed: true }).waitFor();
    await page.keyboard.press("Escape");
    await textOf(page.locator(".save-state")).toBe("Saved");
    await page.reload();
    await press(page, "Undo");
    await press(page, "Undo");
    await textOf(region(page, "Maybeboard")).not.toContain("Filler");
    await textOf(page.locator(".save-state")).toBe("Saved");

    await page.goto("/cards?q=cheap");
    await press(page, "Add Cheap Blast to…");
    await press(page, "Add");
    await page.getByRole("link", { name: "Grub, the Boss" }).click();
    await textOf(region(page, "Main deck")).toContain("Cheap Blast");
    await page.request.post("/api/v1/cubes", { data: { name: "Pile", list: "Gamble" }, headers: { origin: app.url } });
    await press(page, "Cheap Blast");
    await page.getByRole("link", { name: "Card page" }).click();
    await press(page, "Add Cheap Blast to…");
    await page.getByLabel("Deck or cube").selectOption({ label: "Pile" });
    await press(page, "Add");
    await textOf(page.getByRole("dialog")).toContain("Added 1 to Pile");
    expect(faults).toEqual([]);
  });
});
