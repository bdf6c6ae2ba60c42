import { describe, expect, it, onTestFinished } from "vitest";
import { fakeScryfall } from "../fakes/scryfall.ts";
import { CHROMIUM, expectNoPageFaults, textOf, useApp } from "../support/browser.ts";
import { manyRecords, record } from "../support/cards.ts";
import { startServer } from "../support/cli.ts";
import { exampleDeck, newFolder } from "../support/files.ts";
import { workbookOf } from "../support/workbooks.ts";

describe.skipIf(!CHROMIUM)("the verify page", () => {
  const app = useApp();

  async function visit(options = {}, url = app.url) {
    const { page, faults } = await app.visit(`${url}/verify`, options);
    return { page, faults, list: page.getByLabel("Deck list"), verdict: page.getByRole("region", { name: "Verdict" }) };
  }

  it("warns of a file in a legacy encoding, and takes it when it is opened again", async () => {
    const { page, list } = await visit();
    const buffer = Buffer.from("60 Mountain\n// \xc3\xee\xf0\xe0", "latin1");
    const open = () => page.getByLabel("Open a file").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer });
    await open();
    await textOf(page.getByRole("alert")).toMatch(/a.txt, line 2: .*Save it as UTF-8/);
    await open();
    await expect.poll(() => list.inputValue()).toContain("60 Mountain");
  });

  it("judges a pasted list, with both meters and the prices, and keeps it over a reload", async () => {
    const { page, faults, list, verdict } = await visit();
    await list.fill(exampleDeck("mono-red-burn"));
    await textOf(verdict).toMatch(/^Approved.*Sample prices.*\$15\.75 of \$20\.00.*\$2\.50 of \$5\.00/s);
    expect(await page.getByRole("meter").evaluateAll((all) => all.map(({ value, max }) => [value, max]))).toEqual([
      [1575, 2000],
      [250, 500],
    ]);
    await textOf(page.getByRole("table", { name: "Main deck prices" })).toMatch(/Lightning Bolt.*Mountain.*free/s);
    await page.reload();
    await textOf(verdict).toMatch(/^Approved/);
    expect(faults).toEqual([]);
  });

  it("shows each problem of an example at its line, and fixes a misspelt name", async () => {
    const { page, faults, list, verdict } = await visit();
    await page.getByRole("button", { name: "Game night zombies" }).click();
    await page.getByRole("button", { name: "Line 10" }).click();
    expect(await list.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toBe(
      "4x Gray Merchent of Asphodel",
    );
    expect(await page.locator(".line-mark").evaluateAll((marks) => marks.map(({ dataset }) => dataset.line))).toEqual([
      "10",
      "16",
    ]);
    await page.getByRole("button", { name: "Use that name" }).click();
    await textOf(verdict).toMatch(/1 problem\b.*5 copies of Duress/s);
    expect(faults).toEqual([]);
  });

  it("reads a dropped file in UTF-16", async () => {
    const { page, list, verdict } = await visit();
    const bytes = [...Buffer.from(`\uFEFF${exampleDeck("simic-tempo").replaceAll("\n", "\r\n")}`, "utf16le")];
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "deck.txt"));
      return transfer;
    }, bytes);
    await list.dispatchEvent("drop", { dataTransfer });
    await textOf(verdict).toMatch(/^Not approved.*\$4\.60 over.*Fewest cuts/s);
  });

  it("opens an Excel workbook", async () => {
    const { page, faults, verdict } = await visit();
    const buffer = Buffer.from(
      workbookOf({
        Burn: [
          ["Anzahl", "Name"],
          [4, "Lightning Bolt"],
          [56, "Mountain"],
        ],
      }),
    );
    await page.getByLabel("Open a file").setInputFiles({ name: "burn.xlsx", mimeType: "application/zip", buffer });
    await textOf(verdict).toMatch(/^Approved/);
    expect(faults).toEqual([]);
  });

  it("refuses a file past the limit and keeps the list", async () => {
    const { page, list } = await visit();
    await list.fill("4 Opt");
    await page
      .getByLabel("Open a file")
      .setInputFiles({ name: "big.txt", mimeType: "text/plain", buffer: Buffer.alloc(1_100_000) });
    await textOf(page.getByRole("alert")).toContain("over 1 MB");
    expect(await list.inputValue()).toBe("4 Opt");
  });

  it("shows markup as text", async () => {
    const { page, faults, list, verdict } = await visit();
    await list.fill("Name <img src=x onerror=alert(1)>\n4 <mark>Bold</mark> Move");
    await textOf(verdict).toMatch(/<img src=x onerror=alert\(1\)>.*<mark>Bold<\/mark> Move/s);
    expect([await page.locator("main img, main mark").count(), faults]).toEqual([0, []]);
  });

  it("says so when the server cannot be reached, and tries again", async () => {
    const { page, list, verdict } = await visit();
    await page.route("**/api/v1/verify", (route) => route.abort(), { times: 1 });
    await list.fill("4 Opt");
    await textOf(page.getByRole("alert")).toContain("cannot be reached");
    await page.getByRole("button", { name: "Try again" }).click();
    await textOf(verdict).toMatch(/^Not approved/);
  });

  it("shows the sync's progress, and prices the list again when it ends", async () => {
    const fake = await fakeScryfall([...manyRecords(400), record("Opt", { prices: { usd: "1.11" } })], {
      fileFaults: ["hold"],
    });
    const syncing = await startServer({ home: newFolder(), scryfall: fake.url });
    onTestFinished(syncing.stop);
    const { page, list, verdict } = await visit({}, syncing.url);
    await list.fill("4 Opt");
    await textOf(verdict).toContain("Sample prices");
    await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeCloseTo(0.5, 1);
    fake.release();
    await textOf(verdict).toMatch(/\$4\.44.*Prices as of/s);
  });

  it("passes axe and fits the window", async () => {
    const { page, verdict } = await visit();
    await page.getByRole("button", { name: "Game night zombies" }).click();
    await verdict.waitFor();
    await expectNoPageFaults(page);
  });
});
