import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { workbookOf } from "../../../test/support/workbooks.ts";
import { csvRows } from "./rows.ts";
import { readWorkbook, SHEET_MARK, unpackWorkbook, WORKBOOK_LIMITS } from "./workbook.ts";

describe("a workbook", () => {
  const rows = [["Qty", "Name"], [], [4, 'Kongming, "Sleeping\nDragon"']];

  it("becomes CSV text with a line for each row", async () => {
    const text = await unpackWorkbook(workbookOf({ Deck: rows, Empty: [] }));
    expect(csvRows(text).map(({ line, cells }) => [line, ...cells])).toEqual([
      [1, "Qty", "Name"],
      [2, "", ""],
      [3, "4", 'Kongming, "Sleeping Dragon"'],
    ]);
  });

  it("names its sheets if it has several", async () => {
    const text = await unpackWorkbook(workbookOf({ Main: [["Opt"]], Side: [["Negate"]] }));
    expect(text.split("\n").map((line) => SHEET_MARK.exec(line)?.[1] ?? line)).toEqual([
      "Main",
      "Opt",
      "Side",
      "Negate",
      "",
    ]);
  });

  it("is not seen in other input", async () => {
    const bytes = strToU8("4 Opt");
    expect([await unpackWorkbook("PK"), await unpackWorkbook(bytes)]).toEqual(["PK", bytes]);
  });

  it("may unpack to no more than the caller allows", async () => {
    const large = workbookOf({ Deck: [["x".repeat(2 ** 20)]] });
    await expect(readWorkbook(large, 2 ** 20)).rejects.toThrow("at most 1 MB");
    expect(await readWorkbook(large, WORKBOOK_LIMITS.unpackedBytes)).toHaveLength(1);
  });

  it.each([
    [workbookOf({ Deck: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' }), /at most 4,000,000 cells/],
    [workbookOf({ Deck: '<row r="1e12"></row>' }), /at most 4,000,000 cells/],
    [workbookOf({ Deck: rows }).slice(0, 200), /damaged/],
    [zipSync({ "word/document.xml": strToU8("<a/>") }), /not text or an Excel workbook/],
  ])("is refused with its cause in case %#", async (bytes, message) => {
    await expect(unpackWorkbook(bytes)).rejects.toThrow(message);
  });
});

describe("csvRows", () => {
  it.each([",", ";", "\t", "|"])("finds the separator %j, and counts lines through a quoted line break", (mark) => {
    const text = ["Name", "Notes\r\n", '"Jace, the Mind Sculptor"', '"a\nb"\r\nOpt', "c"]
      .join(mark)
      .replace(`\n${mark}`, "\n");
    expect(csvRows(text).map(({ line, cells }) => [line, cells[0]])).toEqual([
      [1, "Name"],
      [2, "Jace, the Mind Sculptor"],
      [4, "Opt"],
    ]);
  });
});
