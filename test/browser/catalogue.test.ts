import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, textOf, useApp } from "../support/browser.ts";

describe.skipIf(!CHROMIUM)("the web app", () => {
  const app = useApp();

  it("opens on under 150 KB of gzipped script, and gives a verdict in one click", async () => {
    const { page, faults } = await app.visit("/");
    await page.locator(".fan .card").first().waitFor();
    const scripts = await page.evaluate(() =>
      performance.getEntriesByType("resource").flatMap(({ name }) => /\/assets\/.*\.js$/.exec(name) ?? []),
    );
    const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/web${path}`)).length, 0);
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThan(150_000);
    await expectNoPageFaults(page);

    await page.getByRole("link", { name: "Mono red burn" }).click();
    await textOf(page.getByRole("region", { name: "Verdict" })).toMatch(/^Approved/);
    expect(faults).toEqual([]);
  });

  it("sends a pasted deck and an opened cube each to its page, and says why a link cannot be read", async () => {
    const { page } = await app.visit("/");
    const box = page.getByLabel("A deck, a cube or a link");
    await box.fill("4 Opt");
    await page.getByRole("button", { name: "Check this deck" }).click();
    await page.getByLabel("Deck list").fill("3 Opt");
    await page.reload();
    expect(await page.getByLabel("Deck list").inputValue()).toBe("3 Opt");

    await page.goBack();
    await box.fill("https://decks.example/1");
    await page.getByRole("button", { name: "Fetch this link" }).click();
    await textOf(page.getByRole("alert")).toMatch(/not to decks\.example.*paste the list/);
    await page.getByLabel("Open a file").setInputFiles("examples/cubes/lantern-fair.txt");
    await page.getByRole("heading", { name: "The Lantern Fair" }).waitFor();
  });

  it("searches as you type, shows a fault in place, sorts, and opens a card", async () => {
    const { page, faults } = await app.visit("/cards");
    const field = page.getByRole("searchbox");
    const found = page.getByRole("list", { name: "Cards" }).getByRole("link");
    const typeWizards = () => field.fill("t:wizard c:u").then(() => page.waitForURL("/cards?q=t%3Awizard+c%3Au"));
    await typeWizards();
    await textOf(page.locator(".found")).toMatch(/^\d\d? cards/);
    const count = await found.count();
    expect(faults).toEqual([]);

    await field.fill("t:wizard colr:u");
    await textOf(page.locator("#query-notes")).toContain('Did you mean "color:"?');
    expect([await page.locator("mark").innerText(), await found.count()]).toEqual(["colr:u", count]);
    await expectNoPageFaults(page);
    expect(faults.splice(0)).toEqual([expect.stringContaining("status of 400")]);

    await typeWizards();
    await page.getByLabel("Sort").selectOption("Dearest");
    await page.getByRole("button", { name: "Table" }).click();
    await textOf(page.getByRole("rowheader").first()).toBe("Snapcaster Mage");
    await page.getByRole("link", { name: "Delver of Secrets" }).click();
    await textOf(page.getByRole("region", { name: "Rules" })).toMatch(/Delver.*1\/1.*Insectile Aberration.*3\/2/s);
    await textOf(page.getByRole("main")).toMatch(/Legal\s+Pauper.*1 printing.*Sample prices.*\$\d/s);
    expect(await page.title()).toBe("Delver of Secrets // Insectile Aberration · Deckwright");
    await expectNoPageFaults(page);

    await page.goBack();
    await page.reload();
    await textOf(page.getByRole("rowheader").first()).toBe("Snapcaster Mage");
    expect([await field.inputValue(), faults]).toEqual(["t:wizard c:u", []]);
  });

  it("turns pages, tries an example from the help, and keeps the chosen theme", async () => {
    const { page, faults } = await app.visit("/cards?view=table");
    await page.getByRole("button", { name: "Next" }).click();
    await textOf(page.getByRole("navigation", { name: "Pages" })).toContain("Page 2 of 5");
    await page.getByRole("button", { name: "Syntax help" }).click();
    await page.getByRole("link", { name: "A whole name" }).click();
    await textOf(page.locator(".found")).toBe("1 card");

    await page.getByRole("button", { name: "Switch to the dark theme" }).click();
    await page.goto("/cards/none");
    await page.getByRole("heading", { name: "There is no such card" }).waitFor();
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(18, 22, 21)");
    expect(faults).toEqual([expect.stringContaining("status of 404")]);
  });
});
