import { describe, expect, it, onTestFinished } from "vitest";
import { deadScryfall, fakeScryfall } from "../fakes/scryfall.ts";
import { jsonLines, manyRecords, record } from "../support/cards.ts";
import { runCli, startServer } from "../support/cli.ts";
import { newFolder } from "../support/files.ts";
import { WAIT_MS } from "../support/patience.ts";
import { isWindows } from "../support/platform.ts";

const RECORDS = [...manyRecords(400), record("Lightning Bolt", { prices: { usd: "7.77" } })];

async function firstStart(scryfall) {
  const home = newFolder();
  const server = await startServer({ home, scryfall });
  onTestFinished(server.stop);
  return {
    ...server,
    home,
    // A failed sync first spends three seconds between its tries.
    status: () => expect.poll(async () => (await server.get("/api/v1/catalogue")).data, { timeout: WAIT_MS + 3_000 }),
    verdict: async () => (await (await server.post("/api/v1/verify", { list: "1 Lightning Bolt" })).json()).data,
  };
}

describe("the first start", () => {
  it("serves the starter while it syncs, shows progress, and then serves real prices", async () => {
    const fake = await fakeScryfall(RECORDS, { fileFaults: ["hold"] });
    const site = await firstStart(fake.url);
    await site.status().toMatchObject({
      kind: "starter",
      sync: { state: "syncing", progress: { step: "reading", totalBytes: expect.any(Number) } },
    });
    expect((await site.verdict()).prices.sample).toBe(true);

    fake.release();
    await site.status().toMatchObject({ kind: "sync", cards: 401, sync: { state: "idle" } });
    expect(await site.verdict()).toMatchObject({ mainCents: 777, prices: { sample: false } });
  });

  it.each([
    ["fails halfway", () => fakeScryfall(RECORDS, { fileFaults: ["cut", "cut", "cut"] }), "broke off"],
    ["is down", deadScryfall, "cannot be reached"],
  ])("stays on the starter and says how to import when Scryfall %s", async (_, start, cause) => {
    const site = await firstStart((await start()).url);
    await site
      .status()
      .toMatchObject({ kind: "starter", sync: { state: "failed", message: expect.stringContaining(cause) } });
    await expect.poll(() => site.output.stderr).toContain("deckwright cards import FILE");
    expect((await site.verdict()).prices.sample).toBe(true);
  });

  it("says that it is offline, and takes up a file imported while it runs", async () => {
    const site = await firstStart();
    await site.status().toMatchObject({ kind: "starter", sync: { state: "offline" } });
    expect(site.output.stderr).toMatch(/DECKWRIGHT_OFFLINE.*cards import FILE/);
    await runCli(["cards", "import", "-"], { home: site.home, input: jsonLines(RECORDS) });
    await site.status().toMatchObject({ kind: "import", cards: 401 });
  });

  it.skipIf(isWindows)("stops cleanly in the middle of a download", async () => {
    const fake = await fakeScryfall(RECORDS, { fileFaults: ["hold"] });
    const site = await firstStart(fake.url);
    await site.status().toMatchObject({ sync: { progress: { step: "reading" } } });
    expect((await site.stop()).code).toBe(0);
  });
});
