import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, signUp, textOf, useApp } from "../support/browser.ts";
import { exampleDeck } from "../support/files.ts";

const MARKUP = "<img src=x onerror=alert(1)> & <b>Co</b>";

const press = (place, name) => place.getByRole("button", { name, exact: true }).click();
const zone = (page, name) => page.getByRole("region", { name, exact: true });
const saved = (page) => textOf(page.locator(".save-state")).toBe("Saved");

describe.skipIf(!CHROMIUM)("the deck pages", () => {
  const app = useApp();

  async function importDeck(player, list, name) {
    const { page, faults } = await app.visit("/decks/new");
    await page.getByLabel("Deck list").fill(list);
    await page.getByRole("combobox", { name: "Format" }).selectOption("budget");
    if (name) await page.getByLabel("Name").fill(name);
    await press(page, "Create the deck");
    await signUp(page, player);
    await zone(page, "Main deck").waitFor();
    return { page, faults };
  }

  it("take a player through signing up, importing, editing, stamping and sharing, to a reader with no account", async () => {
    const { page, faults } = await importDeck("brewer", exampleDeck("simic-tempo"), MARKUP);
    const [address, verdict] = [page.url(), zone(page, "Verdict")];
    await textOf(verdict).toMatch(/^Not legal.*\$4\.60 over/s);

    await page.keyboard.type("/2 shock");
    await page.keyboard.press("Shift+Enter");
    await textOf(zone(page, "Sideboard")).toMatch(/2\s+Shock/);
    await page.keyboard.press("Control+z");
    await textOf(zone(page, "Sideboard")).not.toContain("Shock");
    await press(page, "Take the first choices");
    await textOf(verdict).toMatch(/^Legal/);
    await press(page, "Negate");
    await press(page, "Maybeboard");
    await textOf(zone(page, "Maybeboard")).toMatch(/3\s+Negate/);
    await page.getByLabel("Add a card").fill("light");
    await page.getByRole("option", { name: /^Lightning Bolt/ }).waitFor();
    await expectNoPageFaults(page);

    const preview = async () => (await fetch(address)).text();
    expect(await preview()).not.toContain("og:title");
    await press(page, "Share");
    await page.getByLabel("Public").click();
    expect(await page.getByLabel("Link", { exact: true }).inputValue()).toBe(address);
    expect(await preview()).toContain('og:description" content="A deck of 60 cards, by brewer."');
    await page.keyboard.press("Escape");
    await press(page, "Stamp");
    await press(page, "Make the stamp");
    await textOf(verdict).toMatch(/Approved.*samples/s);
    expect(await page.locator("h1").innerText()).toBe(MARKUP);

    const reader = await app.visit("/decks");
    const tile = reader.page.getByRole("link", { name: MARKUP });
    await tile.waitFor();
    await expectNoPageFaults(reader.page);
    await tile.click();
    await textOf(zone(reader.page, "Maybeboard")).toMatch(/3\s+Negate/);
    expect([await reader.page.locator("h1").innerText(), await reader.page.locator("h1 *").count()]).toEqual([
      MARKUP,
      0,
    ]);
    expect(await reader.page.getByLabel(/Add a card|One more/).count()).toBe(0);
    await press(reader.page, "Export");
    await reader.page.getByLabel("For").selectOption("cockatrice");
    const [file] = await Promise.all([reader.page.waitForEvent("download"), press(reader.page, "Download")]);
    expect(readFileSync(await file.path(), "utf8")).toMatch(/<cockatrice_deck.*Counterspell/s);
    await reader.page.keyboard.press("Escape");

    await press(reader.page, "Clone");
    await signUp(reader.page, "borrower");
    await press(reader.page, "Make a private copy");
    await saved(reader.page);
    expect([reader.page.url() === address, faults, reader.faults]).toEqual([false, [], []]);
  });

  it("fix a name, drag a card, edit as text, deal a hand, and restore from the history", async () => {
    const { page, faults } = await importDeck("typist", "4 Opt\n20 Islnad");
    await page.getByRole("button", { name: /^Islnad/ }).click();
    await press(page, "Island");
    await page.getByRole("button", { name: "Opt", exact: true }).dragTo(zone(page, "Sideboard"));
    await textOf(zone(page, "Sideboard")).toMatch(/4\s+Opt/);
    await saved(page);
    const tab = (name) => page.getByRole("tab", { name }).click();
    await tab("Text");
    await page.getByLabel("Deck list").fill("9 shock\n10000 Mountain");
    await textOf(page.getByRole("list", { name: "Problems in the list" })).toMatch(/Line 2.*9,999/s);
    await page.reload();
    await textOf(page.locator(".save-state")).toBe("Not saved");
    expect(await page.getByLabel("Deck list").inputValue()).toBe("9 shock\n10000 Mountain");
    await page.getByLabel("Deck list").fill("9 shock");
    await tab("Hand");
    await textOf(page.getByRole("tabpanel")).toContain("0 lands · 2 in the library");
    await press(page, "Draw");
    expect(await page.getByRole("button", { name: "Shock" }).count()).toBe(8);

    await tab("History");
    await textOf(page.getByRole("list", { name: "Versions" })).toMatch(
      /^v3\s+-20 Island; \+9 Shock; -4 Opt \(sideboard\).*v2.*v1/s,
    );
    await page.getByRole("button", { name: "Compare" }).nth(1).click();
    await textOf(page.getByRole("table")).toMatch(/−4 Opt Sideboard\s+4\s+0/);
    await press(page, "Restore version 2");
    await textOf(page.getByRole("list", { name: "Versions" })).toContain("Restored version 2");
    await tab("Stats");
    await textOf(page.getByRole("tabpanel")).toContain("20 lands in 20 cards");
    await expectNoPageFaults(page);
    expect(faults).toEqual([]);
  });

  it("show a failed save, and lose nothing to a reload or to a second tab", async () => {
    const { page } = await importDeck("juggler", "2 Opt\n20 Island");
    const second = await page.context().newPage();
    await second.goto(page.url());
    await zone(second, "Main deck").waitFor();
    await page.context().route("**/merge", (route) => route.abort());
    await press(page, "One more Opt");
    await press(second, "One fewer Island");
    await textOf(page.getByRole("alert")).toMatch(/not saved.*cannot be reached/s);
    await page.reload();
    await textOf(zone(page, "Main deck")).toMatch(/3\s+Opt/);

    await page.context().unroute("**/merge");
    for (const tab of [page, second]) {
      await textOf(zone(tab, "Main deck")).toMatch(/3\s+Opt.*19\s+Island/s);
      await saved(tab);
    }
    const { data } = await (await page.request.get(`/api/v1${new URL(page.url()).pathname}`)).json();
    expect(data.cards.map(({ count }) => count)).toEqual([3, 19]);
  });

  it("swap a cheaper card into the list on the verdict page", async () => {
    const { page, faults } = await app.visit("/verify");
    await press(page, "Simic tempo");
    await press(page, "Take the first choices");
    await textOf(zone(page, "Verdict")).toMatch(/^Approved/);
    await page.getByRole("link", { name: "Open in the builder" }).click();
    await expect.poll(() => page.getByLabel("Name").inputValue()).toBe("Simic Tempo");
    await expectNoPageFaults(page);
    expect(faults).toEqual([]);
  });
});
