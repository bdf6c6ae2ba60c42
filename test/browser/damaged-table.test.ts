import { describe, expect, it } from "vitest";
import { withDatabase } from "../../src/services/instance.ts";
import { CHROMIUM, expectNoPageFaults, textOf, useApp } from "../support/browser.ts";
import { newFolder } from "../support/files.ts";
import { settingsOf } from "../support/instance.ts";
import { openTable } from "../support/tables.ts";

describe.skipIf(!CHROMIUM)("the page of a damaged table", () => {
  const home = newFolder();
  const app = useApp({ home });

  it("says so, and lets the host delete it", async () => {
    const { path, tokens, players } = await openTable(app.url, ["Host"], { start: true });
    const { page } = await app.visit(`${path}#seat=${tokens[0]}`);
    await page.locator(".pack").waitFor();
    await withDatabase(settingsOf({ home }), (db) => db.updateTable("drafts").set({ version: 0 }).execute());
    await textOf(page.getByRole("heading", { level: 1 })).toBe("This table cannot be read");
    await expectNoPageFaults(page);
    await page.getByRole("button", { name: "Delete" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
    await page.getByText("Deleted the table.").waitFor();
    await page.reload();
    await expect.poll(async () => (await players[0].get(path)).status).toBe(404);
  });
});
