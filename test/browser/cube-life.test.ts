import { cpSync } from "node:fs";
import { describe, expect, inject, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, signUp, textOf, useApp } from "../support/browser.ts";
import { newFolder } from "../support/files.ts";
import { callerAt } from "../support/instance.ts";
import { hasShared, sharedPath } from "../support/shared.ts";
import { guestAt, pickToTheEnd } from "../support/tables.ts";

describe.skipIf(!CHROMIUM || !hasShared)("a cube over time", () => {
  const home = newFolder();
  if (hasShared) cpSync(inject("realHome"), home, { recursive: true, filter: (path) => !path.includes(".sqlite") });
  const app = useApp({ home });

  it("is imported, changed, drafted and played, shows a card's record, and goes back to an earlier version", async () => {
    const { page, faults } = await app.visit("/cubes/new");
    const button = (name, within = page) => within.getByRole("button", { name, exact: true });
    const open = (name) => page.getByRole("tab", { name }).click();
    const dialog = page.getByRole("dialog");
    await page.getByLabel("Open a file").setInputFiles(sharedPath("decks/corpus/csv/cubecobra-tol360.csv"));
    await page.getByText("Ready to draft").waitFor();
    await button("Save").click();
    await signUp(page, "keeper");
    await dialog.getByLabel("Name").fill("Powered");
    await button("Save", dialog).click();

    await page.locator(".cube-table").getByText("Esper Sentinel").click();
    await dialog.getByRole("combobox", { name: "Swap for" }).fill("Savannah Lions");
    await page.keyboard.press("Enter");
    const unsaved = page.getByRole("region", { name: "Unsaved changes" });
    await textOf(unsaved).toMatch(/\+1 Savannah Lions\s+−1 Esper Sentinel/);
    await unsaved.getByRole("textbox").fill("Back to basics");
    const cubeId = /cb_\w+/.exec(page.url())[0];
    const [{ name: cookie, value }] = await page.context().cookies();
    const keeper = callerAt(app.url, { cookie: `${cookie}=${value}`, origin: app.url });
    await keeper.post(`/cubes/${cubeId}/cards/batch`, { cards: [{ name: "Opt", count: 1, maybeboard: true }] });
    await button("Save", unsaved).click();
    await dialog.getByText("The two sets of changes fit together.").waitFor();
    await button("Keep both").click();
    await button("Maybeboard (1)").waitFor();
    await button("Saved").waitFor();
    await page.getByRole("searchbox").fill("tag:new c:w mv=1");
    await expect.poll(() => page.locator(".cube-table li").count()).toBeLessThan(20);
    await page.getByText("Dauntless Bodyguard").waitFor();
    await expectNoPageFaults(page);

    // The draft table and the tournament have journeys of their own, so their part goes through the API.
    const { table, token } = (
      await keeper.post("/drafts", { cubeId, player: "Ann", seats: 2, packs: 1, packSize: 6, shuffleSeats: false })
    ).data;
    const path = `/drafts/${table.id}`;
    const [ann, bo] = [token, (await guestAt(app.url).post(`${path}/seats`, { name: "Bo" })).data.token].map((each) =>
      guestAt(app.url, each),
    );
    await ann.post(`${path}/start`);
    await pickToTheEnd(path, [ann, bo]);
    const event = (await ann.post("/tournaments", { draftId: table.id, start: true })).data;
    await ann.post(`/tournaments/${event.id}/matches/${event.rounds[0].matches[0].id}/report`, { wins: [2, 0] });

    await open("Drafts");
    const best = page.getByRole("table", { name: "Cards" }).getByRole("row").nth(1);
    await textOf(best).toMatch(/picked 1.*played 1\s+1–0\s+100%\s+21–100% · 1 draft/s);
    await best.getByRole("link").click();
    await expect.poll(() => page.locator(".cube-table li").count()).toBe(1);
    await page.locator(".cube-table li button").click();
    await textOf(dialog).toContain("Its decks went 1–0.");
    await expectNoPageFaults(page);
    await page.keyboard.press("Escape");

    await open("History");
    const versions = page.getByRole("list", { name: "Versions" }).getByRole("listitem");
    await textOf(versions.first()).toMatch(/Back to basics\s+\+1 Savannah Lions\s+−1 Esper Sentinel/);
    await button("Compare", versions.last()).click();
    await button("Restore version 1").click();
    await textOf(versions.first()).toContain("Restored version 1");
    await open("Cards");
    await page.locator(".cube-table").getByText("Esper Sentinel").waitFor();
    expect(faults).toEqual([expect.stringContaining("409 (Conflict)")]);
  });
});
