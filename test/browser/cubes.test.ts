import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { cubeOdds, makePacks, readCube } from "../../src/core/cube/index.ts";
import { CHROMIUM, expectNoPageFaults, signUp, textOf, useApp } from "../support/browser.ts";
import { starter } from "../support/cards.ts";

const BROKEN = `[Settings]
{ "name": "Friday", "withReplacement": true
[Rares(1)]
Shivan Dragon
Serra Angel
[Commons(2)]
3 Lightening Bolt
Opt
Shock`;
const FIXED = BROKEN.replace("true", "true }").replace("Lightening", "Lightning");

const MARKUP = "<img src=x onerror=alert(1)>";
const PICTURE = "https://pictures.example/card.png";
const CUSTOM = `[CustomCards]
${JSON.stringify([{ name: MARKUP, mana_cost: "{R}", type: "Instant", oracle_text: "<b>Bold</b>", image: PICTURE }])}
[Cards]
400 ${MARKUP}`;

describe.skipIf(!CHROMIUM)("the cube workshop", () => {
  const app = useApp();

  async function visit(list) {
    const { page, faults } = await app.visit("/cubes/new");
    const editor = page.getByRole("textbox", { name: "Cube list" });
    await editor.fill(list);
    const open = (name) => page.getByRole("tab", { name }).click();
    return { page, faults, editor, open, findings: page.getByRole("region", { name: "Findings" }) };
  }

  it("lets a visitor fix a broken cube, and deals the packs and odds that the library does", async () => {
    const { page, faults, open, findings } = await visit(BROKEN);
    await textOf(findings).toMatch(/^Not ready yet.*Line 2.*Line 7.*Did you mean "Lightning Bolt"/s);
    expect(await page.locator(".cm-line:has(.cm-lintRange)").allInnerTexts()).toEqual([
      BROKEN.split("\n")[1],
      "3 Lightening Bolt",
    ]);
    await expectNoPageFaults(page);

    await page.getByRole("button", { name: "Use that name" }).click();
    await page.getByRole("button", { name: "Line 2" }).click();
    await page.keyboard.press("End");
    await page.keyboard.type(" }");
    await textOf(findings).toMatch(/^Ready to draft\s+7 cards · packs of 3/);

    const { value: cube } = readCube(FIXED, starter);
    await open("Packs");
    await page.getByRole("combobox", { name: "Packs" }).selectOption("3");
    await page.getByLabel("Seed").fill("friday");
    await page.keyboard.press("Enter");
    await page.reload();
    await page.getByRole("heading", { name: "Pack 3" }).waitFor();
    const dealt = await page
      .locator(".card-grid li")
      .evaluateAll((items) =>
        items.map((item) => [item.querySelector(".text-card-title > span").textContent, item.lastChild.textContent]),
      );
    const packs = makePacks(cube, { count: 3, seed: "friday" });
    expect(dealt).toEqual(packs.flat().map(({ name, slot }) => [name, slot]));

    await open("Odds");
    const [likeliest] = cubeOdds(cube).cards;
    await textOf(page.getByRole("row").nth(1)).toMatch(
      new RegExp(`Lightning Bolt.*${likeliest.perPack.toFixed(4)}`, "s"),
    );
    await expectNoPageFaults(page);
    await open("Stats");
    await textOf(page.getByRole("tabpanel")).toMatch(/White\s+1.*Blue\s+1.*Red\s+5/s);
    await expectNoPageFaults(page);

    expect(faults).toEqual([]);
    const handOff = await page.getByRole("link", { name: "Open a table" }).evaluate((link) => {
      link.click();
      return [location.pathname, history.state];
    });
    expect(handOff).toEqual(["/drafts/new", { list: FIXED }]);
  });

  it("saves a cube on signing up, keeps an edit that fails to save, shares it, and deletes it", async () => {
    const { page, faults, editor, open } = await visit(FIXED);
    await page.getByRole("heading", { name: "Friday" }).waitFor();
    const save = page.getByRole("button", { name: "Save", exact: true });
    await save.click();
    await signUp(page, "organiser");
    await page.getByLabel("Who can see it").selectOption("public");
    await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
    await page.getByText("By organiser · 7 cards").waitFor();
    expect(faults).toEqual([]);

    await open("List");
    await editor.fill(`${FIXED}\nNegate`);
    await page.route("**/api/v1/cubes/cb_*", (route) => route.abort(), { times: 1 });
    await save.click();
    await textOf(page.getByRole("alert")).toContain("cannot be reached");
    await page.reload();
    await save.click();
    await page.getByText("By organiser · 8 cards").waitFor();

    const { page: stranger } = await app.visit("/cubes");
    await stranger.getByRole("link", { name: "Friday" }).waitFor();
    await expectNoPageFaults(stranger);
    await stranger.getByRole("link", { name: "Friday" }).click();
    await stranger.getByRole("button", { name: "Negate" }).waitFor();
    await stranger.getByRole("button", { name: "Save a copy" }).waitFor();
    await stranger.getByRole("button", { name: "Export" }).click();
    const [file] = await Promise.all([stranger.waitForEvent("download"), stranger.getByText("Download").click()]);
    expect([file.suggestedFilename(), readFileSync(await file.path(), "utf8")]).toEqual([
      "friday.txt",
      `${FIXED}\nNegate`,
    ]);

    await page.getByRole("button", { name: "Details" }).click();
    await page.getByRole("button", { name: "Delete Friday" }).click();
    await page.getByRole("button", { name: "Delete", exact: true }).click();
    await page.getByRole("heading", { name: "You have no cubes yet" }).waitFor();
  });

  it("shows a custom card's markup as text, and asks for its picture only when the site is online", async () => {
    const { page, faults, open } = await visit(CUSTOM);
    await open("Cards");
    await page.getByRole("button", { name: "Grid" }).click();
    await page.getByRole("button", { name: MARKUP }).click();
    await textOf(page.getByRole("dialog")).toMatch(/<img src=x onerror=alert\(1\)>.*<b>Bold<\/b>/s);
    await expectNoPageFaults(page);
    await page.keyboard.press("Escape");
    await expect
      .poll(() =>
        page.evaluate(() => document.activeElement.matches(".card-button") && document.activeElement.textContent),
      )
      .toContain(MARKUP);
    expect([await page.locator("main img, main b").count(), faults]).toEqual([0, []]);

    const { data } = await app.server.get("/api/v1/catalogue");
    const online = { data: { ...data, kind: "sync", sync: { state: "idle" } } };
    await page.route("**/api/v1/catalogue", (route) => route.fulfill({ json: online }));
    await page.route(PICTURE, (route) => route.fulfill({ path: "src/apps/web/public/logo.svg" }));
    const [request] = await Promise.all([page.waitForRequest(PICTURE), page.reload()]);
    await expect.poll(() => page.locator(".card img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    expect([request.headers().referer || undefined, faults]).toEqual([undefined, []]);

    // A picture that cannot load leaves no trace on the drawn card.
    await page.route(PICTURE, (route) => route.abort());
    await Promise.all([page.waitForEvent("requestfailed"), page.reload()]);
    await page.waitForFunction(() => document.querySelector(".card img")?.complete && document.fonts.ready);
    await page.mouse.move(0, 0);
    const look = () => page.locator(".card").screenshot({ animations: "disabled" });
    const broken = await look();
    await page.locator(".card img").evaluate((image) => image.remove());
    expect(broken.equals(await look())).toBe(true);
  });
});
