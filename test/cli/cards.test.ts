import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { deadScryfall, fakeScryfall } from "../fakes/scryfall.ts";
import { jsonLines, manyRecords, record } from "../support/cards.ts";
import { runCli, runJson, startCli } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";
import { isWindows } from "../support/platform.ts";

const RECORDS = manyRecords(400);

async function homeWithOneCard() {
  const home = newFolder();
  await runCli(["cards", "import", "-"], { home, input: jsonLines([record("Old Card")]) });
  return home;
}

async function expectOldCatalogue(home) {
  const { json } = await runJson(["info", "-"], { home, input: "1 Old Card" });
  expect(json.mainCents).toBe(10);
  expect(readdirSync(home)).toEqual(["catalogue.bin"]);
}

describe("cards import", () => {
  it.each([
    ["gzipped lines", gzipSync(jsonLines(RECORDS))],
    ["lines with a mark, CRLF and no last line end", `\uFEFF${jsonLines(RECORDS).replaceAll("\n", "\r\n").trim()}`],
    ["lines in UTF-16", Buffer.from(`\uFEFF${jsonLines(RECORDS)}`, "utf16le")],
    ["an array on one line", JSON.stringify(RECORDS)],
    ["a gzipped, indented array", gzipSync(JSON.stringify(RECORDS, null, 2))],
  ])("takes %s", async (_, content) => {
    const { code, json } = await runJson(["cards", "import", newFile("bulk", content)], { home: newFolder() });
    expect([code, json]).toMatchObject([0, { cards: 400, printings: 400, skipped: 0 }]);
  });

  it("counts and reports malformed records, and takes the rest", async () => {
    const input = `${jsonLines([record("A")])}{"id": broken\n${jsonLines([record("B", { prices: { usd: "cheap" } }), record("C")])}`;
    const { code, json, stderr } = await runJson(["cards", "import", "-"], { home: newFolder(), input });
    expect([code, json]).toMatchObject([0, { cards: 2, skipped: 2 }]);
    expect(stderr).toContain("(stdin):2: warning: Skipped a record (not valid JSON).");
    expect(stderr).toContain("(stdin):3: warning: Skipped a record (prices.usd: not an amount of money).");
  });

  it.each([
    ["a cut gzip file", gzipSync(jsonLines(RECORDS)).subarray(0, 2000), "it is cut short"],
    ["a damaged gzip file", gzipSync(jsonLines(RECORDS)).fill(7, 900, 950), "its gzip data is damaged"],
    ["cut lines", jsonLines(RECORDS).slice(0, 5000), "it is cut short"],
    ["a cut array", JSON.stringify(RECORDS).slice(0, -1), "it is cut short"],
    ["an empty file", "", "it holds no Scryfall cards"],
    ["a web page", "<html>\n<p>Just a moment</p>\n</html>", "it holds no Scryfall cards"],
  ])("refuses %s and keeps the old catalogue", async (_, content, cause) => {
    const home = await homeWithOneCard();
    const { code, stderr } = await runCli(["cards", "import", newFile("bulk", content)], { home });
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
    await expectOldCatalogue(home);
  });

  it.skipIf(isWindows)("keeps the old catalogue when the new one does not fit on the disk", async () => {
    const home = await homeWithOneCard();
    const { code, stderr } = await runCli(["cards", "import", "-"], {
      home,
      input: jsonLines(RECORDS),
      shell: "ulimit -f 16",
    });
    expect([code, stderr]).toEqual([1, expect.stringContaining("there is no room")]);
    await expectOldCatalogue(home);
  });
});

describe("cards sync", () => {
  it.each(["lines", "array"])("installs the default cards in the %s form", async (form) => {
    const { url } = await fakeScryfall(RECORDS, { form });
    const { code, json } = await runJson(["cards", "sync"], { home: newFolder(), scryfall: url });
    expect([code, json]).toMatchObject([0, { kind: "sync", cards: 400, printings: 400 }]);
  });

  it("does not download an export twice, unless forced", async () => {
    const fake = await fakeScryfall(RECORDS);
    const options = { home: newFolder(), scryfall: fake.url };
    const downloads = () => fake.requests.filter(({ url }) => url.startsWith("/files")).length;
    await runCli(["cards", "sync"], options);
    expect((await runCli(["cards", "sync"], options)).stdout).toContain("Already up to date");
    expect(downloads()).toBe(1);
    await runCli(["cards", "sync", "--force"], options);
    expect(downloads()).toBe(2);
  });

  it("keeps the old catalogue when every download is cut", async () => {
    const home = await homeWithOneCard();
    const { url } = await fakeScryfall(RECORDS, { fileFaults: ["cut", "short", "cut"] });
    const { code, stderr } = await runCli(["cards", "sync"], { home, scryfall: url });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/broke off.*The catalogue is unchanged/)]);
    await expectOldCatalogue(home);
  });

  it("keeps the old catalogue when it is killed halfway", async () => {
    const home = await homeWithOneCard();
    const fake = await fakeScryfall(RECORDS, { fileFaults: ["hold"] });
    const { child, ended } = startCli(["cards", "sync"], { home, scryfall: fake.url });
    await expect.poll(() => fake.release).toBeDefined();
    child.kill("SIGKILL");
    await ended;
    await expectOldCatalogue(home);
  });

  it("keeps the old catalogue when most records have a shape that it cannot read", async () => {
    const home = await homeWithOneCard();
    const { url } = await fakeScryfall([record("A"), { card: 1 }, { card: 2 }]);
    expect((await runCli(["cards", "sync"], { home, scryfall: url })).stderr).toContain("most of its records");
    await expectOldCatalogue(home);
  });

  it("says how to import a file when Scryfall is down", async () => {
    const { code, stderr } = await runCli(["cards", "sync"], {
      home: newFolder(),
      scryfall: (await deadScryfall()).url,
    });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/cannot be reached.*cards import FILE/)]);
  });

  it("makes no request when offline", async () => {
    const fake = await fakeScryfall(RECORDS);
    const { code, stderr } = await runCli(["cards", "sync"], {
      home: newFolder(),
      scryfall: fake.url,
      env: { DECKWRIGHT_OFFLINE: "1" },
    });
    expect([code, stderr, fake.requests]).toEqual([1, expect.stringContaining("DECKWRIGHT_OFFLINE"), []]);
  });
});

describe("cards status", () => {
  it("names the starter and its sample prices", async () => {
    expect((await runCli(["cards", "status"], { home: newFolder() })).stdout).toMatch(/starter.*sample prices/);
  });

  it("dates the prices by the name that Scryfall gave the file", async () => {
    const home = newFolder();
    await runCli(["cards", "import", newFile("default-cards-20240731211028.jsonl", jsonLines(RECORDS))], { home });
    const { stdout } = await runCli(["cards", "status"], { home });
    expect(stdout).toMatch(/400 cards in 400 printings, imported/);
    expect(stdout).toMatch(/exported the prices [\d,]+ days ago \(2024-07-31 21:10 UTC\)\.\nPrices change daily/);
  });

  it("says how to replace a damaged catalogue", async () => {
    const home = await homeWithOneCard();
    const path = join(home, "catalogue.bin");
    writeFileSync(path, readFileSync(path).subarray(0, 500));
    const { code, stderr } = await runCli(["cards", "status"], { home });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/it is cut short\. Replace it with/)]);
  });
});
