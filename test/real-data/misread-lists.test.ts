// One list for each way in which lists have been misread or misjudged.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, it } from "vitest";
import { decodeText } from "../../src/core/text/decode.ts";
import { unpackWorkbook } from "../../src/core/text/workbook.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { runJson } from "../support/cli.ts";
import { newPlace } from "../support/databases.ts";
import { NO_LIMITS, startInstance } from "../support/instance.ts";
import { hasShared } from "../support/shared.ts";

const ROWS = JSON.parse(readFileSync("test/real-data/misread-lists.json", "utf8"));

const bytesOf = ({ input, encoding }) =>
  Buffer.from(input, { base64: "base64", "windows-1252": "latin1" }[encoding] ?? "utf8");

function totalsOf(entries) {
  const totals = {};
  for (const { zone, name, count } of entries) totals[`${zone} ${name}`] = (totals[`${zone} ${name}`] ?? 0) + count;
  return totals;
}

function expectFields(result, expected) {
  for (const [field, value] of Object.entries(expected)) {
    if (field === "entries") expect(totalsOf(result.entries)).toEqual(totalsOf(value));
    else expect(result[field], field).toEqual(value);
  }
}

describe.skipIf(!hasShared)("a list that was once misread", () => {
  let [folder, instance] = [];
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "deckwright-lists-"));
    instance = await startInstance(await newPlace("SQLite", NO_LIMITS), await openRealCatalogue());
  });
  afterAll(async () => {
    await instance.stop();
    rmSync(folder, { recursive: true });
  });

  it.each(ROWS)("$kind is right on the command line", async (row) => {
    const file = join(folder, row.file);
    writeFileSync(file, bytesOf(row));
    const args = row.command.split(" ").flatMap((word) => (word === "FILE" ? file : word === "--json" ? [] : word));
    expectFields((await runJson(args, { home: inject("realHome") })).json, row.expect);
  });

  // The web app turns a dropped file into text in this way, and sends it to these routes.
  it.each(ROWS)("$kind is right as the web app sends it", async (row) => {
    const content = await unpackWorkbook(bytesOf(row));
    const list = typeof content === "string" ? content : decodeText(content);
    const post = async (path, body) => (await instance.anonymous.post(path, { list, ...body })).data;
    if (row.command.startsWith("cube")) return expectFields(await post("/cubes/check"), row.expect);
    if (row.command.startsWith("verify")) return expectFields(await post("/verify"), row.expect);
    const read = await post("/decks/check", { format: /--format (\w+)/.exec(row.command)?.[1] });
    expectFields({ entries: read.cards, diagnostics: read.diagnostics, legal: read.legality?.legal }, row.expect);
  });
});
