import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { importSideFile } from "../../src/services/catalogue/install-side-files.ts";
import { CHROMIUM, expectNoPageFaults, textOf, useApp } from "../support/browser.ts";
import { newFolder } from "../support/files.ts";
import { hasShared } from "../support/shared.ts";
import { SHARED_SIDE_FILES } from "../support/side-files.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });

describe.skipIf(!CHROMIUM || !hasShared)("the web app with the real cards and side files", () => {
  const home = newFolder();
  beforeAll(async () => {
    copyFileSync(join(inject("realHome"), "catalogue.bin"), join(home, "catalogue.bin"));
    for (const kind of ["boosters", "tags"]) await importSideFile(kind, SHARED_SIDE_FILES[kind], home, () => {});
  });
  const app = useApp({ home });

  it("drafts a real set from the lobby", async () => {
    const { page, faults } = await app.visit("/drafts/new");
    await page.getByLabel("Cube").selectOption("Boosters of one set");
    await page.locator("select[name=set]").selectOption("Innistrad (2011)");
    await page.getByLabel("Your name").fill("Host");
    await button(page, "Open the table").click();
    await page.getByRole("textbox", { name: "Packs each" }).fill("1");
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: /^Start/ }).click();

    const cards = page.locator(".pack .card-button");
    for (let left = 15; left > 0; left--) {
      await expect.poll(() => cards.count()).toBe(left);
      await cards.first().dblclick();
    }
    await page
      .getByRole("button", { name: /^Export/ })
      .first()
      .waitFor();
    expect(faults).toEqual([]);
  });

  it("completes a tag, searches by form, and follows a suggestion to a card's page", async () => {
    const { page, faults } = await app.visit("/cards");
    const field = page.getByRole("searchbox", { name: "Search cards" });
    await field.fill("wrath otag:swe");
    await button(page, "otag:sweeper").click();
    await expect.poll(() => field.inputValue()).toBe("wrath otag:sweeper ");

    await button(page, "Search form").click();
    await page.getByRole("textbox", { name: "Name" }).fill("wrath of gdo");
    await page.getByLabel("White").check();
    await expectNoPageFaults(page);
    await button(page, "Search").click();
    await page.getByRole("link", { name: "Wrath of God" }).click();
    await page.getByRole("list", { name: "Cards" }).getByRole("link").first().click();
    await textOf(page.getByRole("region", { name: "Tags" })).toMatch(/sweeper.*removal/s);
    await textOf(page.getByRole("region", { name: "Rulings" })).toContain("cards sync --kind rulings");
    expect(faults).toEqual([]);
  });
});
