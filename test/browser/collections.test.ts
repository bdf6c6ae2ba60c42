import { describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, signUp, textOf, useApp } from "../support/browser.ts";
import { newFile } from "../support/files.ts";

describe.skipIf(!CHROMIUM)("a collection", () => {
  const app = useApp();
  const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

  it("is imported, shows what a deck lacks, and finds a card at a friend's", async () => {
    const { page, faults } = await app.visit("/collections");
    await signUp(page, "Ana");
    await press(page, "Import");
    const file = newFile(
      "cards.csv",
      "Binder Name,Name,Quantity,Foil\nRed,Shock,4,foil\nRed,Lightning Bolt,1,\nBlue,Opt,2,",
    );
    await page.locator("input[type=file]").setInputFiles(file);
    await press(page, "Show what would change");
    await page.getByText("This adds 7 cards and removes 0, in 3 rows.").waitFor();
    await press(page, "Apply the import");
    await page.getByRole("button", { name: "Undo" }).waitFor();
    await page.getByRole("searchbox").fill("c:r");
    await page.getByText("5 cards in 2 rows").waitFor();
    await press(page, "Edit Lightning Bolt");
    await page.getByRole("spinbutton", { name: "Count" }).fill("2");
    await press(page, "Save");
    await page.getByText("6 cards in 2 rows").waitFor();
    await expectNoPageFaults(page);

    const { page: friend } = await app.visit("/collections?tab=group");
    await signUp(friend, "Ben");
    await press(friend, "Add a card");
    await friend.getByRole("combobox", { name: "Card" }).fill("lightning bolt");
    await friend.getByRole("spinbutton", { name: "For trade" }).fill("1");
    await press(friend, "Add");
    await friend.getByText("Added 1 lightning bolt.").waitFor();
    await press(friend, "Close");
    await friend.getByLabel("Member’s name").fill("ana");
    await press(friend, "Show");
    await friend.getByRole("button", { name: "Stop showing Ana" }).waitFor();

    const data = { name: "Burn", list: "4 Shock\n4 Lightning Bolt" };
    const reply = await page.request.post("/api/v1/decks", { data, headers: { origin: app.url } });
    await page.goto(`/decks/${(await reply.json()).data.id}`);
    await page.getByRole("img", { name: "You own 2 of 4" }).waitFor();
    await page.getByRole("tab", { name: "Owned" }).click();
    await page.getByText(/You own 6 of 8 cards\. The rest costs \$/).waitFor();
    await expectNoPageFaults(page);
    await press(page, "Card Kingdom");
    expect(await page.getByLabel("The list").inputValue()).toBe("2 Lightning Bolt\n");
    await press(page, "Close");
    await page.getByRole("link", { name: "Ben has 1 for trade" }).click();
    await page.getByRole("heading", { name: "Ben’s cards for trade" }).waitFor();
    await textOf(page.getByRole("table", { name: "Cards" })).toContain("Lightning Bolt");
    expect(faults).toEqual([]);
  });
});
