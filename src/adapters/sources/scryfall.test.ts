import { describe, expect, it } from "vitest";
import { fakeScryfall } from "../../../test/fakes/scryfall.ts";
import { manyRecords } from "../../../test/support/cards.ts";
import { readBulkFile } from "./bulk-file.ts";
import { download, findBulkFile } from "./scryfall.ts";

async function fetchCards(faults, stallMs) {
  const { url } = await fakeScryfall(manyRecords(300), faults);
  const [waits, reasons] = [[], []];
  const scryfall = { url, stallMs, wait: async (ms) => waits.push(ms), onRetry: (reason) => reasons.push(reason) };
  const outcome = await findBulkFile(scryfall)
    .then((listing) => download(scryfall, listing.url, ({ chunks }) => readBulkFile(chunks)))
    .then(
      ({ builder }) => builder.printingCount,
      ({ message }) => message,
    );
  return { outcome, waits, reasons };
}

describe("the Scryfall client", () => {
  it("pauses for a minute after a 429", async () => {
    expect(await fetchCards({ listFaults: [429] })).toMatchObject({ outcome: 300, waits: [60_000] });
  });

  it("backs off after server errors, and gives up at the third", async () => {
    expect(await fetchCards({ listFaults: [503, 500, 502] })).toMatchObject({
      outcome: expect.stringContaining("answered 502"),
      waits: [1000, 2000],
    });
  });

  it("does not retry a refusal", async () => {
    expect(await fetchCards({ fileFaults: [403] })).toMatchObject({
      outcome: expect.stringContaining("answered 403"),
      waits: [],
    });
  });

  it("starts a broken download over, with nothing kept from it", async () => {
    expect(await fetchCards({ fileFaults: ["cut", "short"] })).toMatchObject({ outcome: 300, waits: [1000, 2000] });
  });

  it("gives up on a download that goes silent", async () => {
    expect(await fetchCards({ fileFaults: ["hold"] }, 1500)).toMatchObject({
      outcome: 300,
      reasons: [expect.stringContaining("stopped answering")],
    });
  });

  it("refuses a page that is not the list of bulk files", async () => {
    expect((await fetchCards({ listFaults: [200] })).outcome).toContain("no default_cards file");
  });
});
