import { describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, PASSWORD, signUp, textOf, useApp } from "../support/browser.ts";
import { openTable } from "../support/tables.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });

describe.skipIf(!CHROMIUM)("what a player did at a table", () => {
  const app = useApp();

  async function seatedAt(options) {
    const { path, tokens, players } = await openTable(app.url, ["Host"], { start: true, ...options });
    return { path, host: players[0], ...(await app.visit(`${path}#seat=${tokens[0]}`)) };
  }

  it("keeps a chosen card over a reload, gives it to the timer while the page is away, and says so", async () => {
    const { page, faults, path, host } = await seatedAt({ timerSeconds: 600 });
    const see = async () => (await host.get(path)).data;
    await page.locator(".pack .card-button").last().click();
    const { prompts, cards } = await see();
    const { id, card } = prompts[0].pack.at(-1);
    await expect.poll(async () => (await see()).selection?.picks).toEqual([id]);
    await page.reload();
    await textOf(page.locator(".pick-bar")).toContain(`Press ${cards[card].name} again`);

    await page.goto("/drafts");
    await host.patch(path, { timerSeconds: 1 });
    await expect.poll(async () => (await see()).pool.length).toBeGreaterThan(1);
    await host.patch(path, { timerSeconds: 600 });
    await page.goto(path);
    await page.getByText("earlier pick").click();
    await textOf(page.locator(".timer-note")).toContain(`pick 1. The timer took ${cards[card].name} (your choice).`);
    await textOf(page.locator(".timer-note")).toMatch(/pick 2\. The timer took .* \(chosen for you\)/);
    await expectNoPageFaults(page);
    await page.locator(".pack .card-button").first().dblclick();
    await textOf(page.locator(".timer-note")).toBe("");
    expect(faults).toEqual([]);
  });

  it("undoes and redoes changes to a deck, after a reload too", async () => {
    const { page, path, host } = await seatedAt({ mode: "sealed" });
    const saved = async () => (await host.get(`${path}/seats/0`)).data.build;
    const main = page.getByRole("region", { name: "Main deck" });
    await main.locator(".card-button").last().click();
    await expect.poll(async () => (await saved()).main.length).toBe(await main.locator(".card-button").count());
    const mine = await saved();
    await button(page, "Suggest a deck").click();
    await button(page, "Start empty").click();
    await expect.poll(saved).toMatchObject({ main: [] });
    await page.reload();
    await button(page, "Undo").click();
    await button(page, "Undo").click();
    await expect.poll(saved).toEqual(mine);
    await expectNoPageFaults(page);
    await button(page, "Redo").click();
    await expect.poll(async () => (await saved()).main.length).toBe(mine.main.length + 1);
  });

  it("undoes removing a player and deleting the table, and asks before bots finish the draft", async () => {
    const { path, tokens, players } = await openTable(app.url, ["Host", "Ada", "Bob", "Cy"], { seats: 4, packs: 1 });
    const { page } = await app.visit(`${path}#seat=${tokens[0]}`);
    const remove = (name) =>
      page.getByRole("listitem").filter({ hasText: name }).getByRole("button", { name: "Remove" }).click();
    await remove("Ada");
    await button(page, "Undo").click();
    await button(page, "Table").click();
    await page.getByRole("button", { name: /^Delete ./ }).click();
    await button(page, "Delete").click();
    await page.getByRole("heading", { name: "No tables yet" }).waitFor();
    await button(page, "Undo").click();

    await remove("Bob");
    await remove("Cy");
    await page.getByRole("button", { name: "Start" }).click();
    await page.locator(".pack").waitFor();
    const names = (await players[0].get(path)).data.seats.map(({ name }) => name);
    expect(names).toEqual(["Host", "Ada", "Bot 1", "Bot 2"]);

    await button(page, "Table").click();
    await page.getByLabel("Ada").click();
    await button(page, "Finish the draft with bots").click();
    await button(page, "Finish").click();
    await page.getByRole("region", { name: "Main deck" }).waitFor();
  });

  it("explains a sign-in that has ended, and a table that has been deleted", async () => {
    const { page } = await app.visit("/account");
    await signUp(page, "wanderer");
    const { path, players } = await openTable(app.url, ["Host"], { seats: 2 });
    await page.request.post(`/api/v1${path}/seats`, { data: { name: "Wanderer" } });
    await players[0].post(`${path}/start`);
    await page.goto(path);
    await page.locator(".pack").waitFor();
    await page.request.delete("/api/v1/session");
    await textOf(page.getByRole("alert")).toContain("You have been signed out. You are only watching");
    await page.locator(".pack").waitFor({ state: "detached" });
    await expectNoPageFaults(page);

    await button(page, "Sign in").click();
    await page.getByLabel("Name").fill("wanderer");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.keyboard.press("Enter");
    await page.locator(".pack").waitFor();
    await players[0].delete(path);
    await textOf(page.locator("h1")).toBe("This table has been deleted");
  });

  it("asks for nothing private after signing out", async () => {
    const { page } = await app.visit("/");
    // The browser does not report a request that is called off at once, so the calls themselves are counted.
    await page.addInitScript(() => {
      const send = fetch;
      window.asked = [];
      window.fetch = (request, options) => window.asked.push(request.url) && send(request, options);
    });
    await page.goto("/account");
    await signUp(page, "leaver");
    await page.getByRole("heading", { name: "No keys yet" }).waitFor();
    await button(page, "Sign out").click();
    await button(page, "Sign up").waitFor();
    expect(await page.evaluate(() => window.asked.filter((url) => url.endsWith("/keys")))).toHaveLength(1);
  });
});
