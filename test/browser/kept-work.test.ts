// What a player typed or deleted can be had back.
import { beforeAll, describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, PASSWORD, textOf, useApp } from "../support/browser.ts";
import { BURN, budgetRecords } from "../support/budget.ts";
import { jsonLines } from "../support/cards.ts";
import { runCli } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";

const button = (within, name) => within.getByRole("button", { name, exact: true });
const valueIn = (field) => expect.poll(() => field.inputValue());

describe.skipIf(!CHROMIUM)("a player's work", () => {
  // A league takes no entries at the starter cards' prices.
  const home = newFolder();
  beforeAll(() => runCli(["cards", "import", newFile("cards.jsonl", jsonLines(budgetRecords(1)))], { home }));
  const app = useApp({ home });
  let players = 0;

  /** A signed-in page, and `call`, which uses the API as the same player would from another device. */
  async function signedIn() {
    const { page } = await app.visit("/");
    const call = (method, path, body) =>
      page.evaluate(
        async ([method, path, body]) => {
          const headers = body ? { "content-type": "application/json" } : {};
          const reply = await fetch(`/api/v1${path}`, { method, headers, body: body && JSON.stringify(body) });
          return reply.ok ? (await reply.json()).data : reply.status;
        },
        [method, path, body],
      );
    await call("POST", "/account", { name: `player${players++}`, password: PASSWORD });
    async function open(kind, body) {
      const path = `/${kind}/${(await call("POST", `/${kind}`, body)).id}`;
      await page.goto(path);
      return path;
    }
    return { page, call, open, dialog: page.getByRole("dialog") };
  }

  it("on a cube is merged with another device's, after a reload too", async () => {
    const { page, call, open, dialog } = await signedIn();
    const path = await open("cubes", { name: "Friday", list: "Shock\nOpt\nNegate" });
    await page.getByRole("tab", { name: "List" }).click();
    const editor = page.getByRole("textbox", { name: "Cube list" });
    await editor.fill("2 Shock\nOpt\nNegate\nDuress");
    await call("PATCH", path, { list: "3 Shock\nNegate" });
    await page.reload();
    await button(page, "Discard your changes").click();
    await textOf(editor).toBe("3 Shock\nNegate");
    await button(page, "Undo replacing the list").click();
    await button(page, "Save").click();
    await textOf(dialog.getByRole("row").last()).toMatch(/^1\s+2 Shock\s+3 Shock$/);
    await expectNoPageFaults(page);
    await button(dialog, "Keep both").click();
    await button(page, "Saved").waitFor();
    expect((await call("GET", path)).list).toBe("3 Shock\n2 Shock\nNegate\nDuress");

    await editor.fill("Opt");
    await button(page, "Details").click();
    await dialog.getByLabel("Description").fill("From here");
    await call("PATCH", path, { name: "Saturday", description: "From there" });
    await button(dialog, "Save").click();
    await textOf(dialog.getByRole("alert")).toContain("“Description” was changed elsewhere to “From there”.");
    await button(dialog, "Save").click();
    await dialog.waitFor({ state: "detached" });
    await call("PATCH", path, { visibility: "public" });
    await button(page, "Save").click();
    await button(page, "Saved").waitFor();
    expect(await call("GET", path)).toMatchObject({ name: "Saturday", description: "From here", list: "Opt" });
  });

  it("in a dialog outlives Esc, a click outside, Back, a reload and a failed request, until it is saved", async () => {
    const { page, call, dialog } = await signedIn();
    await page.getByRole("link", { name: "Events", exact: true }).click();
    await page.getByRole("link", { name: "Leagues", exact: true }).first().click();
    await page.reload();
    const [name, late] = [dialog.getByLabel("Name"), dialog.getByLabel("Let new players")];
    await button(page, "New league").click();
    await name.fill("Winter");
    await late.check();
    await dialog.getByLabel("Who can see it").selectOption("public");
    await page.route("**/api/v1/leagues", (route) => route.abort(), { times: 1 });
    await button(dialog, "Create the league").click();
    await dialog.getByRole("alert").waitFor();
    for (const leave of [
      () => page.keyboard.press("Escape"),
      () => page.mouse.click(2, 2),
      () => page.goBack().then(() => page.goForward()),
      () => page.reload(),
    ]) {
      await leave();
      await dialog.waitFor({ state: "detached" });
      await button(page, "New league").click();
      await valueIn(name).toBe("Winter");
    }
    await button(dialog, "Discard").click();
    expect([await name.inputValue(), await late.isChecked()]).toEqual(["", false]);
    await button(dialog, "Undo").click();
    await button(dialog, "Create the league").click();

    await button(page, "Settings").click();
    const path = new URL(page.url()).pathname;
    await dialog.getByLabel("Fewest cards").fill("40");
    await call("PATCH", path, { description: "From there", rules: { maxSideboard: 30 } });
    await button(dialog, "Save").click();
    await dialog.waitFor({ state: "detached" });
    expect(await call("GET", path)).toMatchObject({
      name: "Winter",
      visibility: "public",
      lateEntries: true,
      description: "From there",
      rules: { minCards: 40, maxSideboard: 30 },
    });

    await button(page, "Enter a deck").click();
    await dialog.getByLabel("List or link").fill(BURN);
    await page.keyboard.press("Escape");
    await button(page, "Enter a deck").click();
    await valueIn(dialog.getByLabel("List or link")).toBe(BURN);
    await button(dialog, "Stamp and enter").click();
    await button(page, "Withdraw your entry").click();
    await button(dialog, "Withdraw").click();
    await page.getByText("Nobody has entered yet").waitFor();
    await button(page, "Undo").click();
    await button(page, "Withdraw your entry").waitFor();

    await page.goBack();
    await button(page, "New league").click();
    expect(await name.inputValue()).toBe("");
  });

  it("on a deck's details and tags is kept, and its deletion can be undone until the page is left", async () => {
    const { page, call, open, dialog } = await signedIn();
    const path = await open("decks", { name: "Burn", list: "4 Spark" });
    await button(page, "Spark").click();
    await dialog.getByLabel("Tags").fill("burn, Burn");
    await page.keyboard.press("Escape");
    await button(page, "Details").click();
    await dialog.getByLabel("Notes").fill("Go face");
    await page.keyboard.press("Escape");
    await button(page, "Details").click();
    await call("PATCH", path, { name: "Sparks" });
    await button(dialog, "Done").click();
    await expect
      .poll(() => call("GET", path))
      .toMatchObject({ name: "Sparks", description: "Go face", cards: [{ tags: ["burn"] }] });

    async function remove() {
      await button(page, "Details").click();
      await button(page, "Delete this deck").click();
      await button(page, "Delete").click();
      await page.getByText("You have no decks yet").waitFor();
    }
    await remove();
    await expectNoPageFaults(page);
    await button(page, "Undo").click();
    await page.getByRole("heading", { name: "Sparks", level: 1 }).waitFor();
    await remove();
    await page.reload();
    await expect.poll(() => call("GET", path)).toBe(404);
  });

  it("on a list to verify comes back after Clear, an example, or a list from another page", async () => {
    const { page } = await app.visit("/verify");
    const [list, undo] = [page.getByLabel("Deck list"), button(page, "Undo replacing the list")];
    await list.fill("4 Shock");
    for (const replace of [
      () => button(page, "Clear").click(),
      () => page.locator(".examples .chip").first().click(),
      () => page.goto("/").then(() => page.locator(".examples .chip").first().click()),
    ]) {
      await replace();
      await valueIn(list).not.toBe("4 Shock");
      await undo.click();
      await valueIn(list).toBe("4 Shock");
    }
  });
});
