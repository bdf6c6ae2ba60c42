import { inflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, useApp } from "../support/browser.ts";

const MM_PER_POINT = 25.4 / 72;

/** The size of each page of a PDF, and of each rectangle that is as large as a card, in millimetres. */
function measure(pdf) {
  const text = pdf.toString("latin1");
  const pages = [...text.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map(([, ...size]) =>
    size.map((points) => Math.round(points * MM_PER_POINT)),
  );
  const cards = [];
  for (const [, stream] of text.matchAll(/FlateDecode[^>]*>> stream\n(.*?)\nendstream/gs)) {
    const scales = [1];
    for (const line of inflateSync(Buffer.from(stream, "latin1")).toString("latin1").split("\n")) {
      const words = line.split(" ");
      if (line === "q") scales.push(scales.at(-1));
      else if (line === "Q") scales.pop();
      else if (words.at(-1) === "cm") scales.push(scales.pop() * Math.abs(words[0]));
      else if (words.at(-1) === "re") {
        const [width, height] = words.slice(2, 4).map((size) => size * scales.at(-1) * MM_PER_POINT);
        if (width > 61 && width < 70 && height > 86 && height < 95) cards.push([width, height]);
      }
    }
  }
  return { pages, cards };
}

describe.skipIf(!CHROMIUM)("printing", () => {
  const app = useApp();

  it("gives cards of 63 × 88 mm with their backs, nine to a sheet of A4 or Letter", async () => {
    const { page, faults } = await app.visit("/print");
    await page.getByText("There is nothing to print").waitFor();
    const cards = [
      { name: "Opt", count: 16 },
      { name: "Day", count: 1, sides: [{ name: "Day" }, { name: "Night" }] },
      { name: "Island", count: 20 },
    ];
    await page.evaluate((print) => history.pushState({ print }, "", "/print"), { title: "Test", cards });
    await page.reload();
    await page.getByText("18 faces on 2 sheets").waitFor();
    await page.getByText("Instant").first().waitFor();
    await expectNoPageFaults(page);
    for (const [paper, size] of Object.entries({ A4: [210, 297], Letter: [216, 279] })) {
      await page.getByLabel("Paper").selectOption(paper);
      const { pages, cards } = measure(await page.pdf({ preferCSSPageSize: true }));
      expect(pages).toEqual([size, size]);
      expect(cards.length).toBeGreaterThanOrEqual(18);
      for (const [width, height] of cards)
        expect(Math.max(Math.abs(width - 63), Math.abs(height - 88))).toBeLessThan(0.3);
    }
    expect(faults).toEqual([]);
  });
});
